package dev.edgepair.internal.light;

import dev.edgepair.internal.pack.BlockLook;
import dev.edgepair.internal.pack.BlockLooks;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.internal.world.Section;
import java.util.Arrays;

/**
 * What light and sight need to know of a section, as a bit for each block in rows along x. A row's number is {@code 16y +
 * z}. Immutable.
 */
public final class Cells {
    public static final int ROWS = Section.SIZE * Section.SIZE;
    public static final int WHOLE_ROW = 0xFFFF;

    /** Where a row's masks lie in its long. Open blocks are all but opaque cubes. */
    static final int OPEN = 0;

    /** Light enters a stair or a slab, to light its faces, but gets hardly further: roofs are made of them. */
    static final int ROOF = 16;

    /** Blocks behind which the sky no longer shines undimmed. */
    static final int SHADE = 32;

    private static final int GLOWS = 48;
    private static final int CACHE_LINES = 64;
    private static final int[] NO_GLOWS = {};
    private static final long CLEAR_ROW = (long) WHOLE_ROW << OPEN;
    private static final long SOLID_ROW = (long) WHOLE_ROW << SHADE;
    private static final ThreadLocal<int[]> IDS = ThreadLocal.withInitial(() -> new int[Section.VOLUME]);

    public static final Cells CLEAR = uniform(CLEAR_ROW);
    public static final Cells SOLID = uniform(SOLID_ROW);

    final long[] rows;

    /** Blocks that give light, as {@code row << 20 | level << 16 | mask}. */
    final int[] glows;

    private Cells(long[] rows, int[] glows) {
        this.rows = rows;
        this.glows = glows;
    }

    private static Cells uniform(long row) {
        long[] rows = new long[ROWS];
        Arrays.fill(rows, row);
        return new Cells(rows, NO_GLOWS);
    }

    static Cells of(Section section, BlockLooks looks) {
        int[] ids = IDS.get();
        section.copyIds(ids);
        // Asking for a look costs far more than this small cache, in which ids seldom collide.
        int[] cachedIds = new int[CACHE_LINES];
        long[] cached = new long[CACHE_LINES];
        Arrays.fill(cachedIds, -1);
        long[] rows = new long[ROWS];
        long any = 0;
        long every = -1;
        for (int row = 0; row < ROWS; row++) {
            long masks = 0;
            for (int x = 0; x < Section.SIZE; x++) {
                int id = ids[row << 4 | x];
                int line = id & CACHE_LINES - 1;
                if (cachedIds[line] != id) {
                    cachedIds[line] = id;
                    cached[line] = bitsOf(looks.of(BlockState.byId(id)));
                }
                masks |= cached[line] << x;
            }
            rows[row] = masks;
            any |= masks;
            every &= masks;
        }
        if (any == every && (any == CLEAR_ROW || any == SOLID_ROW)) {
            return any == CLEAR_ROW ? CLEAR : SOLID;
        }
        return new Cells(rows, any >>> GLOWS == 0 ? NO_GLOWS : glows(rows, ids, looks));
    }

    private static long bitsOf(BlockLook look) {
        boolean glows = look.emission() > 0;
        boolean covers = look.covers(Direction.UP) || look.covers(Direction.DOWN);
        boolean open = !look.isOpaqueCube();
        return (open ? 1L << OPEN : 0)
                | (open && covers && !glows ? 1L << ROOF : 0)
                | (covers || look.lightOpacity() > 0 ? 1L << SHADE : 0)
                | (glows ? 1L << GLOWS : 0);
    }

    private static int[] glows(long[] rows, int[] ids, BlockLooks looks) {
        int[] glows = new int[ROWS];
        int count = 0;
        for (int row = 0; row < ROWS; row++) {
            int left = (int) (rows[row] >>> GLOWS);
            while (left != 0) {
                int id = ids[row << 4 | Integer.numberOfTrailingZeros(left)];
                int mask = 0;
                for (int x = 0; x < Section.SIZE; x++) {
                    mask |= ids[row << 4 | x] == id ? 1 << x : 0;
                }
                left &= ~mask;
                glows = count < glows.length ? glows : Arrays.copyOf(glows, 2 * count);
                glows[count++] = row << 20 | looks.of(BlockState.byId(id)).emission() << 16 | mask;
            }
        }
        return Arrays.copyOf(glows, count);
    }

    /** The blocks of a row that are not opaque cubes. */
    public int open(int row) {
        return (int) rows[row] & WHOLE_ROW;
    }
}
