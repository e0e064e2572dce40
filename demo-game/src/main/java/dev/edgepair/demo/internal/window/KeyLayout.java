package dev.edgepair.demo.internal.window;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lwjgl.sdl.SDLScancode;

/** What is printed on the keys. Movement keeps its shape on every layout, and a shortcut follows its letter. */
public final class KeyLayout {
    /** The keys that can carry a letter have the scancodes from A's to this one. */
    private static final int LAST_PLACE = SDLScancode.SDL_SCANCODE_SLASH;

    public static final KeyLayout QWERTY = new KeyLayout(KeyLayout::onQwerty);

    private final int[] characters;

    /** @param characterAt the character that the key with a scancode types, without Shift */
    KeyLayout(IntUnaryOperator characterAt) {
        int[] printed = IntStream.rangeClosed(0, LAST_PLACE).map(characterAt).toArray();
        // A keyboard of another script has the Latin letters printed beside its own, as on QWERTY.
        boolean latin = Arrays.stream(printed).anyMatch(character -> character == 'r');
        characters = latin
                ? printed
                : IntStream.rangeClosed(0, LAST_PLACE).map(KeyLayout::onQwerty).toArray();
    }

    private static int onQwerty(int scancode) {
        boolean letter = scancode >= SDLScancode.SDL_SCANCODE_A && scancode <= SDLScancode.SDL_SCANCODE_Z;
        return letter ? 'a' + scancode - SDLScancode.SDL_SCANCODE_A : 0;
    }

    /** The shortcut whose letter is on the key at a place. */
    Optional<InputKey> shortcutAt(int scancode) {
        int character = scancode >= 0 && scancode <= LAST_PLACE ? characters[scancode] : 0;
        return Arrays.stream(InputKey.values())
                .filter(key ->
                        key.isLetter() && Character.toLowerCase(key.name().charAt(0)) == character)
                .findFirst();
    }

    /** The shortcut that shares a movement key, as R does with the step back on Colemak. */
    public Optional<InputKey> shortcutOn(InputKey movement) {
        return movement.isMovement() ? shortcutAt(movement.scancode()) : Optional.empty();
    }

    /** What a movement key or a shortcut is called on this keyboard, in ASCII. */
    public String nameOf(InputKey key) {
        if (!key.isMovement()) {
            boolean shared = Arrays.stream(InputKey.values())
                    .anyMatch(other -> shortcutOn(other).equals(Optional.of(key)));
            return shared ? "tap " + key.name() : key.name();
        }
        int character = characters[key.scancode()];
        String printed = Character.isValidCodePoint(character) ? Character.toString(character) : "";
        String plain = Normalizer.normalize(printed, Normalizer.Form.NFD).replaceAll("[^!-~]", "");
        return plain.isEmpty() ? "?" : plain.toUpperCase(Locale.ROOT);
    }
}
