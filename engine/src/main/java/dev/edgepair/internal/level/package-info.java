/** A live world, its meshes about a camera, and the sky over it. */
@NullMarked
package dev.edgepair.internal.level;

import org.jspecify.annotations.NullMarked;
