package dev.edgepair.internal.level;

import dev.edgepair.internal.light.Cells;
import dev.edgepair.internal.light.Column;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Section;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds, before anything is lit or meshed, the sections that a frame can show. A ray never turns back along an axis and
 * never enters an opaque cube, so one pass outward from the eye, in rows of 16 blocks, marks every block that a ray might
 * reach. That is far tighter than {@link SectionSweep}, and too slow to do for every frame.
 */
final class SightFlood {
    /** Told of each column's sections that may be seen, nearest first, by their places above the column's lowest. */
    interface Visitor {
        void visit(Column column, BitSet sections);
    }

    private static final double FAR = 0x1p40;
    private static final char[] NOTHING = new char[Cells.ROWS];
    private static final char[] EVERYTHING = new char[Cells.ROWS];

    static {
        Arrays.fill(EVERYTHING, (char) Cells.WHOLE_ROW);
    }

    /** A column, with the blocks of each section that rays reach. The air above and below it counts as reached. */
    private record Flooded(Column column, char[][] reached, BitSet seen) {
        char[] at(int sectionY) {
            int index = sectionY - column.minSection();
            return index >= 0 && index < reached.length ? reached[index] : EVERYTHING;
        }
    }

    private final LoadedWorld world;
    private final Frustum frustum;
    private final Set<ChunkPos> shown;

    /** Whether rock is sure to hide what lies behind it, unless {@link #parallel} turns out to cut it. */
    private final boolean hides;

    /** The camera, if it is orthographic. */
    private final @Nullable Camera parallel;

    private final List<ChunkPos> inView = new ArrayList<>();

    /** The block that rays start from; for parallel rays, far off against their direction. */
    private final long[] eye;

    private Map<ChunkPos, Flooded> nearer = new LinkedHashMap<>();
    private Map<ChunkPos, Flooded> ring = new LinkedHashMap<>();

    /**
     * @param shown the columns that are drawn; all others are as air
     * @param hasFacesAllRound whether those are the whole world, so that no edge of theirs is open rock
     */
    static SightFlood ofCamera(LoadedWorld world, Frame frame, Set<ChunkPos> shown, boolean hasFacesAllRound) {
        Camera camera = frame.camera();
        boolean uncut = frame.planes().isEmpty();
        if (camera.isOrthographic()) {
            long[] eye = farOff(camera.forward(), -1);
            return new SightFlood(world, shown, new Frustum(frame), eye, uncut && hasFacesAllRound, camera);
        }
        long[] eye = {blockAt(camera.x()), blockAt(camera.y()), blockAt(camera.z())};
        boolean hides = uncut
                && !NearPlane.mayCut(frame, (x, y, z) -> world.look(x, y, z).isOpaqueCube());
        return new SightFlood(world, shown, new Frustum(frame), eye, hides, null);
    }

    /** What the sun sees of all that can shade a frame, but for what it sees through an {@link OpenEdge}. */
    static SightFlood ofSun(LoadedWorld world, Frame frame, Set<ChunkPos> shown, Vec3 towardSun) {
        Frustum shading = Frustum.shading(frame, towardSun);
        return new SightFlood(
                world, shown, shading, farOff(towardSun, 1), frame.planes().isEmpty(), null);
    }

    private static long blockAt(double coordinate) {
        return (long) Math.floor(Math.max(-FAR, Math.min(FAR, coordinate)));
    }

    private static long[] farOff(Vec3 way, int sign) {
        return new long[] {
            sign * (long) Math.copySign(FAR, way.x()),
            sign * (long) Math.copySign(FAR, way.y()),
            sign * (long) Math.copySign(FAR, way.z())
        };
    }

    private SightFlood(
            LoadedWorld world,
            Set<ChunkPos> shown,
            Frustum frustum,
            long[] eye,
            boolean hides,
            @Nullable Camera parallel) {
        this.world = world;
        this.shown = shown;
        this.frustum = frustum;
        this.eye = eye;
        this.hides = hides;
        this.parallel = parallel;
        for (ChunkPos pos : shown) {
            if (frustum.touchesColumn(pos.x(), pos.z())) {
                inView.add(pos);
            }
        }
        inView.sort((a, b) -> Long.compare(steps(a), steps(b)));
    }

    /** The columns that {@link #run} will load, in its order. */
    List<ChunkPos> columns() {
        return inView;
    }

