package dev.edgepair.demo.internal.tour;

import dev.edgepair.diff.Comparison;
import dev.edgepair.image.Image;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Mesh;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Texture;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.Packs;
import java.util.List;

/** Three twisting cloths of one quad each, and then a flat kite that fills segment by segment. */
final class EdgePairStop extends Stop {
    private static final Vec3 CENTRE = new Vec3(0.5, 4.6, 0.5);
    private static final double TOP = 9;
    private static final double HEM = 2;
    private static final double HALF_WIDTH = 2;
    private static final double SPACING = 5.2;

    /** In radians, from the beam to the hem. */
    private static final double[] TWISTS = {1, -2.35, 2.1};

    private static final int[][] WHOLE = {{0, 1, 2, 3}};

    /** A triangle is a quad that repeats a corner. */
    private static final int[][] HALVES = {{0, 1, 2, 2}, {0, 2, 3, 3}};

    private static final float[][] KITE = {{-5.5f, 2.4f}, {3.5f, 1.4f}, {2.2f, 8.2f}, {-4.4f, 6.6f}};
    private static final double STEPS_A_SECOND = 5;
    private static final int DOT_ZOOM = 6;

    private final Grounds grounds;
    private final List<Material> cloths = List.of(chequer(0xFFD8343C), chequer(0xFF2F5FD0), chequer(0xFFE08A14));
    private final Mesh kite;
    private Mesh hanging;
    private Image whole = new Image(1, 1);

    EdgePairStop(Packs packs) {
        grounds = new Grounds(renderer, packs);
        grounds.meadow();
        grounds.fill(-10, 0, -3, 10, 0, 3, "stone_bricks");
        grounds.fill(-9, 1, 0, -9, 8, 0, "spruce_log");
        grounds.fill(9, 1, 0, 9, 8, 0, "spruce_log");
        grounds.fill(-10, 9, 0, 10, 9, 0, "spruce_slab");
        grounds.tree(-19, -14, 6);
        grounds.tree(17, -20, 7);
        grounds.tree(27, -12, 5);
        hanging = renderer.upload(cloths(0, WHOLE));
        QuadsBuilder flat = Quads.builder().quad(cloths.get(1));
        for (float[] corner : KITE) {
            flat.corner(corner[0], corner[1], 4, corner[0] / 8, -corner[1] / 8);
        }
        kite = renderer.upload(flat.build());
    }

    private static Material chequer(int color) {
        var image = new Image(32, 32);
        for (int v = 0; v < image.height(); v++) {
            for (int u = 0; u < image.width(); u++) {
                image.set(u, v, (u / 4 + v / 4) % 2 == 0 ? 0xFFFAF0D8 : color);
            }
        }
        return Material.of(Texture.of("tour/chequer", image), Layer.SOLID).bothSides();
    }

    /** Each hangs straight from the beam, while its hem turns. */
    private Quads cloths(double seconds, int[][] pieces) {
        QuadsBuilder quads = Quads.builder();
        for (int i = 0; i < cloths.size(); i++) {
            double twist = TWISTS[i] + 0.3 * sway(2 * seconds + 4 * i);
            for (int[] piece : pieces) {
                quads.quad(cloths.get(i));
                for (int corner : piece) {
                    boolean low = corner < 2;
                    double side = corner == 1 || corner == 2 ? HALF_WIDTH : -HALF_WIDTH;
                    double turn = low ? twist : 0;
                    quads.corner(
                            (float) (CENTRE.x() + (i - 1) * SPACING + side * StrictMath.cos(turn)),
                            (float) (low ? HEM : TOP),
                            (float) (CENTRE.z() + side * StrictMath.sin(turn)),
                            side > 0 ? 0.75f : 0,
                            low ? 1.25f : 0,
                            low ? 0xC8000000 : QuadsBuilder.SKY_LIT);
                }
            }
        }
        return quads.build();
    }

    @Override
    Spot contrast(Image off, Image on, double seconds) {
        Frame frame = Grounds.frame(orbit(CENTRE, 8 * sway(seconds), 18 + 14 * approach(seconds), 1), on);
        draw(frame, withCloths(frame, cloths(seconds, HALVES)), off);
        draw(frame, withCloths(frame, cloths(seconds, WHOLE)), on);
        return Spot.of(frame, new Vec3(CENTRE.x(), (TOP + HEM) / 2 + 0.3, CENTRE.z()));
    }

    private DrawList withCloths(Frame frame, Quads quads) {
        // Uploading before closing keeps the textures that both use.
        Mesh before = hanging;
        hanging = renderer.upload(quads);
        before.close();
        return grounds.draws(frame).add(hanging, 0, 0, 0);
    }

    @Override
    int magnification() {
        return 2;
    }

    @Override
    Figure measure(Image off, Image on, double seconds) {
        return new Figure(
                Figure.percent(Comparison.of(on, off).overShare()),
                "of this picture is wrong if the cloths are triangles");
    }

    @Override
    Figure explain(Board board, double seconds) {
        Frame frame = Grounds.frame(orbit(CENTRE, 0, 15.5, 1), board.image);
        hold(board.image, empty -> {
            whole = sized(whole, empty);
            draw(frame, grounds.draws(frame), empty);
            draw(frame, grounds.draws(frame).add(kite, 0, 0, 0), whole);
        });
        Spot middle = Spot.of(frame, CENTRE);
        return SlowWalk.at(renderer, middle)
                .map(walk -> fill(board, walk, seconds))
                .orElse(Figure.NONE);
    }

    private Figure fill(Board board, SlowWalk walk, double seconds) {
        double progress = walk.progress(seconds, STEPS_A_SECOND);
        int step = (int) progress;
        for (int done = 0; done <= step; done++) {
            double share = done < step || step == walk.lastStep() ? 1 : progress - step;
            reveal(board.image, walk.onA(done), walk.onA(done).toward(walk.onB(done), share));
        }
        Spot spot = walk.onA(step).toward(walk.onB(step), 0.5);
        board.magnifier(false, board.image, spot, DOT_ZOOM * board.scale, "One dot to a pixel");
        board.line(walk.onA(step), walk.onB(step), Board.ACCENT);
        walk.drawEdges(board, step);
        board.ring(spot, DOT_ZOOM * board.scale);
        return new Figure((step + 1) + " of " + (walk.lastStep() + 1), "segments drawn");
    }

    /** Brings in a segment's pixels from the finished picture: one at each pixel centre of its longer axis. */
    private void reveal(Image picture, Spot from, Spot to) {
        boolean steep = Math.abs(to.y() - from.y()) > Math.abs(to.x() - from.x());
        double start = steep ? from.y() : from.x();
        double end = steep ? to.y() : to.x();
        for (int major = (int) Math.min(start, end) - 1; major <= Math.max(start, end) + 1 && start != end; major++) {
            Spot dot = from.toward(to, (major + 0.5 - start) / (end - start));
            if (dot.x() >= 0 && dot.y() >= 0 && dot.x() < picture.width() && dot.y() < picture.height()) {
                picture.set(dot.column(), dot.row(), whole.get(dot.column(), dot.row()));
            }
        }
    }

    @Override
    public void close() {
        grounds.close();
        super.close();
    }
}
