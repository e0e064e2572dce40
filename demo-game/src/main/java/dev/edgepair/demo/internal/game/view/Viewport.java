package dev.edgepair.demo.internal.game.view;

import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.diff.Comparison;
import dev.edgepair.image.Image;
import dev.edgepair.render.Frame;
import dev.edgepair.render.FramePlan;
import dev.edgepair.render.Inspection;
import dev.edgepair.render.Renderer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Draws a plan on one backend or two, and lays the result out on the screen. The backend in use is on the right. A
 * pane is the part of the screen that shows one whole frame: half of it side by side, and otherwise all.
 */
public final class Viewport {
    private final Backends backends;
    private final Switchboard techniques;
    private final Renderer renderer;
    private final Map<String, Side> sides = new HashMap<>();
    private final Stretch stretch = new Stretch();
    private Image heat = new Image(1, 1);
    private ViewMode mode = ViewMode.SINGLE;
    private double wipe = 0.5;
    private double differing;
    private Size screen = new Size(1, 1);

    public Viewport(Backends backends, Switchboard techniques) {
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
    public Size fit(Image newScreen, double wanted) {
        screen = new Size(newScreen.width(), newScreen.height());
        double scale = Math.min(wanted, (double) Frame.MAX_SIDE / Math.max(paneWidth(), screen.height()));
        return new Size(Math.max(1, (int) Math.round(paneWidth() * scale)), Math.max(1, (int)
                Math.round(screen.height() * scale)));
    }

    /** @param mayLag whether a single view may show the frame before, while a GPU draws this one */
    public void draw(FramePlan plan, Image onto, boolean mayLag) {
        if (mode == ViewMode.SINGLE) {
            show(draw(plan, mayLag), onto, 0, 0, screen.width());
            return;
        }
        Image left = backends.on(backends.other().orElseThrow(), () -> draw(plan, false));
        // Last, so that the renderer can still inspect it.
        Image right = draw(plan, false);
        Comparison comparison = Comparison.of(left, right);
        differing = comparison.overShare();
        if (mode == ViewMode.HEAT_MAP) {
            if (heat.width() != right.width() || heat.height() != right.height()) {
                heat = new Image(right.width(), right.height());
            }
            comparison.differenceMap(heat);
            show(heat, onto, 0, 0, screen.width());
        } else {
            show(left, onto, 0, 0, seam());
            show(right, onto, screen.width() - paneWidth(), seam(), screen.width());
        }
    }

    private Image draw(FramePlan plan, boolean mayLag) {
        inUse().draw(renderer, plan, techniques.preset(), mayLag);
        return inUse().picture();
    }

    /** A copy of a side's picture of the latest plan, after which its time is that of a whole frame. */
    public Image finish(Side side, FramePlan latest) {
        return backends.on(side.backend(), () -> {
            side.catchUp(renderer, latest);
            return side.copyOfPicture();
        });
    }

    private void show(Image picture, Image onto, int left, int from, int to) {
        stretch.show(picture, onto, left, paneWidth(), from, to);
    }

    private Side sideOf(String backend) {
        return sides.computeIfAbsent(backend, Side::new);
    }

    /** What the backend in use would be called by {@link Side#label} if it drew now. */
    public String label() {
        return (renderer.backend() + " " + techniques.preset()).strip();
    }

    /** What the backend in use says of the middle pixel of the frame just drawn, with strokes in screen pixels. */
    public Optional<Inspection> inspectMiddle() {
        Image picture = inUse().picture();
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
        return sideOf(renderer.backend());
    }

    /** Up to date only in a comparing mode, like {@link #differing}. */
    public Side other() {
        return sideOf(backends.other().orElseThrow());
    }

    /** The share of the pixels in which the two pictures differ visibly. */
    public double differing() {
        return differing;
    }
}
