package dev.edgepair.internal.pack;

import dev.edgepair.internal.world.Direction;
import dev.edgepair.render.Material;
import org.jspecify.annotations.Nullable;

/**
 * One face of a block. The arrays are shared and must not be changed.
 *
 * @param positions four corners as x, y, z in blocks, anticlockwise; a few models reach outside 0 to 1
 * @param uvs four corners as u, v
 * @param face the direction nearest to the normal
 * @param cullFace the side on which a covering neighbour hides this quad
 * @param shade whether it is darkened by the way it faces
 */
public record ModelQuad(
        float[] positions,
        float[] uvs,
        Material material,
        Direction face,
        @Nullable Direction cullFace,
        boolean shade) {

    /** Whether it is one whole side of the cube under one whole tile, maybe turned or mirrored, and so can merge. */
    public boolean isFullFace() {
        float plane = face.dx() + face.dy() + face.dz() > 0 ? 1 : 0;
        int cubeCorners = 0;
        int tileCorners = 0;
        for (int corner = 0; corner < 4; corner++) {
            if (positions[3 * corner + face.axis()] != plane) {
                return false;
            }
            cubeCorners |= unitCorner(
                    positions[3 * corner + (face.axis() + 1) % 3], positions[3 * corner + (face.axis() + 2) % 3]);
            tileCorners |= unitCorner(uvs[2 * corner], uvs[2 * corner + 1]);
        }
        return cubeCorners == 0b1111 && tileCorners == 0b1111;
    }

    /** A bit for each corner of the unit square, and none for any other point. */
    private static int unitCorner(float a, float b) {
        return (a == 0 || a == 1) && (b == 0 || b == 1) ? 1 << (int) (a + 2 * b) : 0;
    }
}
