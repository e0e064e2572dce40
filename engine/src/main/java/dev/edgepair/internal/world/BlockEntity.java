package dev.edgepair.internal.world;

import java.util.List;

/**
 * What shows of a block beyond its state, in one form for every version. Dyes go by the game's sixteen names, such as
 * {@code light_blue}. Immutable.
 */
public sealed interface BlockEntity {
    /** The writing on a standing, wall or hanging sign. */
    record Writing(SignText front, SignText back) implements BlockEntity {}

    /** A banner's patterns, from the cloth outwards. The cloth's own colour is in the block's name. */
    record Heraldry(List<BannerLayer> layers) implements BlockEntity {}

    /** @param pattern with its namespace: {@code minecraft:stripe_top} */
    record BannerLayer(String pattern, String dye) {}

    /** The four items that a decorated pot was made of: back, left, right and front. A plain side is a brick. */
    record Sherds(List<String> items) implements BlockEntity {}
}
