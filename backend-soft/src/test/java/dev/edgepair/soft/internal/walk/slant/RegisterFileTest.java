package dev.edgepair.soft.internal.walk.slant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgepair.render.Frame;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RegisterFileTest {
    @Test
    void givesTheStreamOfTheThreeStageAdderAndArrivesAtTheEnds() {
        var random = new Random(2);
        for (int trial = 0; trial < 200; trial++) {
            int elements = Elements.CUTS + 2 * random.nextInt(Frame.MAX_PLANES + 1);
            int count = 1 + random.nextInt(300);
            double[] starts = random.doubles(elements, -500, 500).toArray();
            double[] ends = random.doubles(elements, -500, 500).toArray();
            var file = new RegisterFile(elements);
            System.arraycopy(starts, 0, file.values, 0, elements);
            System.arraycopy(ends, 0, file.increments, 0, elements);
            file.divide(elements, count, 0);

            var model = new ThreeStageAdder(starts, file.increments);
            for (int step = 0; step < count; step++) {
                assertThat(file.values).isEqualTo(model.step());
                file.step();
            }
            assertThat(model.clocks).isEqualTo(count * (elements + 2));
            assertThat(file.values).containsExactly(ends, within(1e-9));
        }
    }
}
