package dev.edgepair.demo.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import net.kyori.adventure.nbt.BinaryTagIO;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import net.kyori.adventure.nbt.IntBinaryTag;
import net.kyori.adventure.nbt.ListBinaryTag;

/** A small structure file: four brick walls about a floor of planks, 6 by 4 by 5 blocks. */
final class Hut {
    private Hut() {}

    static Path write(Path file) throws IOException {
        var blocks = ListBinaryTag.builder();
        for (int i = 0; i < 6 * 4 * 5; i++) {
            int x = i % 6;
            int z = i / 6 % 5;
            int y = i / 30;
            boolean wall = x == 0 || x == 5 || z == 0 || z == 4;
            if (wall || y == 0) {
                blocks.add(CompoundBinaryTag.builder()
                        .put("pos", ints(x, y, z))
                        .putInt("state", wall ? 0 : 1)
                        .build());
            }
        }
        var palette = ListBinaryTag.builder();
        for (String name : new String[] {"minecraft:bricks", "minecraft:oak_planks"}) {
            palette.add(CompoundBinaryTag.builder().putString("Name", name).build());
        }
        CompoundBinaryTag root = CompoundBinaryTag.builder()
                .putInt("DataVersion", 3955)
                .put("size", ints(6, 4, 5))
                .put("palette", palette.build())
                .put("blocks", blocks.build())
                .build();
        BinaryTagIO.writer().write(root, file, BinaryTagIO.Compression.GZIP);
        return file;
    }

    private static ListBinaryTag ints(int... values) {
        return ListBinaryTag.from(
                Arrays.stream(values).mapToObj(IntBinaryTag::intBinaryTag).toList());
    }
}
