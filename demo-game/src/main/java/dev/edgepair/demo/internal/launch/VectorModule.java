package dev.edgepair.demo.internal.launch;

import java.lang.module.ModuleFinder;

/** The Vector API, which as an incubating module is absent unless the command line asks for it. */
final class VectorModule {
    static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** Only the optimising compiler turns it into vector instructions, and a JVM without that calls itself a client. */
    static boolean isOfUse() {
        return !System.getProperty("java.vm.info", "").contains("emulated-client")
                && ModuleFinder.ofSystem().find(NAME).isPresent();
    }

    /**
     * Adds the module to the running JVM, the way that the JDK adds its own management agent. A manifest cannot add a
     * module, but ours can export the class that does. Returns false where that is closed to us.
     */
    static boolean load() {
        if (ModuleLayer.boot().findModule(NAME).isPresent()) {
            return true;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
