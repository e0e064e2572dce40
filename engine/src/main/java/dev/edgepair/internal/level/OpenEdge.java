package dev.edgepair.internal.level;

import dev.edgepair.internal.light.Column;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Section;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Vec3;
import java.util.BitSet;

/**
 * Where a view of an endless world stops, its rock has no faces. The sun shines in there, and the caves that it meets cast
 * shadows. This adds them to what the sun sees, for columns that come in order from the sun's side.
 */
final class OpenEdge implements SightFlood.Visitor {
    private final SightFlood.Visitor next;
    private final Camera camera;
    private final Vec3 towardSun;

    /** Within this many blocks of the camera, a column's middle is a whole chunk inside the edge. */
    private final double radius;

    private int highestSection = Integer.MIN_VALUE;

    /** @param distance that of the view, in chunks */
    OpenEdge(Camera camera, int distance, Vec3 towardSun, SightFlood.Visitor next) {
        this.next = next;
        this.camera = camera;
        this.towardSun = towardSun;
        radius = Section.SIZE * (distance - 1);
    }

    @Override
    public void visit(Column column, BitSet sections) {
        highestSection = Math.max(highestSection, column.maxSection());
        double pierced = highestSection - riseToEdge(column.chunk().pos()) / Section.SIZE;
        for (int y = column.minSection(); y < column.maxSection() && y < pierced; y++) {
            sections.set(y - column.minSection());
        }
        next.visit(column, sections);
    }

    /** How far a line from a column to the sun climbs before it comes near the edge. */
    private double riseToEdge(ChunkPos pos) {
        double east = 16.0 * pos.x() + 8 - camera.x();
        double south = 16.0 * pos.z() + 8 - camera.z();
        double room = radius * radius - east * east - south * south;
        if (room <= 0) {
            return 0;
        }
        double along = towardSun.dot(east, 0, south);
        double level = 1 - towardSun.y() * towardSun.y();
        return towardSun.y() * room / (along + Math.sqrt(along * along + level * room));
    }
}
