package dev.edgepair.demo.internal.window;

import org.lwjgl.sdl.SDLProperties;
import org.lwjgl.sdl.SDLVideo;
import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.SharedLibrary;

/**
 * Repeats a window's title in X11's plain encoding. SDL stores {@code WM_NAME} in the locale's own, in which tools such
 * as {@code xdotool search --name} cannot find it.
 */
final class X11Title {
    /** Loaded on first use, and so only where SDL has the library open already. */
    private static final class Xlib {
        static final SharedLibrary LIBRARY = APIUtil.apiCreateLibrary("libX11.so.6");
        static final long STORE_NAME = LIBRARY.getFunctionAddress("XStoreName");
        static final long FLUSH = LIBRARY.getFunctionAddress("XFlush");
    }

    private X11Title() {}

    /** Does nothing on another window system. */
    static void store(long window, String title) {
        int properties = SDLVideo.SDL_GetWindowProperties(window);
        long display = SDLProperties.SDL_GetPointerProperty(
                properties, SDLVideo.SDL_PROP_WINDOW_X11_DISPLAY_POINTER, MemoryUtil.NULL);
        if (display != MemoryUtil.NULL) {
            long id = SDLProperties.SDL_GetNumberProperty(properties, SDLVideo.SDL_PROP_WINDOW_X11_WINDOW_NUMBER, 0);
            try (MemoryStack stack = MemoryStack.stackPush()) {
                JNI.invokePPPI(display, id, MemoryUtil.memAddress(stack.ASCII(title)), Xlib.STORE_NAME);
                JNI.invokePI(display, Xlib.FLUSH);
            }
        }
    }
}
