package dev.edgepair.demo.internal.options;

/** A mixin whose options are listed together in {@code --help}. */
public interface OptionGroup {
    String heading();
}
