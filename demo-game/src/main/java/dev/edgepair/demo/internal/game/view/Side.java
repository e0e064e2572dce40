package dev.edgepair.demo.internal.game.view;

import dev.edgepair.image.Image;
import dev.edgepair.render.FramePlan;
import dev.edgepair.render.Renderer;

/** One backend's latest picture, and how long its frames take. The picture's memory is reused from frame to frame. */
public final class Side {
    /** The weight of the latest frame in the running mean, which keeps the figure still enough to read. */
    private static final double SMOOTHING = 0.15;

    private Image picture = new Image(1, 1);
    private String backend = "";
    private String label = "";
    private double millis;

    void draw(Renderer renderer, FramePlan plan, String newLabel) {
        if (picture.width() != plan.frame().width()
                || picture.height() != plan.frame().height()) {
            picture = new Image(plan.frame().width(), plan.frame().height());
        }
        long start = System.nanoTime();
        renderer.draw(plan);
        double took = (System.nanoTime() - start) / 1e6;
        renderer.readColor(picture.pixels());
        // A first frame that compiled shaders or kernels must not linger in the mean.
        boolean fresh = !newLabel.equals(label) || took < millis / 3;
        millis = fresh ? took : millis + (took - millis) * SMOOTHING;
        backend = renderer.backend();
        label = newLabel;
    }

    public Image picture() {
        return picture;
    }

    public String backend() {
        return backend;
    }

    /** The backend's name, and its preset if it has one. */
    public String label() {
        return label;
    }

    /** The time to the last pixel, without reading the picture back. */
    public double millis() {
        return millis;
    }
}
