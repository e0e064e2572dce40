package dev.edgepair.demo.internal.window;

import java.util.Arrays;
import java.util.Optional;
import org.lwjgl.sdl.SDLMouse;
import org.lwjgl.sdl.SDLScancode;

/** The keys and buttons that the game uses. A {@link KeyLayout} finds the letters; all others go by their place. */
public enum InputKey {
    FORWARD(SDLScancode.SDL_SCANCODE_W),
    STEP_LEFT(SDLScancode.SDL_SCANCODE_A),
    BACK(SDLScancode.SDL_SCANCODE_S),
    STEP_RIGHT(SDLScancode.SDL_SCANCODE_D),
    E,
    F,
    G,
    I,
    M,
    P,
    R,
    T,
    V,
    SPACE(SDLScancode.SDL_SCANCODE_SPACE),
    TAB(SDLScancode.SDL_SCANCODE_TAB),
    ESCAPE(SDLScancode.SDL_SCANCODE_ESCAPE),
    BACKSPACE(SDLScancode.SDL_SCANCODE_BACKSPACE),
    LEFT(SDLScancode.SDL_SCANCODE_LEFT),
    RIGHT(SDLScancode.SDL_SCANCODE_RIGHT),
    UP(SDLScancode.SDL_SCANCODE_UP),
    DOWN(SDLScancode.SDL_SCANCODE_DOWN),
    F1(SDLScancode.SDL_SCANCODE_F1),
    F2(SDLScancode.SDL_SCANCODE_F2),
    F3(SDLScancode.SDL_SCANCODE_F3),
    F11(SDLScancode.SDL_SCANCODE_F11),
    ENTER(SDLScancode.SDL_SCANCODE_RETURN, SDLScancode.SDL_SCANCODE_KP_ENTER),
    SHIFT(SDLScancode.SDL_SCANCODE_LSHIFT, SDLScancode.SDL_SCANCODE_RSHIFT),
    CONTROL(SDLScancode.SDL_SCANCODE_LCTRL, SDLScancode.SDL_SCANCODE_RCTRL),
    DIGIT_1(SDLScancode.SDL_SCANCODE_1),
    DIGIT_2(SDLScancode.SDL_SCANCODE_2),
    DIGIT_3(SDLScancode.SDL_SCANCODE_3),
    DIGIT_4(SDLScancode.SDL_SCANCODE_4),
    DIGIT_5(SDLScancode.SDL_SCANCODE_5),
    DIGIT_6(SDLScancode.SDL_SCANCODE_6),
    DIGIT_7(SDLScancode.SDL_SCANCODE_7),
    DIGIT_8(SDLScancode.SDL_SCANCODE_8),
    DIGIT_9(SDLScancode.SDL_SCANCODE_9),
    MOUSE_LEFT,
    MOUSE_MIDDLE,
    MOUSE_RIGHT;

    private final int[] scancodes;

    InputKey(int... scancodes) {
        this.scancodes = scancodes;
    }

    /** The number on a key from 1 to 9, and 0 for any other key. */
    public int digit() {
        return compareTo(DIGIT_1) >= 0 && compareTo(DIGIT_9) <= 0 ? ordinal() - DIGIT_1.ordinal() + 1 : 0;
    }

    public boolean isMovement() {
        return compareTo(STEP_RIGHT) <= 0;
    }

    boolean isLetter() {
        return name().length() == 1;
    }

    /** The place of a key that has one. */
    int scancode() {
        return scancodes[0];
    }

    static Optional<InputKey> atPlace(int scancode) {
        return Arrays.stream(values())
                .filter(key -> Arrays.stream(key.scancodes).anyMatch(code -> code == scancode))
                .findFirst();
    }

    static Optional<InputKey> ofButton(int button) {
        return switch (button) {
            case SDLMouse.SDL_BUTTON_LEFT -> Optional.of(MOUSE_LEFT);
            case SDLMouse.SDL_BUTTON_MIDDLE -> Optional.of(MOUSE_MIDDLE);
            case SDLMouse.SDL_BUTTON_RIGHT -> Optional.of(MOUSE_RIGHT);
            default -> Optional.empty();
        };
    }
}
