/** Text and flat shapes, drawn over a picture. */
@NullMarked
package dev.edgepair.demo.internal.text;

import org.jspecify.annotations.NullMarked;
