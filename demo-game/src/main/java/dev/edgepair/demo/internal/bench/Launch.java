package dev.edgepair.demo.internal.bench;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A way to start edgepair as a new process. */
public record Launch(List<String> words) {
    /** What a process printed, and how long it took from before its start to after its end. */
    record Finished(String out, double seconds) {}

    /** Through the script beside this jar or at the top of its checkout; failing that, straight through Java. */
    public static Launch ofThisProgram() {
        String classPath = System.getProperty("java.class.path");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        if (classPath.contains(File.pathSeparator) || !new File(classPath).isFile()) {
            return new Launch(List.of(java, "-cp", classPath, "dev.edgepair.demo.internal.launch.Launcher"));
        }
        String name = File.separatorChar == '/' ? "edgepair" : "edgepair.cmd";
        for (String place : List.of(name, "../../" + name)) {
            Path script = Path.of(classPath).toAbsolutePath().resolveSibling(place);
            if (Files.isRegularFile(script) && Files.isExecutable(script)) {
                return new Launch(List.of(script.normalize().toString()));
            }
        }
        return new Launch(List.of(java, "-jar", classPath));
    }

    /** Throws the command's own last line if it fails. Its streams go to files in {@code scratch}. */
    Finished run(List<String> arguments, Path scratch) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(words);
        command.addAll(arguments);
        Path out = scratch.resolve("out.txt");
        Path err = scratch.resolve("err.txt");
        var builder = new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        long start = System.nanoTime();
        int exitCode = builder.start().waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (exitCode != 0) {
            String said = text(err).lines().reduce("exit code " + exitCode, (earlier, line) -> line);
            throw new IOException(said.replaceFirst("^edgepair: ", ""));
        }
        return new Finished(text(out), seconds);
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
