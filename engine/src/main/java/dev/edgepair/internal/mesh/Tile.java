package dev.edgepair.internal.mesh;

import dev.edgepair.internal.pack.ModelQuad;
import dev.edgepair.render.Material;

/**
 * A whole side of a block, which can merge with equal ones beside it. With s and t the two axes after the side's own,
 * its texture runs as {@code u = uByS * s + uByT * t}, and v likewise, so it may be turned or mirrored.
 *
 * @param depth where the side lies along its own axis, from 0 to 1
 */
record Tile(Material material, float depth, int uByS, int uByT, int vByS, int vByT) {
    /** The tile of a quad that {@linkplain ModelQuad#isFullFace is a full face}. */
    static Tile of(ModelQuad quad) {
        int axis = quad.face().axis();
        int[] u = new int[4];
        int[] v = new int[4];
        for (int corner = 0; corner < 4; corner++) {
            float s = quad.positions()[3 * corner + (axis + 1) % 3];
            float t = quad.positions()[3 * corner + (axis + 2) % 3];
            u[(int) (s + 2 * t)] = (int) quad.uvs()[2 * corner];
            v[(int) (s + 2 * t)] = (int) quad.uvs()[2 * corner + 1];
        }
        return new Tile(quad.material(), quad.positions()[axis], u[1] - u[0], u[2] - u[0], v[1] - v[0], v[2] - v[0]);
    }
}
