package dev.edgepair.demo.internal.launch;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;

/** Runs the program in a second JVM with more flags. The two share their streams, exit code and fate. */
final class Relaunch {
    /** The variables from which a JVM takes more flags. */
    static final List<String> FLAG_VARIABLES = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private static final String PARENT = "edgepair.parent";
    private static final long POLL_MILLIS = 100;
    private static final int KILLED = 137;

    private Relaunch() {}

    static boolean isChild() {
        return System.getProperty(PARENT) != null;
    }

    /** Returns the child's exit code. */
    static int run(List<String> flags, String classPath, String[] args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(flags);
        command.add("--enable-native-access=ALL-UNNAMED");
        command.add("-D" + PARENT + "=" + ProcessHandle.current().pid());
        command.addAll(List.of("-cp", classPath, Launcher.class.getName()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        // What these held is among the input arguments already.
        builder.environment().keySet().removeAll(FLAG_VARIABLES);
        Process child = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            child.destroy();
            child.onExit().join();
        }));
        return child.waitFor();
    }

    /** A parent that is killed outright runs no shutdown hook, so the child watches for being orphaned. */
    static void endWithParent() {
        long parent = Long.getLong(PARENT);
        var watch = new TimerTask() {
            @Override
            public void run() {
                if (ProcessHandle.current()
                        .parent()
                        .filter(found -> found.pid() == parent)
                        .isEmpty()) {
                    System.exit(KILLED);
                }
            }
        };
        new Timer("edgepair-parent-watch", true).schedule(watch, 0, POLL_MILLIS);
    }
}
