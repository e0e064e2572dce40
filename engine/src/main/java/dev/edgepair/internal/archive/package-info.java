/** One way to read a tree of files, whether it is a folder or a zip. Nothing is written or unpacked to disk. */
@NullMarked
package dev.edgepair.internal.archive;

import org.jspecify.annotations.NullMarked;
