package dev.edgepair.demo.internal.window;

import java.nio.file.Path;

/** Hears what the player does, in the order it was done. */
public interface InputListener {
    /** @param millis when it went down, on a clock with no set zero; a slow frame does not shift it */
    void pressed(InputKey key, long millis);

    /** A key that types a character went down, or repeats. Returns whether it was taken as text, and so is no key. */
    boolean typed(char character);

    /** The key is still down, and the system repeats it. */
    void repeated(InputKey key);

    void released(InputKey key, long millis);

    /** The free pointer is now over this pixel of the picture. */
    void pointed(int x, int y);

    /** The captured mouse moved by so many of its own counts. */
    void turned(double right, double down);

    /** The wheel turned by whole notches; away from the player is positive. */
    void scrolled(int notches);

    /** A file or a folder was dropped on the window. */
    void dropped(Path path);

    void lostFocus();

    void closeRequested();
}
