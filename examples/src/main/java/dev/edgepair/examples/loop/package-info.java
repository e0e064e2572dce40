/** The software backend inside an application's own LWJGL loop. */
@NullMarked
package dev.edgepair.examples.loop;

import org.jspecify.annotations.NullMarked;
