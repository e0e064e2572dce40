package dev.edgepair.examples.sandbox;

import dev.edgepair.image.Image;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.lwjgl.sdl.SDLError;
import org.lwjgl.sdl.SDLEvents;
import org.lwjgl.sdl.SDLHints;
import org.lwjgl.sdl.SDLInit;
import org.lwjgl.sdl.SDLKeyboard;
import org.lwjgl.sdl.SDLMouse;
import org.lwjgl.sdl.SDLPixels;
import org.lwjgl.sdl.SDLScancode;
import org.lwjgl.sdl.SDLSurface;
import org.lwjgl.sdl.SDLVideo;
import org.lwjgl.sdl.SDL_Event;
import org.lwjgl.sdl.SDL_Surface;

/** An SDL window that shows pictures, and tells what the keys and the mouse did since the last poll. */
final class SandboxWindow implements AutoCloseable {
    final int width;
    final int height;
    double seconds;
    double mouseX;
    double mouseY;
    boolean leftClick;
    boolean rightClick;

    /** From 0, for the last of the keys 1 to 9 that was pressed. */
    int slot;

    private final long handle;
    private final SDL_Surface picture;
    private final ByteBuffer keys;
    private final SDL_Event event = SDL_Event.create();
    private long lastPoll = System.nanoTime();

    SandboxWindow(int width, int height) {
        this.width = width;
        this.height = height;
        SDLInit.SDL_SetAppMetadata("edgepair sandbox", null, "edgepair-sandbox");
        SDLInit.SDL_Init(SDLInit.SDL_INIT_VIDEO);
        if ("x11".equals(SDLVideo.SDL_GetCurrentVideoDriver())) {
            // X takes pixels as they are; SDL would otherwise send them through OpenGL.
            SDLHints.SDL_SetHint(SDLHints.SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
        }
        handle = SDLVideo.SDL_CreateWindow("edgepair sandbox", width, height, 0);
        if (handle == 0) {
            throw new IllegalStateException(SDLError.SDL_GetError());
        }
        picture =
                Objects.requireNonNull(SDLSurface.SDL_CreateSurface(width, height, SDLPixels.SDL_PIXELFORMAT_XRGB8888));
        keys = Objects.requireNonNull(SDLKeyboard.SDL_GetKeyboardState());
        SDLMouse.SDL_SetWindowRelativeMouseMode(handle, true);
        System.out.println("Playing; Esc quits");
    }

    /** Returns false once the player has had enough. */
    boolean poll() {
        long now = System.nanoTime();
        // A longer step could carry the player through a block.
        seconds = Math.min(0.05, (now - lastPoll) / 1e9);
        lastPoll = now;
        mouseX = 0;
        mouseY = 0;
        leftClick = false;
        rightClick = false;
        while (SDLEvents.SDL_PollEvent(event)) {
            int type = event.type();
            int key = type == SDLEvents.SDL_EVENT_KEY_DOWN ? event.key().scancode() : 0;
            if (type == SDLEvents.SDL_EVENT_MOUSE_MOTION) {
                mouseX += event.motion().xrel();
                mouseY += event.motion().yrel();
            } else if (type == SDLEvents.SDL_EVENT_MOUSE_BUTTON_DOWN) {
                leftClick |= event.button().button() == SDLMouse.SDL_BUTTON_LEFT;
                rightClick |= event.button().button() == SDLMouse.SDL_BUTTON_RIGHT;
            } else if (key >= SDLScancode.SDL_SCANCODE_1 && key <= SDLScancode.SDL_SCANCODE_9) {
                slot = key - SDLScancode.SDL_SCANCODE_1;
            } else if (type == SDLEvents.SDL_EVENT_QUIT || key == SDLScancode.SDL_SCANCODE_ESCAPE) {
                return false;
            }
        }
        return true;
    }

    boolean isDown(int scancode) {
        return keys.get(scancode) != 0;
    }

    /** 1, −1 or 0, by which of two keys is down. */
    int axis(int positive, int negative) {
        return (isDown(positive) ? 1 : 0) - (isDown(negative) ? 1 : 0);
    }

    /** Shows a picture of the window's size, with a cross in its middle. */
    void show(Image image) {
        for (int i = -5; i <= 5; i++) {
            image.pixels()[height / 2 * width + width / 2 + i] = 0xFFFFFFFF;
            image.pixels()[(height / 2 + i) * width + width / 2] = 0xFFFFFFFF;
        }
        Objects.requireNonNull(picture.pixels()).asIntBuffer().put(image.pixels());
        SDL_Surface window = Objects.requireNonNull(SDLVideo.SDL_GetWindowSurface(handle));
        SDLSurface.SDL_BlitSurface(picture, null, window, null);
        SDLVideo.SDL_UpdateWindowSurface(handle);
    }

    @Override
    public void close() {
        SDLSurface.SDL_DestroySurface(picture);
        SDLInit.SDL_Quit();
    }
}
