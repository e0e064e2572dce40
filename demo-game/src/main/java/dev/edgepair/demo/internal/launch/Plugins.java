package dev.edgepair.demo.internal.launch;

import dev.edgepair.BadInputException;
import dev.edgepair.render.Renderer;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.jar.JarFile;

/** Puts more jars where {@link java.util.ServiceLoader} looks, since {@code java -jar} ignores the class path. */
final class Plugins {
    static final String VARIABLE = "EDGEPAIR_CLASSPATH";

    private Plugins() {}

    /** Adds jars and class folders, given as on a class path, for this thread and those that it starts. */
    static void install(String classPath) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()) {
                urls.add(usable(new File(entry)).toURI().toURL());
            }
        }
        if (urls.isEmpty()) {
            return;
        }
        var loader = new URLClassLoader(urls.toArray(URL[]::new), Plugins.class.getClassLoader());
        Thread.currentThread().setContextClassLoader(loader);
        try {
            Renderer.backends();
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new BadInputException(classPath, "a backend in " + VARIABLE + " cannot load: " + e.getMessage(), e);
        }
    }

    private static File usable(File entry) throws BadInputException {
        try {
            if (!entry.isDirectory()) {
                new JarFile(entry).close();
            }
            return entry;
        } catch (IOException e) {
            throw new BadInputException(entry, "named in " + VARIABLE + ", but neither a jar nor a folder", e);
        }
    }
}
