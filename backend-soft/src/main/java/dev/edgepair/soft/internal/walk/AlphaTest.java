package dev.edgepair.soft.internal.walk;

import dev.edgepair.soft.internal.texture.Coverage;
import dev.edgepair.soft.internal.texture.TextureMemory;

/** Moves a batch of fragments into the tile, but for those that are hidden or whose texel is clear. */
public final class AlphaTest {
    private static final int HALF_ALPHA = 0x80;

    private final Visibility visibility;
    private final TextureMemory memory;
    private final Coverage coverage;

    public AlphaTest(Visibility visibility, TextureMemory memory, Coverage coverage) {
        this.visibility = visibility;
        this.memory = memory;
        this.coverage = coverage;
    }

    public void resolve(Fragments batch, boolean carriesCoordinates) {
        int[] addresses = coverage.locate(batch);
        int[] texels = memory.texels();
        int[] depth = visibility.depth;
        // Leaves make a branch here a coin toss, so the survivors are listed first, without one.
        int survivors = 0;
        for (int i = 0; i < batch.count; i++) {
            int opaque = (texels[addresses[i]] >>> 24 | batch.material[i]) & HALF_ALPHA;
            addresses[survivors] = i;
            survivors += opaque >> 7 & depth[batch.at[i]] - batch.depth[i] >>> 31;
        }
        for (int n = 0; n < survivors; n++) {
            int i = addresses[n];
            int at = batch.at[i];
            if (batch.depth[i] > depth[at]) {
                depth[at] = batch.depth[i];
                visibility.surface[at] = batch.surface[i];
                if (carriesCoordinates) {
                    visibility.u[at] = batch.u[i];
                    visibility.v[at] = batch.v[i];
                }
            }
        }
    }
}
