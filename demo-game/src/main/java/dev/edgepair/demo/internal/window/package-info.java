/** The SDL window: shows finished pictures and reports input. It needs no OpenGL. */
@NullMarked
package dev.edgepair.demo.internal.window;

import org.jspecify.annotations.NullMarked;
