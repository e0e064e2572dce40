package dev.edgepair.demo.internal.save;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.world.Block;
import dev.edgepair.world.Edits;
import dev.edgepair.world.SavedPlayer;
import dev.edgepair.world.SavedWorld;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.joml.Vector3d;

/** Small worlds to save, and ways to look inside them. */
final class Saves {
    static final Block STONE = Block.of("stone");

    private Saves() {}

    /** A world whose clock, player and edits all tell the same number, so that a mix of two saves would show. */
    static SavedWorld numbered(int number) {
        Edits edits = Edits.of(blocks ->
                IntStream.range(0, number).forEach(i -> blocks.set(7 * i - 50, i % 90 - 20, -3 * i, STONE)));
        var player = new SavedPlayer(new Vector3d(number, 70, -2.5), 10, -5, true, Collections.nCopies(9, STONE), 3);
        return new SavedWorld(SavedWorld.TERRAIN, Long.MIN_VALUE + 1, number, player, edits);
    }

    /** Fails unless the snapshot is {@link #numbered}, and returns its number. */
    static int numberOf(SavedWorld snapshot) {
        SavedWorld whole = numbered((int) snapshot.time());
        assertThat(Origin.of(snapshot)).isEqualTo(Origin.of(whole));
        assertThat(snapshot.player()).isEqualTo(whole.player());
        assertThat(list(snapshot.edits())).isEqualTo(list(whole.edits()));
        return (int) snapshot.time();
    }

    static List<String> list(Edits edits) {
        List<String> lines = new ArrayList<>();
        edits.forEach((x, y, z, state) -> lines.add(x + "," + y + "," + z + " " + state));
        return lines;
    }

    static byte[] gzip(String text) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var packed = new GZIPOutputStream(bytes)) {
            packed.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }
}
