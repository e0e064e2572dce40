package dev.edgepair.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoldenTest {
    private final Image frame = Shapes.picture(16, (x, y) -> 0xFF000000 | x << 20 | y << 4);
    private final Image offByOne = Shapes.picture(16, (x, y) -> frame.get(x, y) + (x + y == 0 ? 1 : 0));

    @TempDir
    Path folder;

    private Path golden;
    private Path diffs;

    @BeforeEach
    void storeTheFrame() throws IOException {
        golden = folder.resolve("frame.png");
        diffs = Files.createDirectory(folder.resolve("diffs"));
        Png.write(frame, golden);
        System.setProperty(Golden.DIFF_FOLDER, diffs.toString());
        System.clearProperty(Golden.UPDATE);
    }

    @AfterEach
    void clearProperties() {
        System.clearProperty(Golden.DIFF_FOLDER);
        System.clearProperty(Golden.UPDATE);
    }

    @Test
    void theSameFramePassesAndWritesNothing() {
        Golden.assertMatches(golden, frame);
        assertThat(diffs).isEmptyDirectory();
    }

    @Test
    void oneLevelInOnePixelFailsAndLeavesTheDiffFolder() throws IOException {
        assertThatThrownBy(() -> Golden.assertMatches(golden, offByOne))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("frame.png", "up to 1/255", Golden.UPDATE, "index.html");
        Path written = failures().get(0);
        assertThat(written.resolve("index.html")).exists();
        assertThat(Png.read(written.resolve("actual.png")).pixels()).isEqualTo(offByOne.pixels());
        assertThat(Png.read(golden).pixels()).isEqualTo(frame.pixels());
    }

    @Test
    void aLeastPsnrAllowsWhatIsThatClose() {
        Golden.assertMatches(golden, offByOne, 76);
        assertThatThrownBy(() -> Golden.assertMatches(golden, offByOne, 78)).hasMessageContaining("77.0 dB");
        assertThatThrownBy(() -> Golden.assertMatches(golden, frame, Double.NaN))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aMissingGoldenOrAnotherSizeFailsAndKeepsTheFrame() throws IOException {
        Path missing = folder.resolve("new.png");
        assertThatThrownBy(() -> Golden.assertMatches(missing, frame)).hasMessageContaining("new.png: no such file");
        assertThatThrownBy(() -> Golden.assertMatches(golden, new Image(3, 2)))
                .hasMessageContaining("is 16x16, but the frame is 3x2");
        assertThat(missing).doesNotExist();
        assertThat(failures()).hasSize(2).allMatch(failure -> Files.exists(failure.resolve("actual.png")));
    }

    @Test
    void theUpdateSwitchStoresChangedAndNewFrames() throws IOException {
        System.setProperty(Golden.UPDATE, "true");
        Path fresh = folder.resolve("new folder/new.png");
        Golden.assertMatches(golden, offByOne);
        Golden.assertMatches(fresh, frame);
        assertThat(Png.read(golden).pixels()).isEqualTo(offByOne.pixels());
        assertThat(Png.read(fresh).pixels()).isEqualTo(frame.pixels());
    }

    private List<Path> failures() throws IOException {
        try (Stream<Path> listed = Files.list(diffs)) {
            return listed.toList();
        }
    }
}
