package dev.edgepair.demo.internal.save;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.internal.world.BlockState;
import dev.edgepair.render.Vec3;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Small worlds to save, and ways to look inside them. */
final class Saves {
    static final BlockState STONE = BlockState.parse("stone");

    private Saves() {}

    /** A world whose clock, player and edits all tell the same number, so that a mix of two saves would show. */
    static Snapshot numbered(int number) {
        var edits = new Edits();
        for (int i = 0; i < number; i++) {
            edits.load(7 * i - 50, i % 90 - 20, -3 * i, STONE);
        }
        var player = new PlayerState(new Vec3(number, 70, -2.5), 10, -5, true, Collections.nCopies(9, STONE), 3);
        return new Snapshot(Origin.terrain(Long.MIN_VALUE + 1), number, player, edits);
    }

    /** Fails unless the snapshot is {@link #numbered}, and returns its number. */
    static int numberOf(Snapshot snapshot) {
        Snapshot whole = numbered((int) snapshot.seconds());
        assertThat(snapshot.origin()).isEqualTo(whole.origin());
        assertThat(snapshot.player()).isEqualTo(whole.player());
        assertThat(list(snapshot.edits())).isEqualTo(list(whole.edits()));
        return (int) snapshot.seconds();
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

    static String jsonOf(Snapshot snapshot) throws IOException {
        try (var packed = new GZIPInputStream(new ByteArrayInputStream(WorldFormat.encode(snapshot)))) {
            return new String(packed.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
