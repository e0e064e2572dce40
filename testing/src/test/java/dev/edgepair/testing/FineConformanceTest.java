package dev.edgepair.testing;

import dev.edgepair.render.Renderer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FineConformanceTest {
    @ParameterizedTest
    @MethodSource("dev.edgepair.testing.Conformance#cases")
    void conforms(Conformance test) {
        try (Renderer renderer = Renderer.open("soft")) {
            renderer.set("preset", "fine");
            test.check(renderer);
        }
    }
}
