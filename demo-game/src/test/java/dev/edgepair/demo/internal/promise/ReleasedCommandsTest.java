package dev.edgepair.demo.internal.promise;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.edgepair.demo.internal.cli.Main;
import dev.edgepair.support.OpenGl;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A script written against a release still finds its commands, options, choices and JSON fields. */
class ReleasedCommandsTest {
    private static final Path RELEASED = Path.of("src/test/resources/dev/edgepair/demo/internal/promise");
    private static final List<String> COMMANDS = List.of("play", "render", "diff", "bench", "flight", "info", "scenes");
    private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}(?:(-\\w), )?(--[\\w-]+|-\\w)(?:[= ](\\S+))?");

    /** {@code %} stands for a scratch folder. */
    private static final List<String> REPORTS = List.of(
            "render bricks -o %/a.png --size 32x32 --inspect 16,16",
            "render %/cube.vox %/absent.schem -o %/many --size 32x32 --ortho",
            "diff bricks -o %/diff --size 32x32 --min-psnr 1 --max-flip 1",
            "diff %/diff/gl.png %/diff/soft.png -o %/pictures",
            "bench bricks --only gl,patent --size 32x32 --frames 2 --warmup 0",
            "info %/cube.vox",
            "scenes");

    @Test
    void everyReleasedOptionAndChoiceIsStillOffered() throws IOException {
        assertThat(options()).containsAll(Files.readAllLines(RELEASED.resolve("released-options.txt")));
    }

    @Test
    void everyReleasedJsonFieldKeepsItsPlaceAndType(@TempDir Path folder) throws IOException {
        OpenGl.open().close();
        assertThat(fields(folder)).containsAll(Files.readAllLines(RELEASED.resolve("released-json.txt")));
    }

    /** Writes both baselines into the folder {@code args[0]}. */
    public static void main(String[] args) throws IOException {
        Files.write(Path.of(args[0], "released-options.txt"), options());
        Files.write(Path.of(args[0], "released-json.txt"), fields(Files.createTempDirectory("edgepair")));
    }

    private static Set<String> options() {
        Set<String> options = new TreeSet<>();
        for (String command : COMMANDS) {
            for (Matcher option = OPTION.matcher(run(command, "--help")); option.find(); ) {
                Stream.ofNullable(option.group(1)).forEach(letter -> options.add(command + " " + letter));
                String name = command + " " + option.group(2);
                options.add(name);
                if (option.group(3) != null && option.group(3).contains("|")) {
                    Stream.of(option.group(3).split("\\|")).forEach(choice -> options.add(name + " " + choice));
                }
            }
        }
        return options;
    }

    private static Set<String> fields(Path folder) throws IOException {
        Files.write(folder.resolve("cube.vox"), oneVoxel());
        Set<String> fields = new TreeSet<>();
        for (String line : REPORTS) {
            String[] words = Stream.of((line + " --json").split(" "))
                    .map(word -> word.replace("%", folder.toString()))
                    .toArray(String[]::new);
            collect(words[0] + " ", JsonParser.parseString(run(words)), fields);
        }
        collect("report.json ", JsonParser.parseString(Files.readString(folder.resolve("diff/report.json"))), fields);
        return fields;
    }

    private static void collect(String path, JsonElement value, Set<String> fields) {
        if (value.isJsonObject()) {
            value.getAsJsonObject().asMap().forEach((name, member) -> collect(path + "." + name, member, fields));
        } else if (value.isJsonArray()) {
            value.getAsJsonArray().forEach(item -> collect(path + "[]", item, fields));
        } else if (value instanceof JsonPrimitive leaf) {
            fields.add(path + (leaf.isNumber() ? " number" : leaf.isBoolean() ? " boolean" : " string"));
        }
        if (!value.isJsonPrimitive()) {
            fields.add(path.strip());
        }
    }

    private static byte[] oneVoxel() {
        ByteBuffer file = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
        file.put(ascii("VOX ")).putInt(150).put(ascii("MAIN")).putInt(0).putInt(44);
        file.put(ascii("SIZE")).putInt(12).putInt(0).putInt(1).putInt(1).putInt(1);
        file.put(ascii("XYZI")).putInt(8).putInt(0).putInt(1).put(new byte[] {0, 0, 0, 1});
        return file.array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private static String run(String... words) {
        var out = new StringWriter();
        var err = new StringWriter();
        Main.run(new PrintWriter(out), new PrintWriter(err), words);
        assertThat(out.toString()).as("%s: %s", List.of(words), err).isNotEmpty();
        return out.toString();
    }
}
