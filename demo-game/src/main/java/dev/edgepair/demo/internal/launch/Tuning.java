package dev.edgepair.demo.internal.launch;

import java.io.FileInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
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

    /** @param given the user's own, none of which {@link #isWorthASecondJvm} has refused */
    static List<String> briefFlags(List<String> given) {
        // With one compiler there is no profile to wait for, so a long loop need not stay 60,000 trips in the
        // interpreter.
        List<String> flags = new ArrayList<>(List.of(
                "-XX:TieredStopAtLevel=1",
                "-XX:Tier3BackEdgeThreshold=5000",
                "-XX:Tier3MinInvocationThreshold=10",
                "-XX:-UsePerfData"));
        // Readers and meshers are short-lived, and would each leave megabytes of a buffer unused.
        flags.addAll(List.of("-XX:TLABSize=128k", "-XX:-ResizeTLAB"));
        boolean collectorGiven = false;
        boolean firstHeapGiven = false;
        for (String flag : given) {
            collectorGiven |= isCollector(flag);
            firstHeapGiven |= flag.startsWith("-Xms");
        }
        if (!collectorGiven) {
            flags.add("-XX:+UseParallelGC");
        }
        if (!firstHeapGiven) {
            flags.add("-XX:InitialRAMPercentage=6");
        }
        if (offersHugePages()) {
            flags.add("-XX:+UseTransparentHugePages");
        }
        return flags;
    }

    /** A JVM that asks where they are not offered prints a warning. */
    private static boolean offersHugePages() {
        try (var policy = new FileInputStream("/sys/kernel/mm/transparent_hugepage/enabled")) {
            return new String(policy.readAllBytes(), StandardCharsets.US_ASCII).contains("[madvise]");
        } catch (IOException absent) {
            return false;
        }
    }

    private static boolean isCollector(String flag) {
        return flag.startsWith("-XX:+Use") && flag.endsWith("GC");
    }

    static List<String> givenFlags() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments();
    }
}
