package dev.edgepair.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Builds a {@code .vox} file. */
final class Vox {
    private final ByteArrayOutputStream chunks = new ByteArrayOutputStream();

    /** Voxels are x, y, z and colour. */
    Vox model(int sizeX, int sizeY, int sizeZ, int... voxels) {
        byte[] bytes = new byte[voxels.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) voxels[i];
        }
        return add("SIZE", sizeX, sizeY, sizeZ).add("XYZI", voxels.length / 4, bytes);
    }

    @SafeVarargs
    final Vox transform(int id, int child, int layer, Map<String, String> attributes, Map<String, String>... frames) {
        return add("nTRN", id, attributes, child, -1, layer, frames.length, List.of(frames));
    }

    Vox group(int id, Integer... children) {
        return add("nGRP", id, Map.of(), children.length, List.of(children));
    }

    Vox shape(int id, int model) {
        return add("nSHP", id, Map.of(), 1, model, Map.of());
    }

    Vox add(String id, Object... fields) {
        byte[] content = encode(List.of(fields));
        chunks.writeBytes(encode(List.of(id.getBytes(UTF_8), content.length, 0, content)));
        return this;
    }

    byte[] bytes(int version) {
        return encode(List.of(
                "VOX ".getBytes(UTF_8), version, "MAIN".getBytes(UTF_8), 0, chunks.size(), chunks.toByteArray()));
    }

    private static byte[] encode(Object field) {
        var out = new ByteArrayOutputStream();
        if (field instanceof Integer number) {
            out.writeBytes(
                    ByteBuffer.allocate(4).putInt(Integer.reverseBytes(number)).array());
        } else if (field instanceof String text) {
            out.writeBytes(encode(List.of(text.length(), text.getBytes(UTF_8))));
        } else if (field instanceof Map<?, ?> dictionary) {
            out.writeBytes(encode(dictionary.size()));
            new TreeMap<>(dictionary).forEach((key, value) -> out.writeBytes(encode(List.of(key, value))));
        } else if (field instanceof List<?> fields) {
            fields.forEach(each -> out.writeBytes(encode(each)));
        } else {
            out.writeBytes((byte[]) field);
        }
        return out.toByteArray();
    }
}
