package dev.edgepair.internal.pack.model;

import dev.edgepair.internal.pack.source.ResourceId;
import dev.edgepair.internal.world.Direction;
import org.jspecify.annotations.Nullable;

/** A model's face in its final place in the block. */
public record ModelFace(
        Patch patch,
        ResourceId texture,
        boolean tinted,
        @Nullable Direction cullFace,
        boolean shade) {}
