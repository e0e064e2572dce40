package dev.edgepair.demo.internal.game.player;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.world.Block;
import dev.edgepair.world.Packs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandsTest {
    private final Yard yard = new Yard();

    @Test
    void breakingAndPlacingAreWitnessed() {
        yard.hands.breakBlock(yard.toward(0.5, 0, 2.5));
        yard.place("glass", 2.5, 0, 0.5);
        assertThat(yard.changed).containsExactly("0,-1,2", "2,0,0");
        assertThat(yard.at(0, -1, 2)).isEqualTo("air");
        assertThat(yard.at(2, 0, 0)).isEqualTo("glass");
    }

    @Test
    void nothingHappensOutOfReachOrInsideThePlayer() {
        yard.hands.breakBlock(yard.toward(0.5, 0, 9));
        yard.place("stone", 0.5, 0, 0.6);
        assertThat(yard.changed).isEmpty();
        yard.place("torch", 0.5, 0, 0.6);
        assertThat(yard.at(0, 0, 0)).isEqualTo("torch");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            oak_log    | 1.5 | oak_log[axis=z]
            oak_slab   | 1.2 | oak_slab[type=bottom]
            oak_slab   | 1.8 | oak_slab[type=top]
            oak_stairs | 1.2 | oak_stairs[facing=south,half=bottom,shape=straight]
            oak_stairs | 1.8 | oak_stairs[facing=south,half=top,shape=straight]
            furnace    | 1.5 | furnace[facing=north,lit=false]
            lever      | 1.5 | lever[face=wall,facing=north,powered=false]
            torch      | 1.5 | wall_torch[facing=north]
            ladder     | 1.5 | ladder[facing=north]
            oak_fence  | 1.5 | oak_fence[east=false,north=false,south=true,west=false]
            """)
    void aBlockTurnsToTheWallThatItIsPutOn(String item, double height, String placed) {
        yard.set(0, 1, 3, "stone");
        yard.place(item, 0.5, height, 3);
        assertThat(yard.at(0, 1, 2)).isEqualTo(placed);
    }

    @Test
    void twoSlabsMakeABlock() {
        yard.place("oak_slab", 0.5, 0, 2.5);
        yard.place("oak_slab", 0.5, 0.5, 2.5);
        assertThat(yard.at(0, 0, 2)).isEqualTo("oak_slab[type=double]");
    }

    @Test
    void aDoorIsPlacedOpenedAndBrokenWhole() {
        yard.place("oak_door", 0.5, 0, 2.5);
        assertThat(yard.at(0, 1, 2)).contains("half=upper", "open=false");
        yard.hands.use(yard.toward(0.5, 1.5, 2.5));
        assertThat(List.of(yard.at(0, 0, 2), yard.at(0, 1, 2))).allMatch(half -> half.contains("open=true"));
        yard.hands.breakBlock(yard.toward(0.95, 1.5, 2.5));
        assertThat(List.of(yard.at(0, 0, 2), yard.at(0, 1, 2))).containsOnly("air");
    }

    @Test
    void whatHungOnABrokenBlockGoesWithItAndFencesLetGo() {
        yard.set(0, 0, 2, "stone");
        yard.set(0, 1, 2, "poppy");
        yard.set(1, 0, 2, "wall_torch[facing=east]");
        yard.set(-1, 0, 2, "oak_fence[east=true,north=false,south=false,west=false]");
        yard.hands.breakBlock(yard.toward(0.5, 0.3, 2));
        assertThat(List.of(yard.at(0, 1, 2), yard.at(1, 0, 2))).containsOnly("air");
        assertThat(yard.at(-1, 0, 2)).startsWith("oak_fence").doesNotContain("true");
    }

    @Test
    void stairsTurnACorner() {
        yard.set(0, 0, 3, "oak_stairs[facing=east,half=bottom,shape=straight]");
        yard.place("oak_stairs", 0.5, 0, 2.5);
        assertThat(yard.at(0, 0, 2)).contains("facing=south", "outer_left");
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1.5", "1.5, 0.5"})
    void twoDoorsSideBySideHangOutwardAndOpenTogether(double firstX, double secondX) {
        yard.place("oak_door", firstX, 0, 2.5);
        yard.place("oak_door", secondX, 0, 2.5);
        assertThat(List.of(yard.at(1, 0, 2), yard.at(1, 1, 2))).allMatch(half -> half.contains("hinge=left"));
        assertThat(List.of(yard.at(0, 0, 2), yard.at(0, 1, 2))).allMatch(half -> half.contains("hinge=right"));
        yard.hands.use(yard.toward(0.5, 1.5, 2));
        assertThat(List.of(yard.at(0, 0, 2), yard.at(0, 1, 2), yard.at(1, 0, 2), yard.at(1, 1, 2)))
                .allMatch(half -> half.contains("open=true"));
    }

    @ParameterizedTest
    @CsvSource({"red_bed, 0, 3, part=head", "sunflower, 1, 2, half=upper"})
    void aBlockOfTwoCellsIsPlacedAndBrokenWhole(String item, int y, int z, String other) {
        yard.place(item, 0.5, 0, 2.5);
        assertThat(yard.at(0, y, z)).contains(item, other);
        yard.hands.breakBlock(yard.toward(0.5, 0.3, 2.5));
        assertThat(List.of(yard.at(0, 0, 2), yard.at(0, y, z))).containsOnly("air");
    }

    @Test
    void pickingSelectsTheSlotThatHasTheBlockOrFillsThePresentOne() {
        yard.set(0, 1, 2, "oak_log[axis=x]");
        yard.hands.pick(yard.toward(0.5, 1.5, 2));
        Hotbar hotbar = yard.player.hotbar();
        assertThat(hotbar.blocks()).isEqualTo(Catalogue.FIRST_HOTBAR);
        assertThat(hotbar.held().path()).isEqualTo("oak_log");
        yard.hands.pick(yard.toward(2.5, 0, 0.5));
        assertThat(hotbar.held().path()).isEqualTo("stone");
    }

    @Test
    void theBuiltInPackKnowsEveryBlockOnOffer() {
        Packs packs = Packs.builtIn();
        List<Block> all = Catalogue.all(packs);
        all.forEach(packs::shape);
        assertThat(all).doesNotHaveDuplicates().hasSizeGreaterThan(900).containsAll(Catalogue.FIRST_HOTBAR);
        assertThat(packs.unknownBlocks()).isEmpty();
        assertThat(packs.missingTextures()).isEmpty();
    }
}