    private long steps(ChunkPos pos) {
        return Math.abs(pos.x() - (eye[0] >> 4)) + Math.abs(pos.z() - (eye[2] >> 4));
    }

    void run(Visitor visitor) {
        if (!hides || !floodAll(visitor)) {
            for (ChunkPos pos : inView) {
                Column column = world.load(pos);
                var seen = new BitSet();
                for (int y = column.minSection(); y < column.maxSection(); y++) {
                    seen.set(y - column.minSection(), frustum.touchesSection(pos.x(), y, pos.z()));
                }
                visitor.visit(column, seen);
            }
        }
    }

    /** Returns false if the near plane turns out to cut rock. */
    private boolean floodAll(Visitor visitor) {
        long ringSteps = -1;
        for (ChunkPos pos : inView) {
            if (steps(pos) != ringSteps) {
                ringSteps = steps(pos);
                nextRing(visitor);
            }
            Column column = world.load(pos);
            for (int y = column.minSection(); parallel != null && y < column.maxSection(); y++) {
                if (frustum.touchesSection(pos.x(), y, pos.z()) && NearPlane.cuts(parallel, column, y)) {
                    return false;
                }
            }
            ring.put(pos, flood(pos, column));
        }
        nextRing(visitor);
        nextRing(visitor);
        return true;
    }

    /** A ring is reported late, since the next can still see a model that overhangs from it. */
    private void nextRing(Visitor visitor) {
        for (Flooded done : nearer.values()) {
            visitor.visit(done.column(), done.seen());
        }
        nearer = ring;
        ring = new LinkedHashMap<>();
    }

    private Flooded flood(ChunkPos pos, Column column) {
        int count = column.maxSection() - column.minSection();
        var flooded = new Flooded(column, new char[count][], new BitSet());
        var alongX = new ChunkPos(pos.x() - Long.signum(pos.x() - (eye[0] >> 4)), pos.z());
        var alongZ = new ChunkPos(pos.x(), pos.z() - Long.signum(pos.z() - (eye[2] >> 4)));
        int start = (int) Math.max(0, Math.min(count, (eye[1] >> 4) - column.minSection()));
        for (int n = 0; n < count; n++) {
            int index = start + n < count ? start + n : count - 1 - n;
            int y = column.minSection() + index;
            flooded.reached()[index] = NOTHING;
            if (frustum.touchesSection(pos.x(), y, pos.z())) {
                int towardEye = Long.signum((eye[1] >> 4) - y);
                char[] fromY = towardEye == 0 ? NOTHING : flooded.at(y + towardEye);
                flood(flooded, y, reachedIn(alongX, pos, y), fromY, reachedIn(alongZ, pos, y));
                seeBack(flooded, y, nearer.get(alongX), nearer.get(alongZ));
            }
        }
        return flooded;
    }

    private char[] reachedIn(ChunkPos other, ChunkPos own, int sectionY) {
        Flooded flooded = nearer.get(other);
        if (flooded != null) {
            return flooded.at(sectionY);
        }
        return other.equals(own) || shown.contains(other) ? NOTHING : EVERYTHING;
    }

    /** Where the eye is along an axis of a section: from 0 to 15 within it, or else −1 or 16. */
    private int eyeIn(int axis, int section) {
        return (int) Math.max(-1, Math.min(Section.SIZE, eye[axis] - 16L * section));
    }

    /** Floods a section from the three beside it that are nearer the eye. */
    private void flood(Flooded flooded, int sectionY, char[] fromX, char[] fromY, char[] fromZ) {
        Column column = flooded.column();
        int eyeX = eyeIn(0, column.chunk().pos().x());
        int eyeY = eyeIn(1, sectionY);
        int eyeZ = eyeIn(2, column.chunk().pos().z());
        boolean holdsEye = (eyeX | eyeY | eyeZ) >> 4 == 0;
        if (!holdsEye && !isEntered(fromX, fromY, fromZ, eyeX, eyeY, eyeZ)) {
            return;
        }
        Cells cells = column.cells(sectionY);
        char[] reached = new char[Cells.ROWS];
        int any = 0;
        for (int j = 0; j < Section.SIZE; j++) {
            int y = outward(eyeY, j);
            int nearerY = y + Integer.signum(eyeY - y);
            char[] layer = nearerY >> 4 == 0 ? reached : fromY;
            for (int k = 0; k < Section.SIZE; k++) {
                int z = outward(eyeZ, k);
                int nearerZ = z + Integer.signum(eyeZ - z);
                int row = y << 4 | z;
                int entered = layer[(nearerY & 15) << 4 | z]
                        | (nearerZ >> 4 == 0 ? reached : fromZ)[y << 4 | nearerZ & 15]
                        | acrossX(fromX[row], eyeX)
                        | (holdsEye && y == eyeY && z == eyeZ ? 1 << eyeX : 0);
                reached[row] = (char) alongRow(entered, cells.open(row), eyeX);
                any |= reached[row];
            }
        }
        flooded.reached()[sectionY - column.minSection()] = any == 0 ? NOTHING : reached;
        flooded.seen().set(sectionY - column.minSection());
    }

