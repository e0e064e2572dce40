package dev.edgepair.internal.pack.figure;

import java.util.Locale;

/** The game's sixteen dyes, as they colour cloth and as they colour writing. */
enum DyeColor {
    WHITE(0xF9FFFE, 0xFFFFFF),
    ORANGE(0xF9801D, 0xFF681F),
    MAGENTA(0xC74EBD, 0xFF00FF),
    LIGHT_BLUE(0x3AB3DA, 0x9AC0CD),
    YELLOW(0xFED83D, 0xFFFF00),
    LIME(0x80C71F, 0xBFFF00),
    PINK(0xF38BAA, 0xFF69B4),
    GRAY(0x474F52, 0x808080),
    LIGHT_GRAY(0x9D9D97, 0xD3D3D3),
    CYAN(0x169C9C, 0x00FFFF),
    PURPLE(0x8932B8, 0xA020F0),
    BLUE(0x3C44AA, 0x0000FF),
    BROWN(0x835432, 0x8B4513),
    GREEN(0x5E7C16, 0x00FF00),
    RED(0xB02E26, 0xFF0000),
    BLACK(0x1D1D21, 0x000000);

    final int cloth;
    final int ink;

    DyeColor(int cloth, int ink) {
        this.cloth = 0xFF000000 | cloth;
        this.ink = 0xFF000000 | ink;
    }

    /** Black for a name that is no dye's. */
    static DyeColor named(String name) {
        for (DyeColor dye : values()) {
            if (dye.word().equals(name)) {
                return dye;
            }
        }
        return BLACK;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
