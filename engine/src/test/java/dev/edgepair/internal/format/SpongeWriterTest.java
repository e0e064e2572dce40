package dev.edgepair.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.edgepair.internal.world.BiomeGrid;
import dev.edgepair.internal.world.BiomeId;
import dev.edgepair.internal.world.BlockEntity;
import dev.edgepair.internal.world.BlockSource;
import dev.edgepair.internal.world.BlockState;
import dev.edgepair.internal.world.BlockStore;
import dev.edgepair.internal.world.Box;
import dev.edgepair.internal.world.Chunk;
import dev.edgepair.internal.world.ChunkPos;
import dev.edgepair.internal.world.Decoration;
import dev.edgepair.internal.world.Decoration.HeldItem;
import dev.edgepair.internal.world.Decoration.StandLimb;
import dev.edgepair.internal.world.Decoration.StandSlot;
import dev.edgepair.internal.world.Direction;
import dev.edgepair.internal.world.SignText;
import dev.edgepair.internal.world.TextSpan;
import dev.edgepair.render.Vec3;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.kyori.adventure.nbt.BinaryTagIO;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import org.junit.jupiter.api.Test;

class SpongeWriterTest extends ReaderFixture {
    private final BlockStore store = new BlockStore();

    private byte[] written(Box box) throws IOException {
        var out = new ByteArrayOutputStream();
        SpongeWriter.write(store, box, out);
        return out.toByteArray();
    }

    @Test
    void anotherNbtLibraryFindsTheSpecifiedLayout() throws IOException {
        store.set(-1, 5, 16, BlockState.parse("stone"));
        store.set(0, 6, 15, BlockState.parse("oak_log[axis=x]"));
        var in = new ByteArrayInputStream(written(new Box(-1, 5, 15, 1, 7, 17)));
        CompoundBinaryTag root = BinaryTagIO.reader().read(in, BinaryTagIO.Compression.GZIP);
        assertThat(root).isEqualTo(SampleFiles.tag("""
                {Schematic:{Version:3,DataVersion:4556,Width:2s,Height:2s,Length:2s,Offset:[I;0,0,0],Entities:[],
                Blocks:{Palette:{'minecraft:air':0,'minecraft:stone':1,'minecraft:oak_log[axis=x]':2},
                Data:[B;0b,0b,1b,0b,0b,2b,0b,0b],BlockEntities:[]}}}"""));
    }

    @Test
    void aLongPaletteComesBack() throws IOException {
        for (int i = 0; i < 300; i++) {
            store.set(i - 20, -3, 7, BlockState.parse("test:block" + i));
        }
        BlockSource copy = open(written(store.bounds().orElseThrow()));
        for (int i = 0; i < 300; i++) {
            assertThat(at(copy, i, 0, 0)).isEqualTo("test:block" + i);
        }
    }

    @Test
    void biomesSignsBannersAndDecorationsComeBack() throws IOException {
        var chunk = new Chunk(new ChunkPos(0, 0));
        chunk.setBiomes(BiomeGrid.of(BiomeId.of("swamp")));
        var line = List.of(TextSpan.plain("{\"城"), new TextSpan("!", 0x00AA00, true, false, true, false));
        var side = new SignText(List.of(List.of(), line, List.of(), List.of()), "red", true);
        chunk.set(0, 0, 0, BlockState.parse("oak_sign"));
        chunk.setBlockEntity(0, 0, 0, new BlockEntity.Writing(SignText.BLANK, side));
        chunk.set(1, 0, 0, BlockState.parse("red_banner"));
        chunk.setBlockEntity(
                1, 0, 0, new BlockEntity.Heraldry(List.of(new BlockEntity.BannerLayer("minecraft:cross", "lime"))));
        var cap = new HeldItem("minecraft:leather_helmet", 0x123456);
        var pose = Arrays.stream(StandLimb.values())
                .collect(Collectors.toMap(limb -> limb, limb -> new Vec3(limb.ordinal(), 2, 3)));
        chunk.add(new Decoration.ArmorStand(
                new Vec3(2.5, 1, 3.25), 45, true, true, false, false, pose, Map.of(StandSlot.HEAD, cap)));
        chunk.add(new Decoration.ItemFrame(new Vec3(4.5, 1.5, 0.5), Direction.UP, true, false, cap, 3));
        for (Direction facing : EntityReader.FOUR) {
            chunk.add(new Decoration.Painting(new Vec3(6.5, 2.5, 6.5), facing, "minecraft:fighters", 4, 2));
        }
        store.add(chunk);

        Chunk copy = open(written(new Box(0, 0, 0, 8, 4, 8))).chunk(chunk.pos());

        assertThat(copy.biomes().only()).isEqualTo(BiomeId.of("swamp"));
        assertThat(copy.blockEntities()).isEqualTo(chunk.blockEntities());
        assertThat(copy.decorations()).isEqualTo(chunk.decorations());
    }

    @Test
    void refusesABoxThatItCannotHold() {
        for (Box box : List.of(Box.EMPTY, new Box(0, 0, 0, 70_000, 1, 1), new Box(0, 0, 0, 2000, 300, 2000))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> written(box))
                    .withMessageContaining("a schematic cannot be");
        }
    }
}
