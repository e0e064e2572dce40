package dev.edgepair.demo.internal.options;

import dev.edgepair.render.Camera;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An {@code edgepair} command for a person to paste, quoted for this platform's shell. */
public final class ShellCommand {
    private static final Pattern PLAIN = Pattern.compile("[\\w@+:,./-][\\w@+=:,./-]*");
    private static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");

    private final List<String> words = new ArrayList<>();

    public ShellCommand(String... first) {
        words.addAll(List.of(first));
    }

    public ShellCommand word(String word) {
        words.add(word);
        return this;
    }

    public ShellCommand option(String name, Object value) {
        return word(name).word(value.toString());
    }

    /** Adds the options that give exactly this perspective camera. */
    public ShellCommand camera(Camera camera) {
        option("--camera", Numbers.spell(camera.x(), camera.y(), camera.z(), camera.yaw(), camera.pitch()));
        return camera.fov() == Camera.DEFAULT_FOV ? this : option("--fov", Numbers.spell(camera.fov()));
    }

    @Override
    public String toString() {
        return words.stream()
                .map(ShellCommand::quoted)
                .collect(Collectors.joining(" ", WINDOWS ? "edgepair " : "./edgepair ", ""));
    }

    private static String quoted(String word) {
        if (PLAIN.matcher(word).matches()) {
            return word;
        }
        return WINDOWS ? '"' + word.replace("\"", "\"\"") + '"' : "'" + word.replace("'", "'\\''") + "'";
    }
}
