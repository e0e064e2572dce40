package dev.edgepair.soft.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.support.Jvms;
import dev.edgepair.support.Needs;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same bytes for any thread count, vector width and JDK. */
class RepeatabilityTest {
    private static final String MODULE = "--add-modules=jdk.incubator.vector";
    private static final List<Integer> SCALAR = Meadow.checksums("threads=1 simd=off");

    @ParameterizedTest
    @ValueSource(
            strings = {"threads=1 simd=eager", "threads=2 simd=auto", "threads=7 simd=eager", "threads=3 simd=off"})
    void threadsAndVectorsChangeNoPixel(String switches) {
        assertThat(Meadow.checksums(switches)).isEqualTo(SCALAR).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "walk=rows",
                "perspective=exact",
                "filter=mip trim=off",
                "channels=rgba",
                "controller=off",
                "pair=other count=patent centre=off",
                "show=channels"
            })
    void theTwinsAgreeUnderEverySwitch(String switches) {
        try (var scalar = new Easel(switches + " simd=off");
                var vector = new Easel(switches + " simd=eager")) {
            assertThat(vector.draw(Meadow.VIEW, Meadow.quads()).pixels())
                    .isEqualTo(scalar.draw(Meadow.VIEW, Meadow.quads()).pixels());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "preset=patent, true",
        "preset=patent, false",
        "preset=fine, true",
        "preset=fine, false",
        "preset=match, false"
    })
    void theTwinsAgreeOnDepthsAndCountersWithNoCuttingPlane(String preset, boolean orthographic) {
        Camera camera = Meadow.VIEW.camera().withRoll(25);
        Frame frame = Frame.of(orthographic ? camera.orthographic(30) : camera, 150, 90);
        assertThat(outcome(preset + " simd=eager", frame)).isEqualTo(outcome(preset + " simd=off", frame));
    }

    private static List<Object> outcome(String switches, Frame frame) {
        try (var easel = new Easel(switches)) {
            int[] pixels = easel.draw(frame, Meadow.quads()).pixels();
            float[] depths = new float[pixels.length];
            easel.renderer.readDepth(depths);
            Map<String, Long> counters = new HashMap<>(easel.renderer.counters());
            counters.remove("simd");
            assertThat(counters.get("quads")).isGreaterThan(50);
            return List.of(Arrays.hashCode(pixels), Arrays.hashCode(depths), counters);
        }
    }

    @Test
    void anotherJdkGivesTheSamePixels() throws Exception {
        assertThat(run(Jvms.otherJava(), MODULE)).startsWith(SCALAR.toString());
    }

    @Test
    void aCappedVectorWidthGivesTheSamePixels() throws Exception {
        assertThat(run(Jvms.thisJava(), MODULE, "-XX:MaxVectorSize=32")).startsWith(SCALAR.toString());
    }

    @Test
    void theScalarTwinsTakeOverWhereVectorsWouldBeSlow() throws Exception {
        Needs.that(System.getProperty("os.arch").matches("amd64|x86_64"), "an x86 processor");
        assertThat(run(Jvms.thisJava(), MODULE, "-XX:UseAVX=0")).isEqualTo(SCALAR + " simd 0");
        assertThat(run(Jvms.thisJava(), MODULE, "-XX:TieredStopAtLevel=1")).isEqualTo(SCALAR + " simd 0");
        assertThat(run(Jvms.thisJava())).isEqualTo(SCALAR + " simd 0");
    }

    private static String run(Path java, String... flags) throws Exception {
        Jvms.Ended ended = Jvms.run(Jvms.command(java, List.of(flags), Meadow.class), Map.of());
        assertThat(ended.exitCode()).as(ended.err()).isZero();
        return ended.out().strip();
    }
}
