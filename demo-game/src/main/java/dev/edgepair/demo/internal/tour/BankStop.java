package dev.edgepair.demo.internal.tour;

import static dev.edgepair.demo.internal.tour.Board.LINE;
import static dev.edgepair.demo.internal.tour.Board.MARGIN;

import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.demo.internal.scene.Scene;
import dev.edgepair.demo.internal.text.Canvas;
import dev.edgepair.image.Image;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Mesh;
import dev.edgepair.render.Pick;
import dev.edgepair.render.PickMap;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Texture;
import dev.edgepair.render.Trace;
import dev.edgepair.render.Trace.Address;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.Packs;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.joml.RoundingMode;
import org.joml.Vector3d;
import org.joml.Vector3i;

/**
 * The brick house, and then one moving pixel's address in the texture memory. The renderer cannot leave its mask out,
 * so "off" gives the walls an atlas of the scene's patterns, over which their coordinates run on.
 */
final class BankStop extends Stop {
    private static final Vec3 CENTRE = new Vec3(7.5, 5.6, 5);
    private static final int ATLAS_TILES = 4;

    /** The marker's way: along the wall, up to the roof, down by the door to the path and the grass. */
    private static final List<Vec3> ROUTE = List.of(
            new Vec3(9, 4.3, 9),
            new Vec3(12, 4.3, 9),
            new Vec3(14.4, 4.3, 9),
            new Vec3(13, 9, 8),
            new Vec3(8.6, 9.5, 7.5),
            new Vec3(7.5, 2, 9.3),
            new Vec3(7.5, 0.1, 11),
            new Vec3(11, 0, 11));

    // The panel, in the board's units.
    private static final int MEMORY_WIDTH = 256;
    private static final int TEXEL_SIDE = 2;
    private static final int BITS = 10;

    private final Scene house;
    private final Texture bricks;
    private final Mesh unmasked;

    BankStop(Packs packs) {
        house = BuiltInScene.BRICKS.open(renderer, packs);
        bricks = packs.texture("block/bricks");
        Frame glance = frame(new Image(1, 1), ACT_SECONDS);
        renderer.draw(renderer.plan(glance, house.draws(glance)));
        unmasked =
                renderer.upload(onAtlas(renderer.pick(0, 0).orElseThrow().mesh().quads()));
    }

    private Quads onAtlas(Quads quads) {
        Material atlas = Material.of(atlasOf(quads.materials()), Layer.SOLID);
        QuadsBuilder copy = Quads.builder();
        for (int quad = 0; quad < quads.count(); quad++) {
            Material material = quads.materials().get(quads.material(quad));
            float tile = material.texture() == bricks ? 1f / ATLAS_TILES : 1;
            copy.quad(material.texture() == bricks ? atlas : material);
            for (int i = 0; i < 4; i++) {
                copy.corner(
                        quads.x(quad, i),
                        quads.y(quad, i),
                        quads.z(quad, i),
                        tile * quads.u(quad, i),
                        tile * quads.v(quad, i),
                        quads.light(quad, i));
            }
        }
        return copy.build();
    }

    private Texture atlasOf(List<Material> materials) {
        List<Texture> tiles = materials.stream()
                .filter(material -> material.layer() == Layer.SOLID)
                .map(Material::texture)
                .distinct()
                .toList();
        int side = bricks.size();
        var atlas = new Image(ATLAS_TILES * side, ATLAS_TILES * side);
        for (int i = 0; i < ATLAS_TILES * ATLAS_TILES; i++) {
            Texture tile = tiles.get((tiles.indexOf(bricks) + i) % tiles.size());
            var texels = new Image(tile.size(), tile.size(), tile.texels(0, 0));
            new Canvas(atlas).blit(texels, i % ATLAS_TILES * side, i / ATLAS_TILES * side);
        }
        return Texture.of("tour/atlas", atlas);
    }

    private Frame frame(Image picture, double seconds) {
        double distance = 24 + 16 * approach(seconds);
        return Grounds.frame(orbit(CENTRE, 28 + 10 * sway(seconds), distance, -1), picture);
    }

    @Override
    Spot contrast(Image off, Image on, double seconds) {
        Frame frame = frame(on, seconds);
        draw(frame, new DrawList().add(unmasked, 0, 0, 0), off);
        draw(frame, house.draws(frame), on);
        return Spot.of(frame, new Vec3(13.5, 4.2, 9));
    }

