package dev.edgepair.demo.internal.launch;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The jar's classes, parsed and verified ahead of time for one JDK, which spares every start that work.
 *
 * <p>The folder holds the archive and a stamp. The stamp names the jar and the JDK, and bears the jar's date; the
 * archive bears the JDK's. So the {@code edgepair} script can tell that both are current without starting a program.
 * Each is written elsewhere and renamed into place, and the JVM itself ignores an archive that does not fit.
 */
public final class ClassArchive {
    private static final String VARIABLE = "EDGEPAIR_CACHE";
    private static final int FEATURE = Runtime.version().feature();

    /** From this version on, the JVM's cache also holds classes linked and call sites resolved. */
    private static final int AHEAD_OF_TIME = 25;

    private final Path jar;
    private final Path javaHome = Path.of(System.getProperty("java.home"));
    private final Path archive;
    private final Path stamp;

    private ClassArchive(Path jar, Path folder) {
        this.jar = jar;
        archive = folder.resolve("edgepair-" + FEATURE + ".jsa");
        stamp = folder.resolve("edgepair-" + FEATURE + ".stamp");
    }

    /** Makes the archive in the folder {@code args[0]}, unless another process is at it. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        var classes = new ClassArchive(Path.of(System.getProperty("java.class.path")), folder);
        Path lock = folder.resolve("edgepair.lock");
        try (var channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (channel.tryLock() != null && !classes.isCurrent()) {
                classes.make();
            }
        }
    }

    /** The archive of the running jar: in {@code EDGEPAIR_CACHE}, or else the user's cache. */
    static Optional<ClassArchive> ofThisJar() {
        File jar = new File(System.getProperty("java.class.path")).getAbsoluteFile();
        String named = System.getenv().getOrDefault(VARIABLE, "");
        if (!jar.isFile() || named.equals("off")) {
            return Optional.empty();
        }
        String cache = System.getenv().getOrDefault("XDG_CACHE_HOME", System.getenv("LOCALAPPDATA"));
        Path caches = cache == null ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(cache);
        return Optional.of(
                new ClassArchive(jar.toPath(), named.isEmpty() ? caches.resolve("edgepair") : Path.of(named)));
    }

    Path jar() {
        return jar;
    }

    boolean isCurrent() {
        try {
            return Files.readString(stamp).equals(description())
                    && Files.getLastModifiedTime(stamp).equals(Files.getLastModifiedTime(jar))
                    && Files.getLastModifiedTime(archive).equals(Files.getLastModifiedTime(modules()));
        } catch (IOException absent) {
            return false;
        }
    }

    /** What makes a JVM use the archive, or quietly do without. */
    List<String> flags() {
        if (archive.toFile().length() == 0) {
            return List.of();
        }
        return FEATURE >= AHEAD_OF_TIME
                ? List.of("-XX:AOTCache=" + archive, "-Xlog:aot*=off,cds*=off")
                : List.of("-XX:SharedArchiveFile=" + archive, "-Xlog:cds*=off");
    }

    /** Starts a process that makes the archive for later launches, if the folder can be written. */
    void makeLater() {
        Path folder = stamp.resolveSibling("");
        try {
            if (Files.isWritable(Files.createDirectories(folder))) {
                java(List.of("-cp", jar.toString(), ClassArchive.class.getName(), folder.toString()))
                        .start();
            }
        } catch (IOException readOnly) {
            // Launches are slower without it, and no less right.
        }
    }

    private String description() {
        return jar + " on " + javaHome + "\n";
    }

    private Path modules() {
        return javaHome.resolve("lib/modules");
    }

    private void make() throws IOException, InterruptedException {
        Path scratch = archive.resolveSibling("edgepair-rehearsal");
        delete(scratch);
        Files.createDirectory(scratch);
        try {
            Path newStamp = Files.writeString(scratch.resolve("stamp"), description());
            Files.setLastModifiedTime(newStamp, Files.getLastModifiedTime(jar));
            Path made = scratch.resolve("archive");
            if (!dump(scratch, made)) {
                // An empty archive records that this JDK cannot make one, so that no launch tries again.
                Files.deleteIfExists(made);
                Files.createFile(made);
            }
            // The JVM writes it read-only, which on Windows would forbid replacing it.
            made.toFile().setWritable(true);
            Files.setLastModifiedTime(made, Files.getLastModifiedTime(modules()));
            Files.move(made, archive, StandardCopyOption.ATOMIC_MOVE);
            Files.move(newStamp, stamp, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            delete(scratch);
        }
    }

    private boolean dump(Path scratch, Path made) throws IOException, InterruptedException {
        if (FEATURE >= AHEAD_OF_TIME) {
            // Machine code is left out, because the folder may be shared with another processor. So are the
            // rehearsal's profiles: replayed, they halve the speed of a warm frame.
            return rehearse(
                            scratch,
                            "-XX:AOTCacheOutput=" + made,
                            "-XX:+UnlockDiagnosticVMOptions",
                            "-XX:-AOTAdapterCaching",
                            "-XX:-AOTRecordTraining")
                    && Files.exists(made);
        }
        Path list = scratch.resolve("classes");
        return rehearse(scratch, "-XX:DumpLoadedClassList=" + list)
                && succeeds(List.of(
                        "-Xshare:dump",
                        "-XX:SharedClassListFile=" + list,
                        "-XX:SharedArchiveFile=" + made,
                        "-cp",
                        jar.toString()));
    }

    private boolean rehearse(Path scratch, String... recording) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of(recording));
        arguments.addAll(
                List.of("-XX:+UseParallelGC", "-D" + Rehearsal.FOLDER + "=" + scratch, "-jar", jar.toString()));
        return succeeds(arguments);
    }

    private boolean succeeds(List<String> arguments) throws IOException, InterruptedException {
        return java(arguments).start().waitFor() == 0;
    }

    private ProcessBuilder java(List<String> arguments) {
        List<String> command =
                new ArrayList<>(List.of(javaHome.resolve("bin/java").toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(arguments);
        var builder =
                new ProcessBuilder(command).redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD);
        builder.environment().keySet().removeAll(Relaunch.FLAG_VARIABLES);
        builder.environment().remove(Plugins.VARIABLE);
        return builder;
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
