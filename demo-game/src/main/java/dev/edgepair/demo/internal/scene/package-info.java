/** What a command draws: a built-in scene, a build or a world. */
@NullMarked
package dev.edgepair.demo.internal.scene;

import org.jspecify.annotations.NullMarked;
