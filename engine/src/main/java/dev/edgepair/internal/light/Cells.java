package dev.edgepair.internal.light;

import dev.edgepair.internal.pack.BlockLook;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.internal.world.Section;
import java.util.Arrays;

/**
 * What light needs to know of a section: a byte for each block, with its opacity in the low four bits and its emission
 * in the high four.
 */
record Cells(byte[] bytes, boolean glows) {
    /** The opacity of a block that light cannot enter. */
    static final int CLOSED = 15;

    static final Cells CLEAR = new Cells(new byte[Section.VOLUME], false);

    private static final ThreadLocal<int[]> IDS = ThreadLocal.withInitial(() -> new int[Section.VOLUME]);

    static Cells of(Section section, BlockLooks looks) {
        int[] ids = IDS.get();
        section.copyIds(ids);
        byte[] bytes = new byte[Section.VOLUME];
        // Asking for a look costs far more than this small cache, in which ids seldom collide.
        int[] cachedIds = new int[64];
        byte[] cached = new byte[cachedIds.length];
        Arrays.fill(cachedIds, -1);
        int all = 0;
        for (int i = 0; i < bytes.length; i++) {
            int line = ids[i] & cachedIds.length - 1;
            if (cachedIds[line] != ids[i]) {
                cachedIds[line] = ids[i];
                cached[line] = cell(looks.of(BlockState.byId(ids[i])));
                all |= cached[line];
            }
            bytes[i] = cached[line];
        }
        return all == 0 ? CLEAR : new Cells(bytes, emission(all) > 0);
    }

    /** Light enters a stair or a slab, to light its faces, but gets no further: roofs are made of them. */
    private static byte cell(BlockLook look) {
        boolean roof = look.covers(Direction.UP) || look.covers(Direction.DOWN);
        int opacity = look.isOpaqueCube() ? CLOSED : roof ? CLOSED - 1 : look.lightOpacity();
        return (byte) (look.emission() << 4 | opacity);
    }

    static int opacity(int cell) {
        return cell & 15;
    }

    static int emission(int cell) {
        return cell >> 4 & 15;
    }
}
