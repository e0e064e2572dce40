package dev.edgepair.internal.format;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** The scene graph of a {@code .vox} file: which models show, and where. Of an animation, the first frame counts. */
final class VoxScene {
    private static final int ROOT = 0;
    private static final int UNROTATED = 0b0100;

    record Instance(int model, Matrix4dc transform) {}

    private sealed interface Node {}

    private record Transform(int child, int layer, Matrix4dc matrix) implements Node {}

    private record Group(int[] children) implements Node {}

    private record Shape(int model) implements Node {}

    private final Map<Integer, Node> nodes = new HashMap<>();
    private final Set<Integer> hiddenNodes = new HashSet<>();
    private final Set<Integer> hiddenLayers = new HashSet<>();
    private int visits;
    private int frames = 1;

    void readTransform(ByteBuffer content) {
        int id = readHeader(content, hiddenNodes);
        int child = content.getInt();
        content.getInt(); // Reserved.
        int layer = content.getInt();
        Map<String, String> frame = readFrameCount(content) > 0 ? readDictionary(content) : Map.of();
        nodes.put(id, new Transform(child, layer, matrix(frame)));
    }

    void readGroup(ByteBuffer content) {
        int id = readHeader(content, hiddenNodes);
        ByteBuffer ids = VoxReader.take(content, (long) content.getInt() * Integer.BYTES);
        int[] children = new int[ids.limit() / Integer.BYTES];
        ids.asIntBuffer().get(children);
        nodes.put(id, new Group(children));
    }

    void readShape(ByteBuffer content) {
        int id = readHeader(content, hiddenNodes);
        nodes.put(id, readFrameCount(content) > 0 ? new Shape(content.getInt()) : new Group(new int[0]));
    }

    void readLayer(ByteBuffer content) {
        readHeader(content, hiddenLayers);
    }

    private int readFrameCount(ByteBuffer content) {
        int count = content.getInt();
        frames = Math.max(frames, count);
        return count;
    }

    /** Of the longest animation. */
    int frames() {
        return frames;
    }

    boolean isEmpty() {
        return nodes.isEmpty();
    }

    List<Instance> instances() {
        var instances = new ArrayList<Instance>();
        visit(ROOT, new Matrix4d(), 0, instances);
        return instances;
    }

    private void visit(int id, Matrix4dc toScene, int depth, List<Instance> instances) {
        if (depth > FileLimits.NESTING) {
            throw Unreadable.pastLimit(FileLimits.NESTING, "levels of scene nesting, or its scene holds itself");
        }
        // Groups may share children, so a small file can describe an enormous tree.
        if (++visits > FileLimits.ENTRIES) {
            throw Unreadable.pastLimit(FileLimits.ENTRIES, "scene nodes");
        }
        Node node = nodes.get(id);
        if (node == null) {
            throw Unreadable.damaged("its scene uses node " + id + ", which it lacks");
        }
        if (hiddenNodes.contains(id)) {
            return;
        }
        if (node instanceof Shape shape) {
            instances.add(new Instance(shape.model(), toScene));
        } else if (node instanceof Group group) {
            for (int child : group.children()) {
                visit(child, toScene, depth + 1, instances);
            }
        } else if (node instanceof Transform transform && !hiddenLayers.contains(transform.layer())) {
            visit(transform.child(), toScene.mul(transform.matrix(), new Matrix4d()), depth + 1, instances);
        }
    }

    /** Reads an id and its attributes, and notes the id if they hide it. */
    private static int readHeader(ByteBuffer content, Set<Integer> hidden) {
        int id = content.getInt();
        if ("1".equals(readDictionary(content).get("_hidden"))) {
            hidden.add(id);
        }
        return id;
    }

    static Map<String, String> readDictionary(ByteBuffer content) {
        var dictionary = new HashMap<String, String>();
        for (int left = content.getInt(); left > 0; left--) {
            dictionary.put(VoxReader.text(content, content.getInt()), VoxReader.text(content, content.getInt()));
        }
        return dictionary;
    }

    /** A rotation is a byte: two bits each for the column of the 1 in rows 0 and 1, then a sign for each row. */
    private static Matrix4dc matrix(Map<String, String> frame) {
        int rotation = frame.containsKey("_r") ? numbers(frame.get("_r"), 1)[0] : UNROTATED;
        int[] translation = numbers(frame.getOrDefault("_t", "0 0 0"), 3);
        int[] columns = {rotation & 3, rotation >> 2 & 3, 3 - (rotation & 3) - (rotation >> 2 & 3)};
        if (columns[0] == columns[1] || columns[0] == 3 || columns[1] == 3) {
            throw Unreadable.damaged(rotation + " is not a rotation");
        }
        // JOML's own way to set one element goes through Unsafe, of which Java 24 and later warn.
        double[] byColumn = new double[16];
        for (int row = 0; row < 3; row++) {
            byColumn[4 * columns[row] + row] = (rotation >> 4 + row & 1) == 0 ? 1 : -1;
            byColumn[12 + row] = translation[row];
        }
        byColumn[15] = 1;
        return new Matrix4d().set(byColumn);
    }

    private static int[] numbers(String text, int count) {
        String[] words = text.strip().split(" +", count);
        int[] numbers = new int[count];
        try {
            for (int i = 0; i < count; i++) {
                numbers[i] = Integer.parseInt(i < words.length ? words[i] : "");
            }
        } catch (NumberFormatException e) {
            throw Unreadable.damaged("a scene node has a malformed rotation or position");
        }
        return numbers;
    }
}
