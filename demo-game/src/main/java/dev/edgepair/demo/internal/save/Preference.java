package dev.edgepair.demo.internal.save;

/** What the player can set in the menu: each a whole number in a range. A switch is 0 or 1, and stored as a boolean. */
public enum Preference {
    DISTANCE("distance", 2, 32, 1, 12),
    FIELD_OF_VIEW("fieldOfView", 30, 110, 5, 70),
    SENSITIVITY("sensitivity", 10, 300, 10, 100),
    RENDER_SCALE("renderScale", 25, 100, 5, 100),
    FRAME_CAP("frameCap", 30, 240, 15, 60),
    HOLD_FRAME_RATE("holdFrameRate", 0, 1, 1, 1),
    SHADOWS("shadows", 0, 1, 1, 0),
    CREATURES("creatures", 0, 1, 1, 1),
    TOUR_OFFERED("tourOffered", 0, 1, 1, 0);

    final String key;
    final int standard;
    private final int min;
    private final int max;
    private final int step;

    Preference(String key, int min, int max, int step, int standard) {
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

    boolean isSwitch() {
        return max == 1;
    }

    int clamp(int value) {
        return Math.max(min, Math.min(max, value));
    }
}
