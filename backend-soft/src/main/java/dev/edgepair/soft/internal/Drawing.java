package dev.edgepair.soft.internal;

import dev.edgepair.render.Draw;
import dev.edgepair.soft.internal.geometry.TileGrid;
import dev.edgepair.soft.internal.geometry.View;
import java.util.List;

/** One frame: what to draw, how it is seen, and the tiles that take it. */
record Drawing(List<Draw> draws, View view, TileGrid grid) {}
