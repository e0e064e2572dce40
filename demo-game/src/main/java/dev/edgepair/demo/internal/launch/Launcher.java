package dev.edgepair.demo.internal.launch;

import dev.edgepair.BadInputException;
import dev.edgepair.demo.internal.cli.Main;
import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.options.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The jar's main class. It starts a second JVM only for what cannot be had in this one: the vector module, macOS's first
 * thread, or the quick compiler alone for a brief job.
 */
public final class Launcher {
    private Launcher() {}

    public static void main(String[] args) throws InterruptedException {
        System.setProperty("java.awt.headless", "true");
        // From Java 24 on, the JVM warns of each library that uses Unsafe.
        System.setProperty("joml.nounsafe", "true");
        if (Runtime.version().feature() >= 25) {
            System.getProperties().putIfAbsent("org.lwjgl.system.memoryBackend", "ffm");
        }
        try {
            if (Relaunch.isChild()) {
                Relaunch.endWithParent();
            } else if (Tuning.isWorthASecondJvm(args)) {
                System.exit(runTuned(args));
            } else {
                List<String> flags = missingFlags();
                if (!flags.isEmpty()) {
                    System.exit(Relaunch.run(flags, System.getProperty("java.class.path"), args));
                }
            }
            Plugins.install(System.getenv().getOrDefault(Plugins.VARIABLE, ""));
            String rehearsal = System.getProperty(Rehearsal.FOLDER);
            if (rehearsal != null) {
                Rehearsal.perform(Path.of(rehearsal));
                System.exit(Exit.DONE);
            }
        } catch (IOException e) {
            Terminal.complain(Terminal.writer(System.err), String.valueOf(e.getMessage()));
            System.exit(e instanceof BadInputException ? Exit.BAD_INPUT : Exit.UNAVAILABLE);
        }
        Main.main(args);
    }

    private static int runTuned(String[] args) throws IOException, InterruptedException {
        List<String> flags = Tuning.briefFlags(Tuning.givenFlags());
        if (needsFirstThread()) {
            flags.add("-XstartOnFirstThread");
        }
        ClassArchive archive = ClassArchive.ofThisJar().orElse(null);
        if (archive != null && archive.isCurrent()) {
            flags.addAll(archive.flags());
            return Relaunch.run(flags, archive.jar().toString(), args);
        }
        int exitCode = Relaunch.run(flags, System.getProperty("java.class.path"), args);
        if (archive != null) {
            archive.makeLater();
        }
        return exitCode;
    }

    private static List<String> missingFlags() {
        List<String> flags = new ArrayList<>();
        if (needsFirstThread()) {
            flags.add("-XstartOnFirstThread");
        }
        if (VectorModule.isOfUse() && (!flags.isEmpty() || !VectorModule.load())) {
            flags.add("--add-modules=" + VectorModule.NAME);
        }
        return flags;
    }

    /** macOS gives windows only to a process's first thread. The {@code java} command notes when it has kept that. */
    private static boolean needsFirstThread() {
        return System.getProperty("os.name").startsWith("Mac")
                && System.getenv("JAVA_STARTED_ON_FIRST_THREAD_"
                                + ProcessHandle.current().pid())
                        == null;
    }
}
