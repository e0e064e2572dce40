package dev.edgepair.demo.internal.tour;

import dev.edgepair.world.Packs;

/** The tour's stops in order, and what is said at each: first over the wipe, and then over the working. */
enum Technique {
    EDGE_PAIR(
            "Edge-pair interpolation",
            "two triangles",
            "edge pair",
            "Each cloth is one twisted quad. Cut into two triangles it creases along a diagonal; drawn whole, it curves.",
            "Here is one quad, slowed right down. The red and blue edges step together, and each step draws one segment"
                    + " between them."),
    ADDER(
            "One adder, two register files",
            "no cut",
            "one more number",
            "One adder steps every number that an edge carries, so one more is nearly free. Add the distance to a plane,"
                    + " and the house opens.",
            "The adder takes each value in turn and adds its increment. Where the last one is below zero, the wall is not"
                    + " drawn."),
    PERSPECTIVE(
            "Quadratic perspective",
            "even steps",
            "a parabola",
            "Watch the lines on the floor and walls. With even steps through the texture they bend and swim; a parabola"
                    + " holds them straight.",
            "Exact perspective takes a division at every pixel, and a parabola only additions. Bright pixels are those"
                    + " that differ from the exact picture."),
    BANKS(
            "Banked repeat addressing",
            "no mask",
            "masked",
            "Each wall is one quad, and all patterns share one memory. Without a mask a wall runs on into other patterns;"
                    + " with it, the bricks repeat.",
            "Follow the marker over the house. Its address takes the low bits from its place on the quad, and the high"
                    + " bits from the bank in use."),
    CHANNELS(
            "Per-channel antialiasing",
            "one texel a pixel",
            "filtered",
            "Look at the far end of the street. With one texel for each pixel it sparkles; averaged over all that the"
                    + " pixel covers, it holds still.",
            "Brightness and colour are averaged apart, and only where they would sparkle. The tints show how many"
                    + " channels each pixel needed.");

    final String title;
    final String off;
    final String on;
    final String overWipe;
    final String overWorking;

    Technique(String title, String off, String on, String overWipe, String overWorking) {
        this.title = title;
        this.off = off;
        this.on = on;
        this.overWipe = overWipe;
        this.overWorking = overWorking;
    }

    Stop open(Packs packs) {
        return switch (this) {
            case EDGE_PAIR -> new EdgePairStop(packs);
            case ADDER -> new AdderStop(packs);
            case PERSPECTIVE -> new PerspectiveStop(packs);
            case BANKS -> new BankStop(packs);
            case CHANNELS -> new FilterStop(packs);
        };
    }
}
