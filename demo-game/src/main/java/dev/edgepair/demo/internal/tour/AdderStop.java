package dev.edgepair.demo.internal.tour;

import static dev.edgepair.demo.internal.tour.Board.LINE;
import static dev.edgepair.demo.internal.tour.Board.MARGIN;

import dev.edgepair.demo.internal.text.Canvas;
import dev.edgepair.image.Image;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Plane;
import dev.edgepair.render.Trace.Register;
import dev.edgepair.render.Vec3;
import dev.edgepair.world.Packs;
import java.util.List;
import java.util.Locale;

/** A house that a cutting plane opens, and then the registers stepping along one of its walls. */
final class AdderStop extends Stop {
    // The house runs from 1 to these, so that each wall lies in one section and is one quad.
    private static final int EAST = 13;
    private static final int SOUTH = 11;
    private static final int EAVES = 8;

    private static final Vec3 CENTRE = new Vec3(7.5, 6, 7);
    private static final double STEPS_A_SECOND = 0.6;

    // The table of registers, in the board's units.
    private static final int NAME_WIDTH = 36;
    private static final int CELL_WIDTH = 9 * Canvas.MONO_ADVANCE + 4;
    private static final int TABLE_WIDTH = NAME_WIDTH + 4 * CELL_WIDTH + 3 * MARGIN;

    private final Grounds grounds;

    AdderStop(Packs packs) {
        grounds = new Grounds(renderer, packs);
        grounds.meadow();
        grounds.tree(-7, -2, 6);
        grounds.tree(19, -9, 7);
        grounds.tree(-14, -16, 6);
        buildShell();
        furnish();
    }

    private void buildShell() {
        grounds.fill(1, 0, 1, EAST, 0, SOUTH, "cobblestone");
        grounds.fill(1, 1, 1, EAST, EAVES, SOUTH, "bricks");
        grounds.fill(2, 0, 2, EAST - 1, EAVES, SOUTH - 1, "birch_planks");
        grounds.fill(2, 1, 2, EAST - 1, 3, SOUTH - 1, "air");
        grounds.fill(2, 5, 2, EAST - 1, EAVES - 1, SOUTH - 1, "air");
        for (int step = 0; step < 7; step++) {
            int y = EAVES + step / 2 + 1;
            String roof = step % 2 == 0 ? "spruce_slab" : "spruce_planks";
            grounds.fill(step + 1, y, 1, EAST - step, y, SOUTH, step % 2 == 0 ? "air" : "birch_planks");
            grounds.fill(step, y, 0, step, y, SOUTH + 1, roof);
            grounds.fill(EAST + 1 - step, y, 0, EAST + 1 - step, y, SOUTH + 1, roof);
        }
        grounds.fill(7, EAVES + 4, 0, 7, EAVES + 4, SOUTH + 1, "spruce_planks");
        for (int x : new int[] {3, 10}) {
            grounds.fill(x, 2, SOUTH, x + 1, 3, SOUTH, "glass");
            grounds.fill(x, 6, SOUTH, x + 1, 7, SOUTH, "glass");
        }
        grounds.set(7, 1, SOUTH, "oak_door[facing=north,half=lower]");
        grounds.set(7, 2, SOUTH, "oak_door[facing=north,half=upper]");
    }

    private void furnish() {
        grounds.fill(2, 1, 2, 5, 3, 2, "bookshelf");
        grounds.set(7, 1, 2, "furnace[facing=south,lit=true]");
        grounds.set(8, 1, 2, "crafting_table");
        grounds.set(9, 1, 2, "chest[facing=south]");
        grounds.fill(4, 1, 4, 9, 1, 7, "red_carpet");
        grounds.fill(2, 5, 2, 2, 6, 5, "bookshelf");
        grounds.set(5, 5, 3, "red_bed[facing=north,part=head]");
        grounds.set(5, 5, 4, "red_bed[facing=north,part=foot]");
        grounds.set(7, 5, 2, "barrel");
        grounds.fill(7, 5, 4, 10, 5, 7, "blue_carpet");
        for (int y : new int[] {3, 7}) {
            grounds.set(6, y, 4, "lantern[hanging=true]");
            grounds.set(10, y, 3, "lantern[hanging=true]");
        }
    }

    private static Frame cutAt(Frame frame, double z) {
        return frame.withPlanes(List.of(new Plane(0, 0, -1, z)));
    }

