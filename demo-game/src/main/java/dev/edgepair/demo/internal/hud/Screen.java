package dev.edgepair.demo.internal.hud;

import dev.edgepair.demo.internal.window.InputKey;

/** A panel that stops play and takes the pointer. */
public interface Screen {
    void draw(Ui ui);

    /** The pointer is at this pixel, and is dragging if the left button is down. */
    void point(Ui ui, int x, int y, boolean dragging);

    /** The left button went down at this pixel. Returns whether that was on the screen's panel. */
    boolean click(Ui ui, int x, int y);

    void press(InputKey key);

    /** Returns whether the character was taken as text. */
    boolean type(char character);

    void scroll(int notches);
}
