package dev.edgepair.testing;

import dev.edgepair.render.Frame;
import dev.edgepair.render.Pick;
import dev.edgepair.render.PickMap;
import dev.edgepair.render.Renderer;
import dev.edgepair.testing.Triangle.Hit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds where the quad that a renderer names at a pixel is not one that the {@link RayCaster} sees there. */
record PickJudge(RayCaster ideal, Tolerance tolerance, Frame frame, Renderer renderer) {
    /** One pixel in this many is also picked alone. */
    private static final int ALONE = 1531;

    private static final double CLOSE = 1e-4;

    List<String> faults() {
        List<String> faults = new ArrayList<>();
        PickMap picks = renderer.pickAll();
        for (int i = 0; i < frame.width() * frame.height(); i++) {
            int x = i % frame.width();
            int y = i / frame.width();
            Optional<Pick> found = picks.at(x, y);
            if (!isSeen(found, x, y)) {
                faults.add("at " + x + "," + y + " the pick is " + describe(found));
            } else if (i % ALONE == ALONE / 2 && !isSeen(renderer.pick(x, y), x, y)) {
                faults.add("at " + x + "," + y + " the pick of one pixel is " + describe(renderer.pick(x, y)));
            }
        }
        return faults;
    }

    private boolean isSeen(Optional<Pick> found, int x, int y) {
        RayCaster.Sample centre = ideal.sample(x, y, 0, 0);
        Hit hit = centre.nearest();
        if (names(found, hit)) {
            return hit == null || lies(found.orElseThrow(), hit.triangle(), centre.depth());
        }
        for (int i = 0; i < 9; i++) {
            int column = i % 3 - 1;
            int row = i / 3 - 1;
            RayCaster.Sample beside = ideal.sample(x, y, column * tolerance.slack(), row * tolerance.slack());
            if (names(found, beside.nearest())) {
                return true;
            }
        }
        return false;
    }

    private static boolean names(Optional<Pick> found, @Nullable Hit hit) {
        return hit == null
                ? found.isEmpty()
                : found.filter(pick -> pick.entry() == hit.triangle().part && pick.quad() == hit.triangle().quad)
                        .isPresent();
    }

    private boolean lies(Pick pick, Triangle triangle, double depth) {
        double found = frame.camera()
                .forward()
                .dot(
                        pick.point().x() - frame.camera().x(),
                        pick.point().y() - frame.camera().y(),
                        pick.point().z() - frame.camera().z());
        return Math.abs(found / depth - 1) < CLOSE
                && triangle.normalTowardCamera().equals(pick.normal(), CLOSE);
    }

    private static String describe(Optional<Pick> found) {
        return found.map(pick -> "quad " + pick.quad() + " of entry " + pick.entry() + ", facing " + pick.normal())
                .orElse("nothing");
    }
}
