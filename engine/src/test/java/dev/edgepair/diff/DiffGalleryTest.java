package dev.edgepair.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.image.Image;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffGalleryTest {
    @Test
    void groupsCardsBySceneWithWorkingLinksAndEscapedText(@TempDir Path root) throws IOException {
        var black = new Image(1, 1, new int[] {0xFF000000});
        var white = new Image(1, 1, new int[] {0xFFFFFFFF});
        var gallery = new DiffGallery(root, "gl", "wire");
        gallery.add("<pond>", "match", root.resolve("pond #1/match"), Comparison.of(black, black), true);
        gallery.add("bricks", "match", root.resolve("bricks"), Comparison.of(black, black), true);
        gallery.add("<pond>", "1986", root.resolve("pond #1/1986"), Comparison.of(black, white), false);

        assertThat(Files.readString(gallery.write("diff --all -o 'a&b'")))
                .containsSubsequence(
                        "<h2>&lt;pond&gt;</h2>",
                        "href=\"pond%20%231/match/index.html\"",
                        "match/wire.png",
                        "identical",
                        "href=\"pond%20%231/1986/index.html\"",
                        ">fail<",
                        "0.0 dB",
                        "<h2>bricks</h2>",
                        "diff --all -o &#39;a&amp;b&#39;")
                .containsOnlyOnce(">fail<");
    }
}
