package dev.edgepair.examples.loop;

import static org.lwjgl.system.MemoryUtil.NULL;

import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.render.Renderer;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Path;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.sdl.SDLError;
import org.lwjgl.sdl.SDLEvents;
import org.lwjgl.sdl.SDLInit;
import org.lwjgl.sdl.SDLTimer;
import org.lwjgl.sdl.SDLVideo;

/** An ordinary LWJGL window and loop. Given a file's name, it saves its first frame there and ends. */
public final class OwnLoop {
    private OwnLoop() {}

    public static void main(String[] args) throws IOException {
        long window = openWindow();
        IntBuffer width = BufferUtils.createIntBuffer(1);
        IntBuffer height = BufferUtils.createIntBuffer(1);
        try (Renderer renderer = Renderer.open("soft")) {
            var scene = new OwnScene(renderer);
            while (!isQuitAsked()) {
                SDLVideo.SDL_GetWindowSizeInPixels(window, width, height);
                scene.draw(width.get(0), height.get(0), args.length > 0 ? 0 : SDLTimer.SDL_GetTicks() / 1000f);
                if (args.length > 0) {
                    Png.write(screenshot(width.get(0), height.get(0)), Path.of(args[0]));
                    return;
                }
                SDLVideo.SDL_GL_SwapWindow(window);
            }
        } finally {
            SDLInit.SDL_Quit();
        }
    }

    private static long openWindow() {
        SDLInit.SDL_Init(SDLInit.SDL_INIT_VIDEO);
        SDLVideo.SDL_GL_SetAttribute(SDLVideo.SDL_GL_CONTEXT_MAJOR_VERSION, 3);
        SDLVideo.SDL_GL_SetAttribute(SDLVideo.SDL_GL_CONTEXT_MINOR_VERSION, 3);
        SDLVideo.SDL_GL_SetAttribute(SDLVideo.SDL_GL_CONTEXT_PROFILE_MASK, SDLVideo.SDL_GL_CONTEXT_PROFILE_CORE);
        SDLVideo.SDL_GL_SetAttribute(SDLVideo.SDL_GL_DEPTH_SIZE, 24);
        long window = SDLVideo.SDL_CreateWindow("Your own loop", 640, 360, SDLVideo.SDL_WINDOW_OPENGL);
        if (window == NULL || SDLVideo.SDL_GL_CreateContext(window) == NULL) {
            throw new IllegalStateException(SDLError.SDL_GetError());
        }
        SDLVideo.SDL_GL_SetSwapInterval(1);
        GL.createCapabilities();
        return window;
    }

    private static boolean isQuitAsked() {
        SDLEvents.SDL_PumpEvents();
        boolean asked = SDLEvents.SDL_HasEvent(SDLEvents.SDL_EVENT_QUIT);
        SDLEvents.SDL_FlushEvents(SDLEvents.SDL_EVENT_FIRST, SDLEvents.SDL_EVENT_LAST);
        return asked;
    }

    private static Image screenshot(int width, int height) {
        var image = new Image(width, height);
        int[] row = new int[width];
        for (int y = 0; y < height; y++) {
            GL33C.glReadPixels(0, height - 1 - y, width, 1, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_BYTE, row);
            System.arraycopy(row, 0, image.pixels(), y * width, width);
        }
        return image;
    }
}
