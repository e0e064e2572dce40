package dev.edgepair.demo.internal.game.view;

import java.util.Locale;

/** How the picture is shown. All but the first compare the backend in use with another. */
public enum ViewMode {
    SINGLE,
    SIDE_BY_SIDE,
    WIPE,
    HEAT_MAP;

    public ViewMode next() {
        return values()[(ordinal() + 1) % values().length];
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
