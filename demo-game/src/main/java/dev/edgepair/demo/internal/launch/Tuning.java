package dev.edgepair.demo.internal.launch;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/** For {@code java -jar}: the flags that the {@code edgepair} script would have given a brief job. */
final class Tuning {
    /** Set by whatever has chosen this JVM's flags already. */
    private static final String TUNED = "edgepair.tuned";

    private Tuning() {}

    /** Whether a second JVM would end this job sooner, and change nothing else about it. */
    static boolean isWorthASecondJvm(String[] args) {
        if (Boolean.getBoolean(TUNED) || !Workload.isBriefDrawing(args)) {
            return false;
        }
        for (String arg : args) {
            // A child inherits no descriptor but the standard three.
            if (arg.contains("/dev/fd/") || arg.contains("/proc/self/")) {
                return false;
            }
        }
        for (String flag : givenFlags()) {
            if (!(flag.startsWith("-D") || flag.startsWith("-Xm") || flag.startsWith("-Xss") || isCollector(flag))) {
                return false;
            }
        }
        return true;
    }

    static List<String> briefFlags() {
        // With one compiler there is no profile to wait for, so a long loop need not stay 60,000 trips in the
        // interpreter.
        List<String> flags = new ArrayList<>(List.of(
                "-XX:TieredStopAtLevel=1",
                "-XX:Tier3BackEdgeThreshold=5000",
                "-XX:Tier3MinInvocationThreshold=10",
                "-XX:-UsePerfData"));
        boolean collectorGiven = false;
        for (String flag : givenFlags()) {
            collectorGiven |= isCollector(flag);
        }
        if (!collectorGiven) {
            flags.add("-XX:+UseParallelGC");
        }
        return flags;
    }

    private static boolean isCollector(String flag) {
        return flag.startsWith("-XX:+Use") && flag.endsWith("GC");
    }

    private static List<String> givenFlags() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments();
    }
}
