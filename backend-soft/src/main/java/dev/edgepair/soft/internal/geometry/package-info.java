/** Stage 1: bins meshes into tiles, then transforms, culls and clips their quads. */
@NullMarked
package dev.edgepair.soft.internal.geometry;

import org.jspecify.annotations.NullMarked;
