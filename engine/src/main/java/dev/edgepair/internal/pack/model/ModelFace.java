package dev.edgepair.internal.pack.model;

import dev.edgepair.internal.pack.source.ResourceId;
import dev.edgepair.internal.world.Direction;
import org.jspecify.annotations.Nullable;

/**
 * A model's face in its final place in the block.
 *
 * @param blended whether the model asks for its texture to be translucent
 */
public record ModelFace(
        Patch patch,
        ResourceId texture,
        boolean blended,
        boolean tinted,
        @Nullable Direction cullFace,
        FaceLight light) {}
