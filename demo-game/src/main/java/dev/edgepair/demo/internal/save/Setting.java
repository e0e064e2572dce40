package dev.edgepair.demo.internal.save;

/** What the player can set in the menu: each a whole number in a range. */
public enum Setting {
    DISTANCE("distance", 2, 32, 1, 12),
    FIELD_OF_VIEW("fieldOfView", 30, 110, 5, 70),
    SENSITIVITY("sensitivity", 10, 300, 10, 100),
    RENDER_SCALE("renderScale", 25, 100, 5, 100),
    FRAME_CAP("frameCap", 30, 240, 15, 60);

    final String key;
    final int standard;
    private final int min;
    private final int max;
    private final int step;

    Setting(String key, int min, int max, int step, int standard) {
        this.key = key;
        this.min = min;
        this.max = max;
        this.step = step;
        this.standard = standard;
    }

    public int min() {
        return min;
    }

    public int max() {
        return max;
    }

    public int step() {
        return step;
    }

    public int clamp(int value) {
        return Math.max(min, Math.min(max, value));
    }
}
