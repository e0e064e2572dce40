package dev.edgepair.internal.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SectionTest {
    /** Through every width of index, and with entries falling out of use. */
    @Property(tries = 60, seed = "1")
    void holdsWhatAPlainArrayWould(@ForAll long seed) {
        var random = new Random(seed);
        var section = new Section();
        var plain = new BlockState[Section.VOLUME];
        Arrays.fill(plain, BlockState.AIR);
        int kinds = 1 << random.nextInt(10);
        for (int edits = 1 << random.nextInt(11); edits > 0; edits--) {
            BlockState state =
                    random.nextInt(5) == 0 ? BlockState.AIR : BlockState.parse("test:block" + random.nextInt(kinds));
            int start = random.nextInt(Section.VOLUME);
            int count = 1 + random.nextInt(Math.min(12, Section.VOLUME - start));
            section.setRun(start, count, state);
            Arrays.fill(plain, start, start + count, state);
        }
        BlockState[] held = new BlockState[Section.VOLUME];
        Arrays.setAll(held, i -> section.get(i & 15, i >> 8, i >> 4 & 15));
        assertThat(held).isEqualTo(plain);
        assertThat(section.isEmpty() ? null : section.bounds())
                .isEqualTo(IntStream.range(0, Section.VOLUME)
                        .filter(i -> !plain[i].isAir())
                        .mapToObj(i -> new Box(0, 0, 0, 1, 1, 1).moved(i & 15, i >> 8, i >> 4 & 15))
                        .reduce(Box::union)
                        .orElse(null));
    }
}
