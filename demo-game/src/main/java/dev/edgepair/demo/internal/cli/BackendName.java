package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.render.Renderer;
import java.util.List;
import picocli.CommandLine.ITypeConverter;

/** Accepts the name of a backend on the class path, whether or not it can run here. */
final class BackendName implements ITypeConverter<String> {
    static final String SOFT = "soft";
    static final String GL = "gl";

    @Override
    public String convert(String text) {
        List<String> known = Renderer.backends();
        if (!known.contains(text)) {
            throw Numbers.expected("one of " + String.join(", ", known), text);
        }
        return text;
    }
}
