package dev.edgepair.internal.pack;

import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.internal.world.BlockState;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;

/** A pack that a test fills, with single quotes for double in its JSON. */
abstract class PackFixture {
    static final int RED = 0xFFFF0000;
    static final int BLUE = 0xFF0000FF;

    final Map<String, byte[]> files = new LinkedHashMap<>();
    final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private static String pathOf(String name) {
        return "assets/" + (name.contains(":") ? name.replace(':', '/') : "minecraft/" + name);
    }

    void json(String name, String text) {
        files.put(pathOf(name), text.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    void meta(String text) {
        files.put("pack.mcmeta", text.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    void picture(String name, int width, int height, int... pixels) {
        files.put(pathOf(name), Png.encode(new Image(width, height, pixels)));
    }

    /** A column of bands, each of one colour. */
    void texture(String name, int width, int bandHeight, int... colors) {
        int[] pixels = new int[width * bandHeight * colors.length];
        Arrays.setAll(pixels, i -> colors[i / (width * bandHeight)]);
        files.put(pathOf(name), Png.encode(new Image(width, bandHeight * colors.length, pixels)));
    }

    /** The block {@code mod:thing} with this model, and a red texture {@code mod:block/red}. */
    void thing(String model) {
        json("mod:blockstates/thing.json", "{'variants': {'': {'model': 'mod:block/thing'}}}");
        json("mod:models/block/thing.json", model);
        texture("mod:textures/block/red.png", 16, 16, RED);
    }

    Path zip(UnaryOperator<String> rename) throws IOException {
        Path zip = Files.createTempFile(folder, "pack é ", ".ZIP");
        try (var out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (var file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(rename.apply(file.getKey())));
                out.write(file.getValue());
            }
        }
        return zip;
    }

    Path unzipped(String name) throws IOException {
        for (var file : files.entrySet()) {
            Path path = folder.resolve(name).resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue());
        }
        return folder.resolve(name);
    }

    BlockLooks open(Path... packs) throws IOException {
        return BlockLooks.open(List.of(packs), warnings::add);
    }

    BlockLooks open() throws IOException {
        return open(new Path[] {zip(name -> name)});
    }

    static List<ModelQuad> quads(BlockLooks looks, String state) {
        return looks.of(BlockState.parse(state)).quadsAt(0, 0, 0);
    }

    static int color(BlockLooks looks, String state) {
        return quads(looks, state).get(0).material().texture().texels(0, 0)[0];
    }

    /** The least x, y and z of the quads and then the most, in sixteenths. */
    static List<Integer> extent(List<ModelQuad> quads) {
        return IntStream.range(0, 6)
                .mapToObj(i -> quads.stream()
                        .flatMapToInt(quad ->
                                IntStream.range(0, 4).map(c -> Math.round(16 * quad.positions()[3 * c + i % 3])))
                        .reduce(i < 3 ? Math::min : Math::max)
                        .orElseThrow())
                .toList();
    }
}
