package dev.edgepair.demo.internal.game.view;

import dev.edgepair.image.Image;
import dev.edgepair.render.Frame;
import dev.edgepair.render.FramePlan;
import dev.edgepair.render.PendingFrame;
import dev.edgepair.render.Renderer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One backend's latest picture, and how long its frames take. The picture's memory is reused from frame to frame. */
public final class Side {
    /** The weight of the latest frame in the running mean, which keeps the figure still enough to read. */
    private static final double SMOOTHING = 0.15;

    private final String backend;
    private Image picture = new Image(1, 1);
    private @Nullable Frame frame;
    private @Nullable PendingFrame underWay;
    private String preset = "";
    private boolean overlapped;
    private double millis;
    private double latestMillis;

    Side(String backend) {
        this.backend = backend;
    }

    /** @param mayLag whether the picture may be of the frame before, so that a GPU draws this one meanwhile */
    void draw(Renderer renderer, FramePlan plan, String newPreset, boolean mayLag) {
        Frame next = plan.frame();
        boolean resized = picture.width() != next.width() || picture.height() != next.height();
        if (resized) {
            picture = new Image(next.width(), next.height());
        }
        long start = System.nanoTime();
        PendingFrame submitted = renderer.submit(plan);
        boolean lags = mayLag && !resized && submitted.overlaps();
        PendingFrame finished = lags ? underWay : submitted;
        underWay = lags ? submitted : null;
        if (finished != null) {
            finished.readColor(picture.pixels());
            frame = finished.frame();
            record((System.nanoTime() - start) / 1e6, newPreset, lags);
        }
    }

    private void record(double took, String newPreset, boolean lags) {
        // A first frame that compiled shaders or kernels must not linger in the mean.
        boolean fresh = millis == 0 || !newPreset.equals(preset) || lags != overlapped || took < millis / 3;
        millis = fresh ? took : millis + (took - millis) * SMOOTHING;
        latestMillis = took;
        preset = newPreset;
        overlapped = lags;
    }

    /** Makes the picture that of the latest plan, and the time that of a whole frame, if they lag. */
    void catchUp(Renderer renderer, FramePlan latest) {
        if (underWay != null) {
            underWay.readColor(picture.pixels());
            draw(renderer, latest, preset, false);
        }
    }

    /** Whether the time is only the wait for a frame that was drawn while the game went on. */
    public boolean isOverlapped() {
        return overlapped;
    }

    public Image picture() {
        return picture;
    }

    public Image copyOfPicture() {
        return new Image(picture.width(), picture.height(), picture.pixels().clone());
    }

    /** What the picture shows. */
    public Frame frame() {
        return Objects.requireNonNull(frame);
    }

    public String backend() {
        return backend;
    }

    /** The backend's name, and its preset if it has one. */
    public String label() {
        return (backend + " " + preset).strip();
    }

    /** The same in plain words. */
    public String name() {
        return Backends.inWords(backend) + (preset.isEmpty() ? "" : " (" + preset + ")");
    }

    /** The mean time for which the game has lately waited for a picture. */
    public double millis() {
        return millis;
    }

    public double latestMillis() {
        return latestMillis;
    }
}
