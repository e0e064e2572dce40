package dev.edgepair.demo.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.edgepair.support.Needs;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InfoCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String... args) {
        out.getBuffer().setLength(0);
        return Main.run(new PrintWriter(out), new PrintWriter(err), args);
    }

    private JsonObject json(String... args) {
        assertThat(run(args)).as("%s", err).isZero();
        return JsonParser.parseString(out.toString()).getAsJsonObject();
    }

    @Test
    void matchesEveryEntryOfTheCorpus() throws IOException {
        JsonObject corpus = JsonParser.parseString(Files.readString(Needs.corpus("expected.json")))
                .getAsJsonObject();
        assertThat(corpus.size()).isGreaterThanOrEqualTo(27);
        corpus.asMap()
                .forEach((name, expected) -> assertThat(
                                json("info", Needs.corpus(name).toString(), "--json")
                                        .asMap())
                        .as(name)
                        .containsAllEntriesOf(expected.getAsJsonObject().asMap()));
    }

    @Test
    void describesABuildInWords() {
        assertThat(run("info", Needs.corpus("schem/smallhouse1.schem").toString()))
                .isZero();
        assertThat(out.toString()).contains("19 x 27 x 19", "3,201", "513  16.0%  minecraft:spruce_stairs");
    }

    @Test
    void listsWhatAPackHoldsThatIsLeftOut(@TempDir Path folder) throws IOException {
        Path shaders = Files.createDirectories(folder.resolve("pack/assets/minecraft/shaders/core"));
        Files.writeString(shaders.resolve("terrain.fsh"), "");
        String hut = Hut.write(folder.resolve("hut.nbt")).toString();
        assertThat(json("info", hut, "--json").getAsJsonArray("leftOut")).isEmpty();
        assertThat(json("info", hut, "--json", "--pack", folder.resolve("pack").toString())
                        .getAsJsonArray("leftOut"))
                .singleElement()
                .asString()
                .contains("pack", "shaders");
    }

    @Test
    void aBadFileIsOneLineAndExitTwo(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("castle.schem"), "Not Found");
        assertThat(run("info", file.toString(), "--json")).isEqualTo(2);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).hasLineCount(1).contains(file + ": not a .schem");
    }
}
