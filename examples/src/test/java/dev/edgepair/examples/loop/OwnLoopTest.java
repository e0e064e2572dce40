package dev.edgepair.examples.loop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.support.Jvms;
import dev.edgepair.support.OpenGl;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnLoopTest {
    private static final int BAND = 0xFF6600;

    @Test
    void theBandPassesInFrontOfThePillarAndBehindIt(@TempDir Path folder) throws Exception {
        OpenGl.open().close();
        Path file = folder.resolve("loop.png");
        ProcessBuilder command =
                Jvms.underXvfb(Jvms.command(Jvms.thisJava(), List.of(), OwnLoop.class, file.toString()));
        Jvms.Ended ended = Jvms.run(command, Map.of());
        assertThat(ended.exitCode()).as(ended.err()).isZero();
        Image picture = Png.read(file);
        int pastThePillar = 240;
        assertThat(crossings(picture, pastThePillar)).isEqualTo(2);
        assertThat(crossings(picture, picture.width() / 2)).isEqualTo(1);
    }

    private static long crossings(Image picture, int x) {
        return IntStream.range(1, picture.height())
                .filter(y -> (picture.get(x, y) & 0xFFFFFF) == BAND && (picture.get(x, y - 1) & 0xFFFFFF) != BAND)
                .count();
    }
}
