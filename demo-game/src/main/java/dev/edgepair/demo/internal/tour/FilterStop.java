package dev.edgepair.demo.internal.tour;

import static dev.edgepair.demo.internal.tour.Board.LINE;
import static dev.edgepair.demo.internal.tour.Board.MARGIN;

import dev.edgepair.diff.Comparison;
import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.Packs;
import java.util.List;
import java.util.Locale;

/** A creep down a paved street, unfiltered and filtered, and then which channels the controller chose. */
final class FilterStop extends Stop {
    /** The truth has this many samples along each side of a pixel. */
    private static final int SAMPLES = 8;

    /** The side of the patch that is measured against it. */
    private static final int PATCH = 48;

    private static final int KERB = 12;

    private record Tint(int color, String meaning) {}

    private static final List<Tint> KEY = List.of(
            new Tint(0xFF484848, "none: the texels are large"),
            new Tint(0xFFD84848, "brightness alone"),
            new Tint(0xFFD8D848, "brightness and blueness"),
            new Tint(0xFFD848D8, "brightness and redness"),
            new Tint(0xFFD8D8D8, "all three"));

    private final Grounds grounds;

    FilterStop(Packs packs) {
        grounds = new Grounds(renderer, packs);
        int far = Grounds.HORIZON;
        grounds.pave(-far, -far, -KERB, far, "grass_block");
        grounds.pave(-KERB, -far, -5, far, "cobblestone");
        grounds.pave(-5, -far, 5, far, "bricks");
        grounds.pave(5, -far, KERB, far, "cobblestone");
        grounds.pave(KERB, -far, far, far, "grass_block");
        for (int z = 28; z < 110; z += 16) {
            grounds.tree(-KERB - 4, z, 6);
            grounds.tree(KERB + 3, z, 6);
        }
    }

    private static Camera camera(double seconds) {
        return Camera.at(0.3, 3 + 4 * approach(seconds), 0.25 * seconds, 4 * sway(seconds), 13)
                .withFov(50);
    }

    /** Some way down the street. */
    private static Spot spot(Image picture, double seconds) {
        return Spot.of(
                Grounds.frame(camera(seconds), picture),
                new Vec3(0.3, 0, camera(seconds).z() + 19));
    }

    @Override
    Spot contrast(Image off, Image on, double seconds) {
        Frame frame = Grounds.frame(camera(seconds), on);
        drawWith("filter", "nearest", frame, grounds.draws(frame), off);
        draw(frame, grounds.draws(frame), on);
        return spot(on, seconds);
    }

    @Override
    int magnification() {
        return 4;
    }

    @Override
    Figure measure(Image off, Image on, double seconds) {
        int side = Math.min(PATCH, Math.min(on.width(), on.height()) / 2 + 1);
        Spot spot = spot(on, seconds);
        int left = Math.max(Math.min(spot.column() - side / 2, on.width() - side), 0);
        int top = Math.max(Math.min(spot.row() - side / 2, on.height() - side), 0);
        Frame large = Grounds.frame(camera(seconds), SAMPLES * on.width(), SAMPLES * on.height())
                .crop(SAMPLES * left, SAMPLES * top, SAMPLES * side, SAMPLES * side);
        var samples = new Image(large.width(), large.height());
        drawWith("filter", "nearest", large, grounds.draws(large), samples);
        Image truth = samples.averagedDown(SAMPLES);
        double gain = Comparison.of(truth, patch(on, left, top, side)).psnr()
                - Comparison.of(truth, patch(off, left, top, side)).psnr();
        return new Figure(
                String.format(Locale.ROOT, "%.1f times", StrictMath.pow(10, gain / 20)),
                "less error in the magnifier, against " + SAMPLES * SAMPLES + " samples a pixel");
    }

    private static Image patch(Image picture, int left, int top, int side) {
        var patch = new Image(side, side);
        for (int y = 0; y < side; y++) {
            System.arraycopy(picture.pixels(), (top + y) * picture.width() + left, patch.pixels(), y * side, side);
        }
        return patch;
    }

    @Override
    boolean isStepped() {
        return false;
    }

    @Override
    Figure explain(Board board, double seconds) {
        Frame frame = Grounds.frame(camera(ACT_SECONDS + seconds), board.image);
        drawWith("show", "channels", frame, grounds.draws(frame), board.image);
        double skipped = 1 - (double) counter("textureReads") / counter("textureReadsUnskipped");
        drawKey(board);
        return new Figure(Figure.percent(skipped), "fewer reads of memory than if every channel were averaged");
    }

    private static void drawKey(Board board) {
        board.fill(MARGIN, MARGIN, 190, (KEY.size() + 1) * LINE + 2 * MARGIN - 3, Board.PANEL);
        board.text(2 * MARGIN, 2 * MARGIN, Board.INK, "Channels averaged");
        for (int i = 0; i < KEY.size(); i++) {
            int y = 2 * MARGIN + (i + 1) * LINE;
            board.fill(2 * MARGIN, y, 12, 7, KEY.get(i).color);
            board.text(2 * MARGIN + 18, y, Board.FAINT, KEY.get(i).meaning);
        }
    }

    @Override
    public void close() {
        grounds.close();
        super.close();
    }
}
