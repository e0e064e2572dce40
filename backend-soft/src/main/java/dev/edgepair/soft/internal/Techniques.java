package dev.edgepair.soft.internal;

import dev.edgepair.soft.internal.shade.Show;
import dev.edgepair.soft.internal.texture.FilterOptions;
import dev.edgepair.soft.internal.walk.WalkOptions;

/** The switches that decide a frame's pixels. */
record Techniques(WalkOptions walk, FilterOptions filter, Show show) {}
