package dev.edgepair.internal.pack.model;

import dev.edgepair.internal.world.Direction;
import org.jspecify.annotations.Nullable;

/**
 * How a face takes light.
 *
 * @param shadeAs the direction whose shade it has, or null for its own; up is no shade at all
 * @param emission the level of light that it shows even in the dark, from 0 to 15
 */
public record FaceLight(@Nullable Direction shadeAs, int emission) {
    public static final FaceLight USUAL = new FaceLight(null, 0);

    public boolean isShaded() {
        return shadeAs != Direction.UP;
    }

    public boolean sameAs(FaceLight other) {
        return shadeAs == other.shadeAs && emission == other.emission;
    }
}
