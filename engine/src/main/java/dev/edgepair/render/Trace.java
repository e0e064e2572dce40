package dev.edgepair.render;

import dev.edgepair.image.Image;
import java.util.List;

/**
 * The working behind one pixel: how its quad's two edges were stepped, and where its texel was read. Any thread may
 * read it.
 *
 * @param registers what the edges carry, starting with x and y in pixels of the frame; each step gives one segment,
 *     from edge a to edge b. Of a quad that clipping has cut into several, this is the first; for a butterfly there are none
 * @param memory a copy of the rows of texture memory that hold the pixel's bank, from the left as far as they are used
 */
public record Trace(List<Register> registers, Image memory, Address u, Address v) {
    public Trace {
        registers = List.copyOf(registers);
    }

    /** One quantity: its value on each edge at every step, and what a step adds to each. */
    public record Register(String name, List<Double> onA, List<Double> onB, double incrementOnA, double incrementOnB) {
        public Register {
            onA = List.copyOf(onA);
            onB = List.copyOf(onB);
        }
    }

    /** One axis of a texel's address, in which the bits under the mask are the coordinate's and the rest the bank's. */
    public record Address(int coordinate, int mask, int bank, int result) {}
}