    /** The nth coordinate of a section, counting away from the eye. */
    private static int outward(int eye, int n) {
        int start = Math.max(0, eye);
        return start + n < Section.SIZE ? start + n : Section.SIZE - 1 - n;
    }

    /** The end of a row that touches the reached end of the row beside it. */
    private static int acrossX(int besideRow, int eyeX) {
        return eyeX < 0 ? besideRow >> 15 : eyeX >= Section.SIZE ? (besideRow & 1) << 15 : 0;
    }

    private static boolean isEntered(char[] fromX, char[] fromY, char[] fromZ, int eyeX, int eyeY, int eyeZ) {
        int any = 0;
        for (int i = 0; i < Section.SIZE; i++) {
            any |= fromY[(eyeY < 0 ? 15 << 4 : 0) | i] | fromZ[i << 4 | (eyeZ < 0 ? 15 : 0)];
        }
        for (int row = 0; row < Cells.ROWS && any == 0 && fromX != NOTHING; row++) {
            any = acrossX(fromX[row], eyeX);
        }
        return any != 0;
    }

    /** Lets rays that enter some blocks of a row run on through the open ones, away from the eye. */
    private static int alongRow(int entered, int open, int eyeX) {
        int reached = entered & open;
        if (reached == 0 || reached == open) {
            return reached;
        }
        int eastward = reached & -1 << Math.max(0, eyeX);
        int westward = reached & ~(-1 << eyeX + 1);
        int eastRun = open;
        int westRun = open;
        for (int step = 1; step < Section.SIZE; step *= 2) {
            eastward |= eastRun & eastward << step;
            eastRun &= eastRun << step;
            westward |= westRun & westward >> step;
            westRun &= westRun >> step;
        }
        return eastward | westward;
    }

    /** Marks the sections on the eye's side from which a model could overhang into a block that is reached. */
    private void seeBack(Flooded flooded, int sectionY, @Nullable Flooded alongX, @Nullable Flooded alongZ) {
        char[] reached = flooded.at(sectionY);
        if (reached == NOTHING) {
            return;
        }
        ChunkPos pos = flooded.column().chunk().pos();
        int towardEye = Long.signum((eye[1] >> 4) - sectionY);
        seeBack(reached, alongX, sectionY, 0, eyeIn(0, pos.x()) < 0 ? 0 : 15);
        seeBack(reached, flooded, sectionY + towardEye, 1, towardEye < 0 ? 0 : 15);
        seeBack(reached, alongZ, sectionY, 2, eyeIn(2, pos.z()) < 0 ? 0 : 15);
    }

    /** @param side the layer of {@code reached} along {@code axis} that touches the other section */
    private static void seeBack(char[] reached, @Nullable Flooded other, int sectionY, int axis, int side) {
        if (other == null || other.column().section(sectionY) == null) {
            return;
        }
        int index = sectionY - other.column().minSection();
        for (int i = 0;
                i < (axis == 0 ? Cells.ROWS : Section.SIZE) && !other.seen().get(index);
                i++) {
            int own = axis == 0 ? reached[i] >> side & 1 : reached[axis == 1 ? side << 4 | i : i << 4 | side];
            if (own != 0) {
                Cells cells = other.column().cells(sectionY);
                int far = 15 - side;
                int open = axis == 0 ? cells.open(i) >> far : cells.open(axis == 1 ? far << 4 | i : i << 4 | far);
                other.seen().set(index, (own & open) != 0);
            }
        }
    }
}