    @Override
    Spot contrast(Image off, Image on, double seconds) {
        Frame frame = Grounds.frame(orbit(CENTRE, 14 + 8 * sway(seconds), 26 + 16 * approach(seconds), 2), on);
        Frame cut = cutAt(frame, 7.4 - 2 * sway(seconds) + 5 * approach(seconds));
        draw(frame, grounds.drawsToCut(frame), off);
        draw(cut, grounds.drawsToCut(cut), on);
        return Spot.of(frame, new Vec3(6, 2.2, 3));
    }

    @Override
    Figure measure(Image off, Image on, double seconds) {
        return new Figure(Figure.count(counter("segments")), "steps of the register files drew this picture");
    }

    @Override
    Figure explain(Board board, double seconds) {
        var target = new Vec3(EAST + 1, 6, 13);
        Frame frame = cutAt(Grounds.frame(orbit(target, 68, 19, 1), board.image), 6.5);
        hold(board.image, still -> draw(frame, grounds.drawsToCut(frame), still));
        Spot onWall = Spot.of(frame, new Vec3(EAST + 1, 4, 5));
        return SlowWalk.at(renderer, onWall)
                .map(walk -> step(board, walk, seconds))
                .orElse(Figure.NONE);
    }

    private static Figure step(Board board, SlowWalk walk, double seconds) {
        List<Register> registers = walk.trace().registers();
        double progress = walk.progress(seconds, STEPS_A_SECOND);
        int step = (int) progress;
        int elements = 2 * registers.size();
        int added = (int) ((progress - step) * elements);
        drawSegment(board, walk, step);
        drawTable(board, registers, step, step < walk.lastStep() ? added : -1);
        return new Figure(
                Figure.count((long) step * elements + added),
                "additions, " + elements + " to a step, all by one adder");
    }

    /** The part that the plane drops is faint. */
    private static void drawSegment(Board board, SlowWalk walk, int step) {
        Register cut = walk.trace().registers().get(walk.trace().registers().size() - 1);
        double onA = cut.onA().get(step);
        double onB = cut.onB().get(step);
        Spot crossing = walk.onA(step).toward(walk.onB(step), onA < 0 == onB < 0 ? 0 : onA / (onA - onB));
        board.line(walk.onA(step), crossing, onA < 0 ? Board.WELL : Board.ACCENT);
        board.line(crossing, walk.onB(step), onB < 0 ? Board.WELL : Board.ACCENT);
        walk.drawEdges(board, step);
    }

    /** Elements before the one that the adder is at already hold the next step's values. */
    private static void drawTable(Board board, List<Register> registers, int step, int adderAt) {
        int values = 2 * MARGIN + NAME_WIDTH;
        int increments = values + 2 * CELL_WIDTH + MARGIN;
        board.fill(MARGIN, MARGIN, TABLE_WIDTH, (registers.size() + 2) * (LINE + 1) + 2 * MARGIN, Board.PANEL);
        for (int x : new int[] {values, increments}) {
            board.text(x + MARGIN, 2 * MARGIN, Board.INK, x == values ? "Running values" : "Increments");
            board.text(x + MARGIN, 2 * MARGIN + LINE, Board.RED, "red edge");
            board.text(x + MARGIN + CELL_WIDTH, 2 * MARGIN + LINE, Board.BLUE, "blue edge");
        }
        for (int element = 0; element < 2 * registers.size(); element++) {
            Register register = registers.get(element / 2);
            int edge = element % 2;
            int y = 2 * MARGIN + (element / 2 + 2) * (LINE + 1);
            double value = (edge == 0 ? register.onA() : register.onB()).get(element < adderAt ? step + 1 : step);
            double increment = edge == 0 ? register.incrementOnA() : register.incrementOnB();
            board.text(
                    2 * MARGIN, y, element / 2 == registers.size() - 1 ? Board.ACCENT : Board.FAINT, register.name());
            drawCell(board, values + edge * CELL_WIDTH, y, value, element == adderAt, Board.INK);
            drawCell(board, increments + edge * CELL_WIDTH, y, increment, element == adderAt, Board.FAINT);
        }
    }

    private static void drawCell(Board board, int x, int y, double value, boolean inAdder, int color) {
        int decimals = Math.max(7 - Long.toString((long) Math.abs(value)).length(), 0);
        board.fill(x, y - 2, CELL_WIDTH - 1, LINE, inAdder ? Board.ACCENT : Board.WELL);
        board.mono(
                x + 2,
                y,
                inAdder ? Board.NIGHT : color,
                String.format(Locale.ROOT, "%9." + decimals + "f", Math.abs(value) < 1e-6 ? 0 : value));
    }

    @Override
    public void close() {
        grounds.close();
        super.close();
    }
}