    /** Counts the blocks of wall that show, by picking every few pixels of a small picture. */
    @Override
    Figure measure(Image off, Image on, double seconds) {
        var small = new Image(320, Math.max(320 * on.height() / on.width(), 1));
        Frame frame = frame(small, seconds);
        draw(frame, house.draws(frame), small);
        PickMap picks = renderer.pickAll();
        Set<Integer> quads = new HashSet<>();
        Set<List<Object>> tiles = new HashSet<>();
        for (int at = 0; at < small.pixels().length; at++) {
            picks.at(at % small.width(), at / small.width())
                    .filter(this::isBrick)
                    .ifPresent(pick -> {
                        Vector3d inside = new Vector3d(pick.point()).fma(-0.5, pick.normal());
                        quads.add(pick.quad());
                        tiles.add(List.of(pick.quad(), new Vector3i(inside, RoundingMode.FLOOR)));
                    });
        }
        return new Figure(
                Figure.count(tiles.size()),
                "tiles of brick in sight, drawn by " + quads.size() + " quads from one pattern");
    }

    private boolean isBrick(Pick pick) {
        Quads quads = pick.mesh().quads();
        return quads.materials().get(quads.material(pick.quad())).texture() == bricks;
    }

    @Override
    Figure explain(Board board, double seconds) {
        Frame frame = Grounds.frame(orbit(new Vec3(1.5, 5, 9), 12, 20, 1), board.image);
        hold(board.image, still -> draw(frame, house.draws(frame), still));
        double along = Math.min(seconds / ACT_SECONDS, 1) * (ROUTE.size() - 1);
        int leg = Math.min((int) along, ROUTE.size() - 2);
        Spot spot = Spot.of(frame, ROUTE.get(leg)).toward(Spot.of(frame, ROUTE.get(leg + 1)), along - leg);
        return renderer.trace(spot.column(), spot.row())
                .map(trace -> drawPanel(board, trace, spot))
                .orElse(Figure.NONE);
    }

    private static Figure drawPanel(Board board, Trace trace, Spot spot) {
        Image memory = trace.memory();
        int perLine = MEMORY_WIDTH / TEXEL_SIDE;
        int lineHeight = memory.height() * TEXEL_SIDE + 4;
        int lines = Math.min(
                (memory.width() + perLine - 1) / perLine, Math.max(trace.u().result() / perLine + 1, 3));
        int left = 2 * MARGIN;
        int top = 2 * MARGIN + LINE + 2;
        int table = top + lines * lineHeight + MARGIN / 2;
        board.fill(MARGIN, MARGIN, MEMORY_WIDTH + 2 * MARGIN, table + 5 * LINE - 2, Board.PANEL);
        board.text(left, 2 * MARGIN, Board.INK, "Texture memory, with the bank in use");
        for (int u = 0; u < Math.min(memory.width(), lines * perLine); u++) {
            for (int v = 0; v < memory.height(); v++) {
                int y = top + u / perLine * lineHeight + v * TEXEL_SIDE;
                board.fill(left + u % perLine * TEXEL_SIDE, y, TEXEL_SIDE, TEXEL_SIDE, memory.get(u, v));
            }
        }
        drawBits(board, left + 70, table, "across", trace.u());
        drawBits(board, left + 160, table, "down", trace.v());
        List<String> names = List.of("on the quad", "mask", "bank", "address");
        for (int i = 0; i < names.size(); i++) {
            board.text(left, table + (i + 1) * LINE, Board.FAINT, names.get(i));
        }

        int texel = TEXEL_SIDE * board.scale;
        int bankLeft = (left + trace.u().bank() % perLine * TEXEL_SIDE) * board.scale;
        int bankTop = (top + trace.u().bank() / perLine * lineHeight) * board.scale;
        int side = (trace.u().mask() + 1) * texel;
        board.outline(bankLeft, bankTop, side, side, Board.BLUE);
        board.outline(
                bankLeft - board.scale,
                bankTop - board.scale,
                side + 2 * board.scale,
                side + 2 * board.scale,
                Board.INK);
        var read = new Spot(
                bankLeft + ((trace.u().result() & trace.u().mask()) + 0.5) * texel,
                bankTop + ((trace.v().result() & trace.v().mask()) + 0.5) * texel);
        board.line(read, spot, Board.ACCENT);
        board.marker(read, Board.ACCENT);
        board.marker(spot, Board.ACCENT);
        return new Figure(
                String.format(
                        Locale.ROOT, "%d, %d", trace.u().result(), trace.v().result()),
                "is the address that the marked pixel reads");
    }

    /** Each bit of the address has the colour of the row that it came from. */
    private static void drawBits(Board board, int x, int y, String axis, Address address) {
        board.text(x, y, Board.FAINT, axis);
        int[] rows = {address.coordinate(), address.mask(), address.bank(), address.result()};
        for (int bit = 0; bit < BITS; bit++) {
            boolean low = (address.mask() >> bit & 1) != 0;
            int[] colors = {
                low ? Board.ACCENT : Board.DIM, Board.INK, low ? Board.DIM : Board.BLUE, low ? Board.ACCENT : Board.BLUE
            };
            for (int row = 0; row < rows.length; row++) {
                int column = x + (BITS - 1 - bit) * Canvas.MONO_ADVANCE;
                board.mono(column, y + (row + 1) * LINE, colors[row], Integer.toString(rows[row] >> bit & 1));
            }
        }
    }
}
