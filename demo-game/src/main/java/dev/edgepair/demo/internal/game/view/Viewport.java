package dev.edgepair.demo.internal.game.view;

import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.diff.Comparison;
import dev.edgepair.image.Image;
import dev.edgepair.render.Frame;
import dev.edgepair.render.FramePlan;
import dev.edgepair.render.Inspection;
import dev.edgepair.render.Renderer;
import java.util.List;
import java.util.Optional;

/**
 * Draws a plan on one backend or two, and lays the result out on the screen. The backend in use is on the right. A
 * pane is the part of the screen that shows one whole frame: half of it side by side, and otherwise all.
 */
public final class Viewport {
    private final Backends backends;
    private final Techniques techniques;
    private final Renderer renderer;
    private final Side inUse = new Side();
    private final Side other = new Side();
    private Image heat = new Image(1, 1);
    private ViewMode mode = ViewMode.SINGLE;
    private double wipe = 0.5;
    private double psnr;
    private Size screen = new Size(1, 1);

    public Viewport(Backends backends, Techniques techniques) {
        this.backends = backends;
        this.techniques = techniques;
        renderer = backends.renderer();
    }

    /** Stays single if no second backend runs here. */
    public void setMode(ViewMode wanted) {
        mode = wanted == ViewMode.SINGLE || backends.other().isPresent() ? wanted : ViewMode.SINGLE;
    }

    public void moveWipe(double shareOfWidth) {
        wipe = Math.max(0, Math.min(1, wipe + shareOfWidth));
    }

    /** Takes the screen's size, and returns that of the frames to draw for it. */
    public Size fit(Image newScreen, int scalePercent) {
        screen = new Size(newScreen.width(), newScreen.height());
        double scale = Math.min(scalePercent / 100.0, (double) Frame.MAX_SIDE / Math.max(paneWidth(), screen.height()));
        return new Size(Math.max(1, (int) (paneWidth() * scale)), Math.max(1, (int) (screen.height() * scale)));
    }

    public void draw(FramePlan plan, Image onto) {
        if (mode != ViewMode.SINGLE) {
            backends.on(backends.other().orElseThrow(), () -> draw(other, plan));
        }
        // Last, so that the renderer can still inspect it.
        Image right = draw(inUse, plan);
        if (mode == ViewMode.SINGLE) {
            show(right, onto, 0, 0, screen.width());
            return;
        }
        Comparison comparison = Comparison.of(other.picture(), right);
        psnr = comparison.psnr();
        if (mode == ViewMode.HEAT_MAP) {
            if (heat.width() != right.width() || heat.height() != right.height()) {
                heat = new Image(right.width(), right.height());
            }
            comparison.differenceMap(heat);
            show(heat, onto, 0, 0, screen.width());
        } else {
            show(other.picture(), onto, 0, 0, seam());
            show(right, onto, screen.width() - paneWidth(), seam(), screen.width());
        }
    }

    private Image draw(Side side, FramePlan plan) {
        side.draw(renderer, plan, techniques.label());
        return side.picture();
    }

    /** Stretches a picture over the pane that starts at {@code left}, but only in the columns {@code from} to {@code to}. */
    private void show(Image picture, Image onto, int left, int from, int to) {
        int[] source = picture.pixels();
        int[] target = onto.pixels();
        long step = ((long) picture.width() << 32) / paneWidth();
        int lastRow = -1;
        for (int y = 0; y < onto.height(); y++) {
            int row = (2 * y + 1) * picture.height() / (2 * onto.height());
            int at = y * onto.width();
            if (picture.width() == paneWidth()) {
                System.arraycopy(source, row * picture.width() + from - left, target, at + from, to - from);
            } else if (row == lastRow) {
                System.arraycopy(target, at - onto.width() + from, target, at + from, to - from);
            } else {
                long column = ((long) row * picture.width() << 32) + (from - left) * step + step / 2;
                for (int x = from; x < to; x++, column += step) {
                    target[at + x] = source[(int) (column >> 32)];
                }
            }
            lastRow = row;
        }
    }

    /** What the backend in use says of the middle pixel of the frame just drawn, with strokes in screen pixels. */
    public Optional<Inspection> inspectMiddle() {
        Image picture = inUse.picture();
        float across = (float) paneWidth() / picture.width();
        float down = (float) screen.height() / picture.height();
        int left = screen.width() - paneWidth();
        return renderer.inspect(picture.width() / 2, picture.height() / 2)
                .map(found -> new Inspection(
                        found.lines(),
                        found.strokes().stream()
                                .map(line -> new Inspection.Stroke(
                                        left + line.x0() * across,
                                        line.y0() * down,
                                        left + line.x1() * across,
                                        line.y1() * down,
                                        line.argb()))
                                .toList()));
    }

    public int paneWidth() {
        return mode == ViewMode.SIDE_BY_SIDE ? (screen.width() + 1) / 2 : screen.width();
    }

    public List<Integer> paneLefts() {
        return mode == ViewMode.SIDE_BY_SIDE ? List.of(0, seam()) : List.of(0);
    }

    /** The screen column at which one backend's picture gives way to the other's. */
    public int seam() {
        return mode == ViewMode.WIPE ? (int) (wipe * screen.width()) : screen.width() / 2;
    }

    public ViewMode mode() {
        return mode;
    }

    public Side inUse() {
        return inUse;
    }

    /** Up to date only in a comparing mode, like {@link #psnr}. */
    public Side other() {
        return other;
    }

    public double psnr() {
        return psnr;
    }
}
