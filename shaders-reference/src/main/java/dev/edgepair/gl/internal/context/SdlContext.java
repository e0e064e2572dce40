package dev.edgepair.gl.internal.context;

import static org.lwjgl.system.MemoryUtil.NULL;

import org.lwjgl.PointerBuffer;
import org.lwjgl.sdl.SDLError;
import org.lwjgl.sdl.SDLEvents;
import org.lwjgl.sdl.SDLHints;
import org.lwjgl.sdl.SDLInit;
import org.lwjgl.sdl.SDLStdinc;
import org.lwjgl.sdl.SDLVideo;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.Platform;
import org.lwjgl.system.windows.MSG;
import org.lwjgl.system.windows.User32;

/**
 * A context that belongs to a hidden window: the only kind on Windows, and the fallback where EGL is missing.
 *
 * @param startedSdl false if the application had started SDL's video, and so takes its events itself
 */
record SdlContext(long window, long context, boolean startedSdl) implements Context {
    private static final String TITLE = "edgepair offscreen";

    static SdlContext create() {
        if (System.getenv("DISPLAY") != null && System.getenv("WAYLAND_DISPLAY") == null) {
            // SDL would try Wayland first, whose library complains aloud.
            SDLHints.SDL_SetHintWithPriority(SDLHints.SDL_HINT_VIDEO_DRIVER, "x11,windows", SDLHints.SDL_HINT_DEFAULT);
        }
        // SDL would turn Ctrl-C into an event that nobody reads.
        SDLHints.SDL_SetHintWithPriority(SDLHints.SDL_HINT_NO_SIGNAL_HANDLERS, "1", SDLHints.SDL_HINT_DEFAULT);
        boolean first = SDLInit.SDL_WasInit(SDLInit.SDL_INIT_VIDEO) == 0;
        if (!SDLInit.SDL_InitSubSystem(SDLInit.SDL_INIT_VIDEO)) {
            throw new IllegalStateException(SDLError.SDL_GetError());
        }
        SDLVideo.SDL_GL_SetAttribute(SDLVideo.SDL_GL_CONTEXT_MAJOR_VERSION, 3);
        SDLVideo.SDL_GL_SetAttribute(SDLVideo.SDL_GL_CONTEXT_MINOR_VERSION, 3);
        SDLVideo.SDL_GL_SetAttribute(SDLVideo.SDL_GL_CONTEXT_PROFILE_MASK, SDLVideo.SDL_GL_CONTEXT_PROFILE_CORE);
        long window = SDLVideo.SDL_CreateWindow(TITLE, 1, 1, SDLVideo.SDL_WINDOW_OPENGL | SDLVideo.SDL_WINDOW_HIDDEN);
        var made = new SdlContext(window, window == NULL ? NULL : SDLVideo.SDL_GL_CreateContext(window), first);
        String error = SDLError.SDL_GetError();
        SDLVideo.SDL_GL_ResetAttributes();
        if (made.context == NULL) {
            made.close();
            throw new IllegalStateException(error);
        }
        return made;
    }

    @Override
    public boolean hasWindow() {
        return true;
    }

    /**
     * On Windows each thread has its own messages, and one that leaves them blocks every program that broadcasts.
     * Elsewhere they are the whole process's, and pile up; they are taken only while no one else can want them.
     */
    @Override
    public void pump() {
        if (Platform.get() == Platform.WINDOWS) {
            try (MemoryStack stack = MemoryStack.stackPush()) {
                MSG message = MSG.malloc(stack);
                while (User32.PeekMessage(message, NULL, 0, 0, User32.PM_REMOVE)) {
                    User32.DispatchMessage(message);
                }
            }
        } else if (startedSdl && SDLInit.SDL_WasInit(SDLInit.SDL_INIT_VIDEO) != 0 && isAlone()) {
            SDLEvents.SDL_PumpEvents();
            SDLEvents.SDL_FlushEvents(SDLEvents.SDL_EVENT_FIRST, SDLEvents.SDL_EVENT_LAST);
        }
    }

    private static boolean isAlone() {
        PointerBuffer windows = SDLVideo.SDL_GetWindows();
        if (windows == null) {
            return false;
        }
        boolean alone = true;
        for (int i = 0; i < windows.limit(); i++) {
            alone &= TITLE.equals(SDLVideo.SDL_GetWindowTitle(windows.get(i)));
        }
        SDLStdinc.nSDL_free(windows.address());
        return alone;
    }

    @Override
    public void close() {
        // An application that has called SDL_Quit has destroyed the window already.
        if (SDLInit.SDL_WasInit(SDLInit.SDL_INIT_VIDEO) == 0) {
            return;
        }
        if (context != NULL) {
            SDLVideo.SDL_GL_DestroyContext(context);
        }
        if (window != NULL) {
            SDLVideo.SDL_DestroyWindow(window);
        }
        SDLInit.SDL_QuitSubSystem(SDLInit.SDL_INIT_VIDEO);
    }
}
