package dev.edgepair.internal.level;

import dev.edgepair.internal.light.Cells;
import dev.edgepair.internal.light.Column;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Section;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Vec3;

/** Solid blocks have no faces inside, so an eye in one, or a near plane through one, sees into the rock. */
final class NearPlane {
    /** How many blocks about the eye are worth testing. */
    private static final long MAX_BLOCKS = 1 << 10;

    /** Blocks, in world coordinates. */
    interface Rock {
        boolean isAt(int x, int y, int z);
    }

    private NearPlane() {}

    /** For a frame in perspective. */
    static boolean mayCut(Frame frame, Rock rock) {
        double across = Math.max(frame.centerX(), frame.width() - frame.centerX()) / frame.scale();
        double up = Math.max(frame.centerY(), frame.height() - frame.centerY()) / frame.scale();
        Camera camera = frame.camera();
        double reach = camera.near() * Math.sqrt(1 + across * across + up * up);
        double[] position = {camera.x(), camera.y(), camera.z()};
        int[] first = new int[3];
        int[] count = new int[3];
        double blocks = 1;
        for (int axis = 0; axis < 3; axis++) {
            double low = Math.floor(position[axis] - reach);
            first[axis] = (int) low;
            count[axis] = (int) (Math.floor(position[axis] + reach) + 1 - low);
            blocks *= count[axis];
        }
        boolean cuts = blocks > MAX_BLOCKS;
        for (int i = 0; i < blocks && !cuts; i++) {
            int row = i / count[0];
            cuts = rock.isAt(first[0] + i % count[0], first[1] + row % count[1], first[2] + row / count[1]);
        }
        return cuts;
    }

    /** Whether any opaque cube of a section comes nearer than an orthographic camera's near plane. */
    static boolean cuts(Camera camera, Column column, int sectionY) {
        Vec3 forward = camera.forward();
        ChunkPos pos = column.chunk().pos();
        double corner =
                forward.dot(16.0 * pos.x() - camera.x(), 16.0 * sectionY - camera.y(), 16.0 * pos.z() - camera.z())
                        - camera.near();
        double toNearestCorner = Math.min(0, forward.x()) + Math.min(0, forward.y()) + Math.min(0, forward.z());
        if (corner + Section.SIZE * toNearestCorner > 0) {
            return false;
        }
        Cells cells = column.cells(sectionY);
        for (int row = 0; row < Cells.ROWS; row++) {
            int rock = ~cells.open(row) & Cells.WHOLE_ROW;
            int x = forward.x() > 0 ? Integer.numberOfTrailingZeros(rock) : 31 - Integer.numberOfLeadingZeros(rock);
            if (rock != 0 && corner + forward.dot(x, row >> 4, row & 15) + toNearestCorner <= 0) {
                return true;
            }
        }
        return false;
    }
}
