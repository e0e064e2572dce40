package dev.edgepair.picture;

import dev.edgepair.image.Image;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Pick;
import dev.edgepair.render.PickMap;
import dev.edgepair.render.Renderer;
import dev.edgepair.world.Block;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.joml.Vector3dc;

/**
 * What lies at the centre of each pixel of a picture: the nearest surface that is not translucent, so water and stained
 * glass are seen through. Any thread may read it. Its arrays are not copied.
 */
public final class Passes {
    private static final int OPAQUE = 0xFF000000;

    private final float[] depth;
    private final Image normals;
    private final Image blocks;
    private final Map<Block, Integer> ids = new HashMap<>();
    private final SortedMap<Integer, Block> legend = new TreeMap<>();

    Passes(int width, int height) {
        normals = new Image(width, height);
        blocks = new Image(width, height);
        depth = new float[width * height];
    }

    /** Takes in the tile that was just drawn. */
    void read(Renderer renderer, Subject subject, Frame tile) {
        float[] distances = new float[tile.width() * tile.height()];
        renderer.readDepth(distances);
        PickMap picks = renderer.pickAll();
        for (int y = 0; y < tile.height(); y++) {
            int start = (tile.top() + y) * normals.width() + tile.left();
            System.arraycopy(distances, y * tile.width(), depth, start, tile.width());
            for (int x = 0; x < tile.width(); x++) {
                Pick pick = picks.at(x, y).orElse(null);
                normals.pixels()[start + x] = OPAQUE | (pick == null ? 0 : colorOf(pick.normal()));
                blocks.pixels()[start + x] = OPAQUE | (pick == null ? 0 : idOf(subject.blockOf(pick)));
            }
        }
    }

    private static int colorOf(Vector3dc normal) {
        int rgb = 0;
        for (int axis = 0; axis < 3; axis++) {
            rgb = rgb << 8 | (int) Math.round(127.5 * (normal.get(axis) + 1));
        }
        return rgb;
    }

    private int idOf(Block block) {
        if (block.isAir()) {
            return 0;
        }
        Integer known = ids.get(block);
        if (known != null) {
            return known;
        }
        var checksum = new CRC32();
        checksum.update(block.toString().getBytes(StandardCharsets.UTF_8));
        int id = (int) checksum.getValue() & ~OPAQUE;
        while (id == 0 || legend.putIfAbsent(id, block) != null) {
            id = id + 1 & ~OPAQUE;
        }
        ids.put(block, id);
        return id;
    }

    /** Distances along the view axis, in blocks and in rows from the top; infinity where there is no surface. */
    public float[] depth() {
        return depth;
    }

    /** The world's x, y and z of each normal as red, green and blue, from −1 at 0 to 1 at 255; black for no surface. */
    public Image normals() {
        return normals;
    }

    /**
     * Each pixel's colour, as {@code 0xRRGGBB}, is an id in the {@link #legend}, or 0 for no block. An id is the low 24
     * bits of the CRC-32 of the block's text, so all pictures agree, unless one shows two blocks that clash.
     */
    public Image blocks() {
        return blocks;
    }

    /** The blocks in the picture, by id. */
    public SortedMap<Integer, Block> legend() {
        return Collections.unmodifiableSortedMap(legend);
    }

    /** Writes the {@link #depth} as 32-bit floats: a NumPy array if the name ends in {@code .npy}, or else a TIFF. */
    public void writeDepth(Path file) throws IOException {
        FloatFiles.write(depth, normals.width(), normals.height(), file);
    }
}
