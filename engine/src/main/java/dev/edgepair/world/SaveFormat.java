package dev.edgepair.world;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import dev.edgepair.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A world as one gzipped JSON object. The checksum of gzip shows any damage. See docs/playing.md. */
final class SaveFormat {
    private static final String FORMAT = "edgepair-world";
    private static final int VERSION = 1;

    /** About five million edits. */
    private static final int MAX_UNPACKED_BYTES = 64 << 20;

    private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();

    private record Header(@Nullable String format, long version) {}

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

    private SaveFormat() {}

    static byte[] encode(SavedWorld saved) throws IOException {
        var stored = new Stored(
                FORMAT,
                VERSION,
                saved.source(),
                saved.seed(),
                saved.time(),
                store(saved.player()),
                store(saved.edits()));
        byte[] json = GSON.toJson(stored).getBytes(StandardCharsets.UTF_8);
        if (json.length > MAX_UNPACKED_BYTES) {
            throw new IOException("the world has more edits than a save can hold");
        }
        var bytes = new ByteArrayOutputStream();
        try (var packed = new GZIPOutputStream(bytes)) {
            packed.write(json);
        }
        return bytes.toByteArray();
    }

    private static StoredPlayer store(SavedPlayer player) {
        Vector3dc feet = player.feet();
        List<@Nullable String> hotbar = new ArrayList<>();
        player.hotbar().forEach(block -> hotbar.add(block.toString()));
        return new StoredPlayer(
                feet.x(), feet.y(), feet.z(), player.yaw(), player.pitch(), player.flying(), hotbar, player.slot());
    }

    private static Map<String, int[]> store(Edits edits) {
        var places = new HashMap<Block, IntStream.Builder>();
        edits.forEach((x, y, z, state) -> places.computeIfAbsent(state, unused -> IntStream.builder())
                .add(x)
                .add(y)
                .add(z));
        var stored = new TreeMap<String, int[]>();
        places.forEach(
                (block, triples) -> stored.put(block.toString(), triples.build().toArray()));
        return stored;
    }

    /** @throws BadInputException if a later release wrote it */
    static SavedWorld decode(Path file, byte[] bytes) throws SaveDamage, BadInputException {
        String json = new String(unpack(bytes), StandardCharsets.UTF_8);
        try {
            checkHeader(file, GSON.fromJson(json, Header.class));
            Stored stored = GSON.fromJson(json, Stored.class);
            return new SavedWorld(
                    required(stored.source(), "source"),
                    stored.seed(),
                    stored.time(),
                    restore(required(stored.player(), "player")),
                    restore(required(stored.edits(), "edits")));
        } catch (JsonParseException e) {
            throw new SaveDamage("its JSON is malformed");
        } catch (IllegalArgumentException e) {
            throw new SaveDamage(String.valueOf(e.getMessage()));
        }
    }

    private static void checkHeader(Path file, @Nullable Header header) throws SaveDamage, BadInputException {
        if (header == null || !FORMAT.equals(header.format()) || header.version() < 1) {
            throw new SaveDamage("it is not an " + FORMAT + " file");
        }
        if (header.version() > VERSION) {
            throw new BadInputException(
                    file,
                    "saved by a newer edgepair (format version " + header.version() + "; this one reads up to "
                            + VERSION + "); update edgepair to open it");
        }
    }

    private static <T> T required(@Nullable T value, String field) throws SaveDamage {
        if (value == null) {
            throw new SaveDamage("it has no " + field);
        }
        return value;
    }

    private static byte[] unpack(byte[] bytes) throws SaveDamage {
        try (var in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            byte[] json = in.readNBytes(MAX_UNPACKED_BYTES);
            if (in.read() >= 0) {
                throw new SaveDamage("it unpacks to over " + (MAX_UNPACKED_BYTES >> 20) + " MiB");
            }
            return json;
        } catch (IOException e) {
            throw new SaveDamage("it is cut off or fails its checksum");
        }
    }

    private static SavedPlayer restore(StoredPlayer player) throws SaveDamage {
        List<Block> hotbar = new ArrayList<>();
        for (String name : required(player.hotbar(), "hotbar")) {
            hotbar.add(Block.of(required(name, "block in a slot")));
        }
        var feet = new Vector3d(player.x(), player.y(), player.z());
        return new SavedPlayer(feet, player.yaw(), player.pitch(), player.flying(), hotbar, player.slot());
    }

    private static Edits restore(Map<String, int @Nullable []> stored) {
        return Edits.of(edits -> stored.forEach((name, places) -> {
            if (places == null || places.length % 3 != 0) {
                throw new IllegalArgumentException("the places of " + name + " are not whole");
            }
            Block block = Block.of(name);
            for (int i = 0; i < places.length; i += 3) {
                edits.set(places[i], places[i + 1], places[i + 2], block);
            }
        }));
    }
}
