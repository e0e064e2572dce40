package dev.edgepair.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Other processes, for tests of what depends on JVM flags, the environment or the JDK. */
public final class Jvms {
    private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");
    private static final int PATIENCE_SECONDS = 240;

    /** What a process left behind. */
    public record Ended(int exitCode, String out, String err) {}

    private Jvms() {}

    public static Path thisJava() {
        return Path.of(System.getProperty("java.home"), "bin", "java");
    }

    /** A Java of another version, 17 or later: {@code EDGEPAIR_OTHER_JDK}, or one installed beside this one. */
    public static Path otherJava() throws IOException {
        String named = System.getenv("EDGEPAIR_OTHER_JDK");
        Optional<Path> home;
        try (Stream<Path> beside =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            home = (named == null ? beside.sorted() : Stream.of(Path.of(named)))
                    .filter(found -> version(found) >= 17
                            && version(found) != Runtime.version().feature())
                    .findFirst();
        }
        Needs.that(home.isPresent(), "a second JDK of another version: EDGEPAIR_OTHER_JDK=DIR");
        return home.orElseThrow().resolve("bin/java");
    }

    private static int version(Path home) {
        try {
            Matcher matcher = VERSION.matcher(Files.readString(home.resolve("release")));
            return matcher.find() ? Integer.parseInt(matcher.group(1)) : 0;
        } catch (IOException notAJdk) {
            return 0;
        }
    }

    /** A command that runs a class of this test's class path. */
    public static ProcessBuilder command(Path java, List<String> flags, Class<?> main, String... args) {
        List<String> command = new ArrayList<>(List.of(java.toString(), "--enable-native-access=ALL-UNNAMED"));
        command.addAll(flags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(args));
        return new ProcessBuilder(command);
    }

    /** Gives a command a virtual display of its own. */
    public static ProcessBuilder underXvfb(ProcessBuilder command) {
        Needs.that(Files.isExecutable(Path.of("/usr/bin/xvfb-run")), "xvfb-run");
        command.command().addAll(0, List.of("xvfb-run", "--auto-servernum"));
        return command;
    }

    /** Runs a command to its end, with no display unless {@code environment} gives one. */
    public static Ended run(ProcessBuilder command, Map<String, String> environment)
            throws IOException, InterruptedException {
        command.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
        command.environment().putAll(environment);
        Path out = Files.createTempFile("edgepair", ".out");
        Path err = Files.createTempFile("edgepair", ".err");
        Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new AssertionError("did not end: " + command.command() + "\n" + Files.readString(err));
            }
            return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }
}
