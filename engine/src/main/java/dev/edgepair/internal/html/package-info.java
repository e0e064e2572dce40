/** Templates and the style that the report pages share. */
@NullMarked
package dev.edgepair.internal.html;

import org.jspecify.annotations.NullMarked;
