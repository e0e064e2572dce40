package dev.edgepair.demo.internal.save;

import static dev.edgepair.demo.internal.save.VersionedJson.required;

import com.google.gson.GsonBuilder;
import dev.edgepair.BadInputException;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.render.Vec3;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** A world as one gzipped JSON object. The checksum of gzip shows any damage. See docs/playing.md. */
final class WorldFormat {
    private static final String FORMAT = "edgepair-world";
    private static final int VERSION = 1;

    /** About five million edits. */
    private static final int MAX_UNPACKED_BYTES = 64 << 20;

    private static final int MAX_HEIGHT = 1 << 16;

    private record Stored(
            String format,
            int version,
            @Nullable String source,
            long seed,
            double time,
            @Nullable StoredPlayer player,
            @Nullable Map<String, int @Nullable []> edits) {}

    private record StoredPlayer(
            double x,
            double y,
            double z,
            double yaw,
            double pitch,
            boolean flying,
            @Nullable List<@Nullable String> hotbar,
            int slot) {}

    private WorldFormat() {}

    static byte[] encode(Snapshot snapshot) throws IOException {
        Origin origin = snapshot.origin();
        var stored = new Stored(
                FORMAT,
                VERSION,
                origin.source(),
                origin.seed(),
                snapshot.seconds(),
                store(snapshot.player()),
                store(snapshot.edits()));
        byte[] json =
                new GsonBuilder().disableHtmlEscaping().create().toJson(stored).getBytes(StandardCharsets.UTF_8);
        if (json.length > MAX_UNPACKED_BYTES) {
            throw new IOException("the world has more edits than a save can hold");
        }
        var bytes = new ByteArrayOutputStream();
        try (var packed = new GZIPOutputStream(bytes)) {
            packed.write(json);
        }
        return bytes.toByteArray();
    }

    private static StoredPlayer store(PlayerState player) {
        Vec3 feet = player.feet();
        List<@Nullable String> hotbar = new ArrayList<>();
        player.hotbar().forEach(block -> hotbar.add(block.toString()));
        return new StoredPlayer(
                feet.x(), feet.y(), feet.z(), player.yaw(), player.pitch(), player.flying(), hotbar, player.slot());
    }

    private static Map<String, int[]> store(Edits edits) {
        var places = new TreeMap<String, IntStream.Builder>();
        edits.forEach((x, y, z, state) -> places.computeIfAbsent(state.toString(), name -> IntStream.builder())
                .add(x)
                .add(y)
                .add(z));
        var stored = new TreeMap<String, int[]>();
        places.forEach((name, triples) -> stored.put(name, triples.build().toArray()));
        return stored;
    }

    /** @throws BadInputException if a later release wrote it */
    static Snapshot decode(Path file, byte[] bytes) throws DamagedException, BadInputException {
        Stored stored = VersionedJson.read(file, unpack(bytes), FORMAT, VERSION, Stored.class);
        if (!Double.isFinite(stored.time())) {
            throw new DamagedException("its time is not a number");
        }
        try {
            return new Snapshot(
                    new Origin(required(stored.source(), "source"), stored.seed()),
                    stored.time(),
                    restore(required(stored.player(), "player")),
                    restore(required(stored.edits(), "edits")));
        } catch (IllegalArgumentException e) {
            throw new DamagedException(String.valueOf(e.getMessage()));
        }
    }

    private static byte[] unpack(byte[] bytes) throws DamagedException {
        try (var in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            byte[] json = in.readNBytes(MAX_UNPACKED_BYTES);
            if (in.read() >= 0) {
                throw new DamagedException("it unpacks to over " + (MAX_UNPACKED_BYTES >> 20) + " MiB");
            }
            return json;
        } catch (IOException e) {
            throw new DamagedException("it is cut off or fails its checksum");
        }
    }

    private static PlayerState restore(StoredPlayer player) throws DamagedException {
        List<BlockState> hotbar = new ArrayList<>();
        for (String name : required(player.hotbar(), "hotbar")) {
            hotbar.add(BlockState.parse(required(name, "block in a slot")));
        }
        var feet = new Vec3(player.x(), player.y(), player.z());
        return new PlayerState(feet, player.yaw(), player.pitch(), player.flying(), hotbar, player.slot());
    }

    private static Edits restore(Map<String, int @Nullable []> stored) throws DamagedException {
        var edits = new Edits();
        for (var entry : stored.entrySet()) {
            BlockState state = BlockState.parse(entry.getKey());
            int[] places = required(entry.getValue(), "places for " + state);
            for (int i = 0; i < places.length; i += 3) {
                if (i + 3 > places.length || Math.abs((long) places[i + 1]) > MAX_HEIGHT) {
                    throw new DamagedException("an edit of " + state + " is outside the world");
                }
                edits.load(places[i], places[i + 1], places[i + 2], state);
            }
        }
        return edits;
    }
}
