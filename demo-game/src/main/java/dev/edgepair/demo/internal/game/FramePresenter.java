package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.view.Side;
import dev.edgepair.demo.internal.game.view.ViewMode;
import dev.edgepair.demo.internal.game.view.Viewport;
import dev.edgepair.demo.internal.hud.ViewLabels.Timing;
import dev.edgepair.diff.Comparison;
import dev.edgepair.image.Image;
import dev.edgepair.render.FramePlan;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Puts frames on the screen, and measures what a change of renderer or preset does to the picture. For that it shows one
 * frame twice, before and after the change, and compares the two.
 */
final class FramePresenter {
    /** @param differing the share of the pixels that changed visibly */
    record Swap(Timing before, double differing) {}

    private static final double REPORT_SECONDS = 5;

    private final Session session;
    private final Viewport viewport;
    private @Nullable FramePlan plan;
    private @Nullable Whereabouts planned;
    private @Nullable Side drewLast;
    private Optional<Swap> swap = Optional.empty();
    private double reportSeconds;

    FramePresenter(Session session) {
        this.session = session;
        viewport = session.viewport;
    }

    /** Draws the last frame again if the renderer has changed since, and returns whether it did. */
    boolean repeatAfterSwap(Image screen) {
        Side old = drewLast;
        FramePlan last = plan;
        if (old == null || last == null || old.label().equals(viewport.label())) {
            return false;
        }
        if (viewport.mode() != ViewMode.SINGLE || !session.place().equals(planned)) {
            swap = Optional.empty();
            return false;
        }
        Image before = viewport.finish(old, last);
        var timing = new Timing(old.name(), old.millis());
        show(last, screen, false);
        swap = Optional.of(new Swap(
                timing, Comparison.of(before, viewport.inUse().picture()).overShare()));
        reportSeconds = REPORT_SECONDS;
        return true;
    }

    /** @param mayLag see {@link Viewport#draw}. A reported time must be a whole frame's, so none lags meanwhile. */
    void show(FramePlan next, Image screen, boolean mayLag) {
        viewport.draw(next, screen, mayLag && swap.isEmpty());
        plan = next;
        planned = session.place();
        drewLast = viewport.inUse();
    }

    /** Call it before the last frame's meshes may be closed, if no frame is to follow at once. */
    void forget() {
        plan = null;
    }

    void advance(double seconds) {
        reportSeconds -= seconds;
        swap = swap.filter(shown -> reportSeconds > 0);
    }

    /** The latest swap, for a few seconds. */
    Optional<Swap> swap() {
        return swap;
    }
}
