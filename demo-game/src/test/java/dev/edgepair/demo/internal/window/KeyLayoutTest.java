package dev.edgepair.demo.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.sdl.SDLScancode;

class KeyLayoutTest {
    /** @param letters what is printed on the keys that QWERTY calls A to Z */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            abcdefghijklmnopqrstuvwxyz | W A S D R E         | r
            qbcdefghijkl,noparstuvzxyw | Z Q S D R E         | r
            abcsftdhuneimky;qprglvwxjz | W A R S tap R E     | s
            axje.uidchtnmbrl'poygk,qf; | , A O E R tap E     | o
            фисвуапршолдьтщзйкыегмцчня | W A S D R E         | r
            """)
    void movementGoesByPlaceAndShortcutsByLetter(String letters, String names, char placeOfR) {
        var layout = new KeyLayout(scancode -> {
            int index = scancode - SDLScancode.SDL_SCANCODE_A;
            return index >= 0 && index < letters.length() ? letters.charAt(index) : 0;
        });
        Stream<InputKey> keys = Stream.of(
                InputKey.FORWARD, InputKey.STEP_LEFT, InputKey.BACK, InputKey.STEP_RIGHT, InputKey.R, InputKey.E);
        assertThat(String.join(" ", keys.map(layout::nameOf).toList())).isEqualTo(names);
        assertThat(layout.shortcutAt(SDLScancode.SDL_SCANCODE_A + placeOfR - 'a'))
                .contains(InputKey.R);
    }
}
