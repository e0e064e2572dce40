package dev.edgepair.demo.internal.hud;

/** A rectangle in a {@link Ui}'s units. */
record HudBox(int x, int y, int width, int height) {
    int right() {
        return x + width;
    }

    int bottom() {
        return y + height;
    }

    int middleX() {
        return x + width / 2;
    }

    HudBox inset(int margin) {
        return new HudBox(x + margin, y + margin, width - 2 * margin, height - 2 * margin);
    }

    boolean overlaps(HudBox other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }

    boolean contains(int pointX, int pointY) {
        return pointX >= x && pointX < right() && pointY >= y && pointY < bottom();
    }
}
