package dev.edgepair.internal.format;

import dev.edgepair.internal.archive.FileNode;
import dev.edgepair.internal.upgrade.Upgrade;
import dev.edgepair.internal.world.BlockStore;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** MagicaVoxel files ({@code .vox}). Each voxel becomes an {@code edgepair:voxel} block of its colour and material. */
final class VoxReader {
    private static final int CHUNK_HEADER = 12;
    private static final int VOXEL_BYTES = 4;

    /** Voxels are x, y, z and colour, a byte each. */
    private record Model(int[] size, ByteBuffer voxels) {}

    private final List<Model> models = new ArrayList<>();
    private final VoxScene scene = new VoxScene();
    private final VoxPalette palette = new VoxPalette();
    private int[] nextSize = new int[0];

    private VoxReader() {}

    static BlockStore read(FileNode file) throws IOException {
        if (file.size() > FileLimits.UNPACKED_BYTES) {
            throw Unreadable.pastLimit(FileLimits.UNPACKED_BYTES >> 20, "MiB");
        }
        var reader = new VoxReader();
        if (file.size() > Runtime.getRuntime().maxMemory() / 2) {
            throw Unreadable.outOfMemory();
        }
        try (InputStream in = file.open()) {
            reader.readChunks(ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN));
        } catch (BufferUnderflowException e) {
            throw Unreadable.cutOff();
        }
        return reader.build();
    }

    /** The next {@code count} bytes, as a buffer of their own. */
    static ByteBuffer take(ByteBuffer from, long count) {
        if (count < 0 || count > from.remaining()) {
            throw Unreadable.cutOff();
        }
        ByteBuffer part = from.slice(from.position(), (int) count).order(ByteOrder.LITTLE_ENDIAN);
        from.position(from.position() + (int) count);
        return part;
    }

    static String text(ByteBuffer from, int length) {
        return StandardCharsets.ISO_8859_1.decode(take(from, length)).toString();
    }

    private void readChunks(ByteBuffer file) {
        take(file, 8); // The signature, and a version that changes nothing here.
        if (!text(file, 4).equals("MAIN")) {
            throw Unreadable.damaged("it has no MAIN chunk");
        }
        int mainLength = file.getInt();
        int childrenLength = file.getInt();
        take(file, mainLength);
        // Some exporters never go back to fill in the length.
        ByteBuffer chunks = childrenLength == 0 ? file : take(file, childrenLength);
        for (int count = 0; chunks.hasRemaining(); count++) {
            if (count > FileLimits.ENTRIES) {
                throw Unreadable.pastLimit(FileLimits.ENTRIES, "chunks in a .vox file");
            }
            ByteBuffer header = take(chunks, CHUNK_HEADER);
            readChunk(text(header, 4), take(chunks, header.getInt()));
            take(chunks, header.getInt());
        }
    }

    private void readChunk(String id, ByteBuffer content) {
        switch (id) {
            case "SIZE" -> nextSize = new int[] {content.getInt(), content.getInt(), content.getInt()};
            case "XYZI" -> {
                if (nextSize.length == 0) {
                    throw Unreadable.damaged("a model has no size");
                }
                models.add(new Model(nextSize, take(content, (long) content.getInt() * VOXEL_BYTES)));
            }
            case "RGBA" -> palette.readColours(content);
            case "MATL" -> palette.readMaterial(content);
            case "MATT" -> palette.readOldMaterial(content);
            case "nTRN" -> scene.readTransform(content);
            case "nGRP" -> scene.readGroup(content);
            case "nSHP" -> scene.readShape(content);
            case "LAYR" -> scene.readLayer(content);
            default -> {
                // Cameras and notes place no voxel.
            }
        }
    }

    private BlockStore build() {
        if (models.isEmpty()) {
            throw Unreadable.damaged("it has no model");
        }
        // With no scene graph, further models are the frames of an animation.
        List<VoxScene.Instance> instances =
                scene.isEmpty() ? List.of(new VoxScene.Instance(0, standing(models.get(0)))) : scene.instances();
        long voxels = 0;
        for (VoxScene.Instance instance : instances) {
            if (instance.model() < 0 || instance.model() >= models.size()) {
                throw Unreadable.damaged("its scene uses model " + instance.model() + ", which it lacks");
            }
            voxels += models.get(instance.model()).voxels().limit() / VOXEL_BYTES;
        }
        if (voxels > FileLimits.VOXELS) {
            throw Unreadable.pastLimit(FileLimits.VOXELS, "voxels");
        }
        var build = new BuildSite(Upgrade.flattened(0), new Palettes());
        instances.forEach(instance -> place(models.get(instance.model()), instance.transform(), build));
        build.omissions().add("further animation frame", scene.isEmpty() ? models.size() - 1 : scene.frames() - 1);
        build.omissions().add("metallic sheen", palette.metals());
        return build.finish();
    }

    /** Puts a model's lowest corner at the origin. */
    private static Matrix4d standing(Model model) {
        int[] size = model.size();
        return new Matrix4d().translation(size[0] / 2, size[1] / 2 - size[1], size[2] / 2);
    }

    private void place(Model model, Matrix4dc transform, BuildSite build) {
        // A model turns about the voxel corner at or below its middle; each voxel goes where its centre does.
        int[] size = model.size();
        Matrix4d toScene = new Matrix4d(transform).translate(0.5 - size[0] / 2, 0.5 - size[1] / 2, 0.5 - size[2] / 2);
        var centre = new Vector3d();
        for (int at = 0; at < model.voxels().limit(); at += VOXEL_BYTES) {
            int voxel = model.voxels().getInt(at);
            toScene.transformPosition(voxel & 0xFF, voxel >> 8 & 0xFF, voxel >> 16 & 0xFF, centre);
            // Z is up there. Negating y as it becomes our z turns the scene without mirroring it.
            build.place(cell(centre.x), cell(centre.z), cell(-centre.y), palette.block(voxel >>> 24));
        }
    }

    private static long cell(double coordinate) {
        return (long) Math.floor(coordinate);
    }
}
