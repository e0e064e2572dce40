package dev.edgepair.internal.pack.figure;

import dev.edgepair.internal.pack.model.FaceLight;
import dev.edgepair.internal.pack.model.Patch;
import dev.edgepair.internal.pack.sprite.Sprite;

/** A face of a figure, in blocks from the lowest corner of the cell that it stands in. */
public record FigureFace(Patch patch, Sprite sprite, int tint, FaceLight light, boolean twoSided) {}
