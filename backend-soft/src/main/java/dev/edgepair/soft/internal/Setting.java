package dev.edgepair.soft.internal;

import java.util.List;
import java.util.Locale;

/** The switches. The first choice of each is the default, and together those make the {@code patent} preset. */
enum Setting {
    PRESET("Sets every technique at once", "patent", "match", "1986", "fine"),
    WALK("Fill along the edge pair's segments, or along rows", "slant", "rows"),
    PAIR("Step the edges that touch the shortest, or the other two", "shortest", "other"),
    COUNT("How many segments a quad is divided into", "tight", "patent"),
    TRIM("Keep only dots whose pixel centre lies in the quad", "on", "off"),
    CENTRE("Correct each dot to its pixel's centre", "on", "off"),
    PERSPECTIVE("How texture coordinates run along a segment", "quadratic", "affine", "exact"),
    FILTER("How distant textures are antialiased", "per-channel", "nearest", "mip"),
    FREQUENCIES("Where each channel's frequency comes from", "stored", "compression", "runtime", "supplied"),
    CONTROLLER("What picks the channels to filter; off filters all", "reference", "independent", "off"),
    FIRST_FILTER("The average taken of a channel that aliases", "mip-box", "anisotropic", "isotropic", "area"),
    SECOND_FILTER("The filter that follows it", "bilinear", "point", "trilinear"),
    MAGNIFY("Texels larger than a pixel", "crisp", "smooth"),
    CHANNELS("The channels that are filtered apart", "ycbcra", "rgba"),
    SHOW("The picture, or dots a pixel, or the channels filtered", "color", "dots", "channels"),
    THREADS("How many threads draw"),
    SIMD(
            "Use vector instructions where they work; eager does not ease them in while the JIT warms up",
            "auto",
            "off",
            "eager");

    final String description;
    final List<String> choices;

    Setting(String description, String... choices) {
        this.description = description;
        this.choices = List.of(choices);
    }

    /** As users type it. */
    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether a preset sets it. */
    boolean isTechnique() {
        return compareTo(PRESET) > 0 && compareTo(SHOW) < 0;
    }
}
