package dev.edgepair.testing;

import dev.edgepair.render.Renderer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SoftConformanceTest {
    @ParameterizedTest
    @MethodSource("dev.edgepair.testing.Conformance#cases")
    void patentConforms(Conformance test) {
        check(test, "patent");
    }

    @ParameterizedTest
    @MethodSource("dev.edgepair.testing.Conformance#cases")
    void matchConforms(Conformance test) {
        check(test, "match");
    }

    private static void check(Conformance test, String preset) {
        try (Renderer renderer = Renderer.open("soft")) {
            renderer.set("preset", preset);
            test.check(renderer);
        }
    }
}
