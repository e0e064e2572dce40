package dev.edgepair.demo.internal.cli;

import dev.edgepair.render.Renderer;
import dev.edgepair.world.Block;
import dev.edgepair.world.Packs;
import java.lang.reflect.Field;
import picocli.CommandLine.Mixin;

/**
 * While one core builds the parser, the other loads what any command will need next. It computes nothing that is used:
 * the JVM keeps the classes, annotations and tables that it touches.
 */
final class HeadStart extends Thread {
    private final Class<?> command;

    private HeadStart(Class<?> command) {
        super("edgepair-head-start");
        this.command = command;
        setDaemon(true);
    }

    static void on(Class<?> command) {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            new HeadStart(command).start();
        }
    }

    @Override
    public void run() {
        try {
            readAnnotations(command);
            Renderer.backends();
            Packs.builtIn().quads(Block.of("oak_stairs"), 0);
        } catch (RuntimeException | Error e) {
            // The command meets the same fault, if it matters, and reports it.
        }
    }

    private static void readAnnotations(Class<?> options) {
        for (Field field : options.getDeclaredFields()) {
            if (field.isAnnotationPresent(Mixin.class)) {
                readAnnotations(field.getType());
            }
        }
    }
}
