package dev.edgepair.gl.internal.context;

import static org.lwjgl.system.MemoryUtil.NULL;

import org.lwjgl.sdl.SDLError;
import org.lwjgl.sdl.SDLHints;
import org.lwjgl.sdl.SDLInit;
import org.lwjgl.sdl.SDLVideo;

/** A context that belongs to a hidden window: the only kind on Windows, and the fallback where EGL is missing. */
record SdlContext(long window, long context) implements Context {
    static SdlContext create() {
        if (System.getenv("DISPLAY") != null && System.getenv("WAYLAND_DISPLAY") == null) {
            // SDL would try Wayland first, whose library complains aloud.
            SDLHints.SDL_SetHintWithPriority(SDLHints.SDL_HINT_VIDEO_DRIVER, "x11,windows", SDLHints.SDL_HINT_DEFAULT);
        }
        if (!SDLInit.SDL_InitSubSystem(SDLInit.SDL_INIT_VIDEO)) {
            throw new IllegalStateException(SDLError.SDL_GetError());
        }
        SDLVideo.SDL_GL_SetAttribute(SDLVideo.SDL_GL_CONTEXT_MAJOR_VERSION, 3);
        SDLVideo.SDL_GL_SetAttribute(SDLVideo.SDL_GL_CONTEXT_MINOR_VERSION, 3);
        SDLVideo.SDL_GL_SetAttribute(SDLVideo.SDL_GL_CONTEXT_PROFILE_MASK, SDLVideo.SDL_GL_CONTEXT_PROFILE_CORE);
        long window =
                SDLVideo.SDL_CreateWindow("offscreen", 1, 1, SDLVideo.SDL_WINDOW_OPENGL | SDLVideo.SDL_WINDOW_HIDDEN);
        var made = new SdlContext(window, window == NULL ? NULL : SDLVideo.SDL_GL_CreateContext(window));
        String error = SDLError.SDL_GetError();
        SDLVideo.SDL_GL_ResetAttributes();
        if (made.context == NULL) {
            made.close();
            throw new IllegalStateException(error);
        }
        return made;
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
