package dev.edgepair.demo.internal.cli;

import dev.edgepair.render.Renderer;
import dev.edgepair.world.Block;
import dev.edgepair.world.Packs;

/**
 * While one core reads the command line and opens the packs, the other loads what any picture will need next. It computes
 * nothing that is used: the JVM keeps the classes and tables that it touches.
 */
final class HeadStart extends Thread {
    private HeadStart() {
        super("edgepair-head-start");
        setDaemon(true);
    }

    static void begin() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            new HeadStart().start();
        }
    }

    @Override
    public void run() {
        try {
            Renderer.backends();
            Packs.builtIn().quads(Block.of("oak_stairs"), 0);
        } catch (RuntimeException | Error e) {
            // The command meets the same fault, if it matters, and reports it.
        }
    }
}
