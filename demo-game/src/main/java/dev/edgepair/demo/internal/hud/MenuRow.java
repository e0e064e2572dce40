package dev.edgepair.demo.internal.hud;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** One line of the {@link Menu}, with its value as it is now. */
public sealed interface MenuRow {
    String label();

    String description();

    /** Moves to the next value, or the one before if {@code by} is −1. */
    default void step(int by) {}

    /** The title of the rows below it. It cannot be chosen. */
    record SectionTitle(String label) implements MenuRow {
        @Override
        public String description() {
            return "";
        }
    }

    /** A row that has no effect at present. It can still be changed. */
    record Dimmed(MenuRow row, String reason) implements MenuRow {
        @Override
        public String label() {
            return row.label();
        }

        @Override
        public String description() {
            return row.description();
        }

        @Override
        public void step(int by) {
            row.step(by);
        }
    }

    /** Takes typed text while it is chosen, and acts on Enter. */
    record Field(String label, String description, TypedText text, Runnable action) implements MenuRow {}

    /** @param note shown at the right */
    record Button(String label, String description, String note, Runnable action) implements MenuRow {}

    /** @param value may be none of the choices, and then a step leads to the first or the last */
    record Selector(String label, String description, List<String> choices, String value, Consumer<String> setter)
            implements MenuRow {
        @Override
        public void step(int by) {
            int at = choices.indexOf(value);
            setter.accept(choices.get(Math.floorMod(at < 0 ? Math.min(by, 0) : at + by, choices.size())));
        }
    }

    /** @param shown the value with its unit */
    record Slider(String label, String description, Range range, int value, String shown, IntConsumer setter)
            implements MenuRow {
        @Override
        public void step(int by) {
            setter.accept(range.nearest(value + by * range.step()));
        }

        double share() {
            return Math.min(1, Math.max(0, (value - range.min()) / (double) (range.max() - range.min())));
        }

        void slideTo(double share) {
            setter.accept(range.nearest(range.min() + share * (range.max() - range.min())));
        }
    }

    record Range(int min, int max, int step) {
        int nearest(double value) {
            return Math.max(min, Math.min(max, min + step * (int) Math.round((value - min) / step)));
        }
    }
}
