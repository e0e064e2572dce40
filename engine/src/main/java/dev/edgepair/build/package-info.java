/** Pictures of schematics, voxel models and worlds. */
@NullMarked
package dev.edgepair.build;

import org.jspecify.annotations.NullMarked;
