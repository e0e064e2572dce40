package dev.edgepair.testing;

import dev.edgepair.render.Renderer;
import dev.edgepair.support.OpenGl;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GlConformanceTest {
    @AutoClose
    private static Renderer renderer;

    @BeforeAll
    static void open() {
        renderer = OpenGl.open();
    }

    @ParameterizedTest
    @MethodSource("dev.edgepair.testing.Conformance#cases")
    void conforms(Conformance test) {
        test.check(renderer);
    }
}
