package dev.edgepair.soft.internal.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgepair.render.Camera;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Quads;
import dev.edgepair.render.QuadsBuilder;
import dev.edgepair.render.Texture;
import dev.edgepair.soft.internal.Easel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BankTest {
    @Test
    void givesThePatentsWorkedAddress() {
        int mask = 0b0011111111;
        assertThat(Bank.address(300, mask, 0b1000000000)).isEqualTo(556);
        assertThat(Bank.address(1000, mask, 0b0100000000)).isEqualTo(488);
    }

    @Test
    void anyCoordinateReadsItsOwnPatternAtEveryLevelAndFrame() {
        var random = new Random(4);
        var memory = new TextureMemory();
        Map<Integer, Texture> stored = new HashMap<>();
        for (int i = 0; i < 150; i++) {
            Texture texture = Easel.pattern(1 << random.nextInt(7), (u, v) -> random.nextInt() | Easel.BLACK);
            int bank = memory.store(texture, 0);
            if (i % 3 == 0) {
                memory.release(bank);
            } else {
                assertThat(stored.put(bank, texture)).isNull();
            }
        }
        stored.forEach((bank, texture) -> {
            for (int level = 0; level < texture.levels(); level++) {
                int side = texture.size() >> level;
                int[] texels = texture.texels(0, level);
                for (int u : new int[] {0, -1, side, Integer.MIN_VALUE, Integer.MAX_VALUE, random.nextInt()}) {
                    int v = random.nextInt();
                    assertThat(memory.texels()[Bank.locate(bank, level, u, v)])
                            .isEqualTo(texels[Math.floorMod(v, side) * side + Math.floorMod(u, side)]);
                }
            }
        });
    }

    @Test
    void freedRegionsJoinAgainAndAFullMemorySaysSo() {
        var allocator = new BankAllocator();
        List<Integer> small = IntStream.range(0, 40)
                .mapToObj(i -> allocator.allocate(i % 9, "small"))
                .toList();
        small.forEach(allocator::release);
        assertThat(IntStream.range(0, 16).map(i -> allocator.allocate(11, "large")))
                .doesNotHaveDuplicates();
        assertThatThrownBy(() -> allocator.allocate(0, "one more"))
                .hasMessageStartingWith("one more: the textures in use pass");
    }

    /** A green floor runs to the horizon, and every other texel of the memory is red or blue. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "preset=patent",
                "preset=match",
                "preset=1986",
                "magnify=smooth",
                "magnify=smooth second-filter=trilinear first-filter=isotropic controller=off",
                "first-filter=anisotropic second-filter=point"
            })
    void noFilterReadsANeighbour(String switches) {
        Texture green = Easel.pattern(16, (u, v) -> Easel.BLACK | (u * 77 + v * 131 & 0x7F | 0x80) << 8);
        QuadsBuilder quads = Quads.builder();
        for (int i = 0; i < 31; i++) {
            Texture texture = i == 15 ? green : Easel.pattern(16, (u, v) -> 0xFFFF00FF);
            float y = i == 15 ? -1 : -5;
            quads.quad(Material.of(texture, Layer.SOLID));
            quads.corner(-90, y, -90, -9000, -90).corner(-90, y, 90, -9000, 90);
            quads.corner(90, y, 90, -8820, 90).corner(90, y, -90, -8820, -90);
        }
        try (var easel = new Easel(switches + " channels=rgba")) {
            Frame frame = Frame.of(Camera.at(0, 0, 0, 33, 38), 160, 120);
            assertThat(Arrays.stream(easel.draw(frame, quads).pixels())
                            .map(pixel -> pixel & 0xFF80FF)
                            .distinct())
                    .containsExactly(0x008000);
        }
    }
}
