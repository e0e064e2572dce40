package dev.edgepair.internal.pack;

import static dev.edgepair.support.Mutation.mutated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgepair.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a pack was saved it loads alike, and however it was damaged it gets one line. */
class PackFilesTest extends PackFixture {
    private static final String RED_CUBE = "{'parent': 'block/cube_all', 'textures': {'all': 'mod:block/red'}}";

    @Test
    void wrappedUnzippedBackslashedAndJarredPacksLoadAlike() throws IOException {
        thing(RED_CUBE);
        List<Path> packs = new ArrayList<>(List.of(
                zip(name -> name),
                zip(name -> "My Pack/" + name),
                zip(name -> name.replace('/', '\\')),
                unzipped("plain")));
        packs.add(unzipped("outer/inner").getParent());
        files.put("__MACOSX/assets/mod/textures/block/._red.png", new byte[] {0, 5, 22, 7});
        files.put("net/minecraft/Main.class", new byte[] {1});
        packs.add(Files.move(zip(name -> name), folder.resolve("1.21.jar")));
        for (Path pack : packs) {
            assertThat(color(open(pack), "mod:thing")).as("%s", pack).isEqualTo(RED);
        }
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void jsonMayHaveAByteOrderMarkCommentsAndWindowsLineEnds(String charset) throws IOException {
        thing(RED_CUBE);
        String text = "\uFEFF// made by hand\r\n/* twice */\r\n" + RED_CUBE.replace('\'', '"') + "\r\n";
        files.put("assets/mod/models/block/thing.json", text.getBytes(Charset.forName(charset)));
        assertThat(color(open(), "mod:thing")).isEqualTo(RED);
        assertThat(warnings).isEmpty();
    }

    @Test
    void jsonMayHaveTrailingCommas() throws IOException {
        thing(
                "{'elements': [{'from': [0, 0, 0,], 'to': [16, 4, 16], 'faces': {'up': {'texture': 'mod:block/red',\n},},},],}");
        assertThat(extent(quads(open(), "mod:thing"))).containsExactly(0, 4, 0, 16, 4, 16);
        assertThat(warnings).isEmpty();
    }

    @Test
    void theFirstPackWins() throws IOException {
        texture("textures/block/stone.png", 16, 16, RED);
        Path first = zip(name -> name);
        texture("textures/block/stone.png", 16, 16, BLUE);
        texture("textures/block/bricks.png", 16, 16, BLUE);
        BlockLooks looks = open(first, zip(name -> name));
        assertThat(color(looks, "stone")).isEqualTo(RED);
        assertThat(color(looks, "bricks")).isEqualTo(BLUE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'parent': ", "{'parent': 'mod:block/thing'}", "{'elements': [{'from': 3}]}"})
    void aBrokenOrCircularModelGetsOneWarningAndTheRestLoads(String model) throws IOException {
        thing(model);
        texture("textures/block/stone.png", 16, 16, BLUE);
        BlockLooks looks = open();
        assertThat(quads(looks, "mod:thing")).hasSize(6);
        assertThat(quads(looks, "mod:thing[lit=true]")).hasSize(6);
        assertThat(color(looks, "stone")).isEqualTo(BLUE);
        assertThat(warnings).singleElement().asString().contains("models/block/thing.json");
    }

    @Test
    void noNameOrLinkLeadsOutOfThePack() throws IOException {
        thing("{'parent': 'block/cube_all', 'textures': {'all': 'mod:../../../../secret'}}");
        Path secret = Files.write(folder.resolve("secret.png"), files.get("assets/mod/textures/block/red.png"));
        Path pack = unzipped("pack");
        Files.createSymbolicLink(pack.resolve("assets/mod/textures/block/link.png"), secret);
        BlockLooks looks = open(pack);
        assertThat(color(looks, "mod:thing")).isNotEqualTo(RED);
        assertThat(looks.texture("mod:block/link").texels(0, 0)[0]).isNotEqualTo(RED);
        assertThat(looks.missingTextures()).hasSize(2);
    }

    @Test
    void whatIsNoPackIsRefusedByName() throws IOException {
        thing(RED_CUBE);
        byte[] whole = Files.readAllBytes(zip(name -> name));
        Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(whole, whole.length / 2));
        for (Path path : List.of(cut, folder.resolve("absent.zip"), zip(name -> name.replace("assets", "data")))) {
            assertThatThrownBy(() -> open(path))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith(path + ": ");
        }
    }

    private void isPastALimit(String file) {
        assertThatThrownBy(() -> quads(open(), "mod:thing")).hasMessageContainingAll(file, "limit of");
    }

    @Test
    void eachLimitStopsTheRun() {
        thing(RED_CUBE);
        texture("mod:textures/block/red.png", 4096, 1, RED);
        isPastALimit("red.png");

        thing(RED_CUBE + " ".repeat(5 << 20));
        isPastALimit("thing.json");

        thing("{'a': ".repeat(5000));
        isPastALimit("thing.json");

        thing("{'parent': 'mod:block/0'}");
        IntStream.range(0, 80)
                .forEach(i -> json("mod:models/block/" + i + ".json", "{'parent': 'mod:block/" + (i + 1) + "'}"));
        isPastALimit("thing.json");
    }

    @Test
    void aMutatedPackLoadsWithWarningsOrIsRefusedInOneLine() throws IOException {
        thing("""
                {'textures': {'a': 'mod:block/red', 'b': '#a'}, 'elements': [{'from': [0, 0, 1], 'to': [16, 9, 16],
                'rotation': {'origin': [8, 8, 8], 'axis': 'y', 'angle': 45, 'rescale': true},
                'faces': {'up': {'texture': '#b', 'uv': [0, 0, 8, 8], 'rotation': 90, 'cullface': 'up', 'tintindex': 0}}}]}""");
        json("mod:blockstates/thing.json", """
                {'multipart': [{'when': {'OR': [{'a': '1|2'}]}, 'apply': [{'model': 'mod:block/thing', 'y': 90, 'weight': 2}]}]}""");
        json(
                "mod:textures/block/red.png.mcmeta",
                "{'animation': {'frametime': 2, 'frames': [0, {'index': 0, 'time': 3}]}}");
        List<String> names = List.copyOf(files.keySet());
        for (int seed = 0; seed < 400; seed++) {
            String name = names.get(seed % names.size());
            byte[] valid = files.put(name, mutated(files.get(name), seed));
            Path zip = zip(entry -> entry);
            files.put(name, valid);
            if (seed % 5 == 0) {
                Files.write(zip, mutated(Files.readAllBytes(zip), seed));
            }
            try {
                assertThat(quads(open(zip), "mod:thing[a=1]")).allMatch(quad -> Float.isFinite(quad.positions()[0]));
            } catch (BadInputException | UncheckedIOException e) {
                assertThat(e.getMessage()).startsWith(zip + ": ").hasLineCount(1);
            }
        }
        assertThat(warnings)
                .hasSizeGreaterThan(100)
                .allMatch(warning -> warning.lines().count() == 1);
    }
}
