package dev.edgepair.demo.internal.options;

import dev.edgepair.demo.internal.syntax.Option;
import dev.edgepair.demo.internal.syntax.Options;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Switch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One flag for each switch of the software backend. They are declared here so that parsing opens no backend. */
public final class TechniqueOptions extends Options {
    public static final String PRESET = "preset";
    public static final String FINE = "fine";
    public static final List<String> PRESETS = List.of("patent", "match", "1986", FINE);

    /** The preset comes first, because it resets the others. */
    private static final List<Switch> SWITCHES = List.of(
            choice(
                    PRESET,
                    String.join("|", PRESETS),
                    "patent (default): all five techniques. match: as OpenGL, and fastest. 1986: as first described."
                            + " fine: patent with the exact area filter, the best picture. The options below override it."),
            choice("walk", "slant|rows", "Fill a quad along the segments of its edge pair, or along rows."),
            choice("pair", "shortest|other", "Step the edges that touch the shortest edge, or the other two."),
            choice("count", "tight|patent", "How many segments a quad is divided into."),
            choice("trim", "on|off", "Keep only dots whose pixel centre lies in the quad."),
            choice("centre", "on|off", "Correct each dot to its pixel's centre."),
            choice("perspective", "affine|quadratic|exact", "How texture coordinates run along a segment."),
            choice("filter", "nearest|mip|per-channel", "How distant textures are antialiased."),
            choice("frequencies", "stored|compression|runtime|supplied", "Where each channel's frequency comes from."),
            choice("controller", "reference|independent|off", "What picks the channels to filter; off filters all."),
            choice(
                    "first-filter",
                    "mip-box|anisotropic|isotropic|area",
                    "The average taken of a channel that aliases."),
            choice("second-filter", "point|bilinear|trilinear", "The filter that follows it."),
            choice("magnify", "crisp|smooth", "Texels larger than a pixel."),
            choice("channels", "ycbcra|rgba", "The channels that are filtered apart."),
            choice("show", "color|dots|channels", "The picture, or in false colour: dots a pixel, channels filtered."),
            new Switch("threads", "Default: all cores.", List.of(), ""),
            choice(
                    "simd",
                    "auto|off|eager",
                    "Use vector instructions where they work. auto (default) eases them in while the JIT warms up."));

    private final List<Option<String>> options = new ArrayList<>();

    private static Switch choice(String name, String choices, String description) {
        return new Switch(name, description, List.of(choices.split("\\|")), "");
    }

    public TechniqueOptions() {
        super("Software renderer");
        for (Switch flag : SWITCHES) {
            String label = flag.choices().isEmpty() ? "N" : String.join("|", flag.choices());
            options.add(option("--" + flag.name(), label, text -> checked(flag, text), flag.description()));
        }
    }

    /** Returns {@code text} if the switch of that name takes it, and otherwise refuses it as an option's value. */
    public static String checked(String name, String text) {
        Switch flag = SWITCHES.stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Numbers.expected("a switch of the software renderer", name));
        return checked(flag, text);
    }

    private static String checked(Switch flag, String text) {
        if (!flag.accepts(text)) {
            String choices = String.join(", ", flag.choices());
            throw Numbers.expected(choices.isEmpty() ? "1 to " + Switch.MAX_COUNT : "one of " + choices, text);
        }
        return text;
    }

    /** The switches that were given, by name, in the order in which to set them. */
    public Map<String, String> given() {
        Map<String, String> given = new LinkedHashMap<>();
        for (Option<String> option : options) {
            if (option.isGiven()) {
                given.put(option.name().substring(2), option.get());
            }
        }
        return given;
    }

    /** Sets those of the given switches that the backend in use has. */
    public void applyTo(Renderer renderer) {
        apply(given(), renderer);
    }

    /** Sets those of {@code switches} that the backend in use has. */
    public static void apply(Map<String, String> switches, Renderer renderer) {
        List<String> known = new ArrayList<>();
        for (Switch setting : renderer.switches()) {
            known.add(setting.name());
        }
        for (Map.Entry<String, String> wanted : switches.entrySet()) {
            if (known.contains(wanted.getKey())) {
                renderer.set(wanted.getKey(), wanted.getValue());
            }
        }
    }
}
