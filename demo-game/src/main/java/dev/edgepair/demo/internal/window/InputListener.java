package dev.edgepair.demo.internal.window;

/** Hears what the player does, in the order it was done. */
public interface InputListener {
    /** @param millis when it went down, on a clock with no set zero; a slow frame does not shift it */
    void pressed(Key key, long millis);

    /** The key is still down, and the system repeats it. */
    void repeated(Key key);

    void released(Key key);

    /** The free pointer is now over this pixel of the picture. */
    void pointed(int x, int y);

    /** The captured mouse moved by so many of its own counts. */
    void turned(double right, double down);

    /** The wheel turned by whole notches; away from the player is positive. */
    void scrolled(int notches);

    void lostFocus();

    void closeRequested();
}
