package dev.edgepair.demo.internal.window;

import java.util.Arrays;
import java.util.Optional;
import org.lwjgl.sdl.SDLMouse;
import org.lwjgl.sdl.SDLScancode;

/** The keys and buttons that the game uses. Keys go by place, so W A S D keep their shape on every layout. */
public enum Key {
    W(SDLScancode.SDL_SCANCODE_W),
    A(SDLScancode.SDL_SCANCODE_A),
    S(SDLScancode.SDL_SCANCODE_S),
    D(SDLScancode.SDL_SCANCODE_D),
    E(SDLScancode.SDL_SCANCODE_E),
    F(SDLScancode.SDL_SCANCODE_F),
    I(SDLScancode.SDL_SCANCODE_I),
    P(SDLScancode.SDL_SCANCODE_P),
    R(SDLScancode.SDL_SCANCODE_R),
    T(SDLScancode.SDL_SCANCODE_T),
    V(SDLScancode.SDL_SCANCODE_V),
    SPACE(SDLScancode.SDL_SCANCODE_SPACE),
    TAB(SDLScancode.SDL_SCANCODE_TAB),
    ESCAPE(SDLScancode.SDL_SCANCODE_ESCAPE),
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

    Key(int... scancodes) {
        this.scancodes = scancodes;
    }

    /** The number on a key from 1 to 9, and 0 for any other key. */
    public int digit() {
        return compareTo(DIGIT_1) >= 0 && compareTo(DIGIT_9) <= 0 ? ordinal() - DIGIT_1.ordinal() + 1 : 0;
    }

    static Optional<Key> ofScancode(int scancode) {
        return Arrays.stream(values())
                .filter(key -> Arrays.stream(key.scancodes).anyMatch(code -> code == scancode))
                .findFirst();
    }

    static Optional<Key> ofButton(int button) {
        return switch (button) {
            case SDLMouse.SDL_BUTTON_LEFT -> Optional.of(MOUSE_LEFT);
            case SDLMouse.SDL_BUTTON_MIDDLE -> Optional.of(MOUSE_MIDDLE);
            case SDLMouse.SDL_BUTTON_RIGHT -> Optional.of(MOUSE_RIGHT);
            default -> Optional.empty();
        };
    }
}
