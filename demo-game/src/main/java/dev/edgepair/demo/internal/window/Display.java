package dev.edgepair.demo.internal.window;

import dev.edgepair.image.Image;

/** Where the game shows its pictures and gets its input. */
public interface Display {
    /** Reports all waiting input, and settles the size until the next call. */
    void poll(InputListener listener);

    /** In pixels, whatever their density; 0 while nothing can be seen. */
    int width();

    /** In pixels, whatever their density; 0 while nothing can be seen. */
    int height();

    /** How many pixels the desktop gives to what is one pixel on an ordinary display, along a side. */
    double scale();

    KeyLayout layout();

    /** Shows a picture of the present size. */
    void present(Image picture);

    void setTitle(String title);

    /** Offers the desktop an icon. Some Wayland desktops refuse it, which is harmless. */
    void setIcon(Image icon);

    /** Hides the pointer and reports its movement as turning, or lets it go. */
    void captureMouse(boolean captured);

    void toggleFullScreen();
}
