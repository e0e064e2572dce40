package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.render.Renderer;
import java.util.List;

/** Accepts the name of a backend on the class path, whether or not it can run here. */
final class BackendName {
    static final String SOFT = "soft";
    static final String GL = "gl";

    private BackendName() {}

    static String checked(String text) {
        List<String> known = Renderer.backends();
        if (!known.contains(text)) {
            throw Numbers.expected("one of " + String.join(", ", known), text);
        }
        return text;
    }
}
