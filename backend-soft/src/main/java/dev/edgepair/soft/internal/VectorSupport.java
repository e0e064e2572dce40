package dev.edgepair.soft.internal;

import dev.edgepair.soft.internal.math.Lanes;

/** Tells whether this JVM turns the Vector API into instructions. Where it does not, it is hundreds of times slower. */
final class VectorSupport {
    static final boolean PRESENT = detect();

    private VectorSupport() {}

    /** By a class and not by the boot layer, which misses a module that was loaded after the JVM started. */
    private static boolean hasModule() {
        try {
            Class.forName("jdk.incubator.vector.Vector", false, VectorSupport.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    private static boolean detect() {
        String mode = System.getProperty("java.vm.info", "");
        if (!hasModule() || mode.contains("interpreted") || mode.contains("emulated-client")) {
            return false;
        }
        // An x86 before AVX2 has four lanes but lacks variable shifts. On ARM, four lanes are complete.
        return Lanes.LANES >= (System.getProperty("os.arch", "").equals("aarch64") ? 4 : 8);
    }
}
