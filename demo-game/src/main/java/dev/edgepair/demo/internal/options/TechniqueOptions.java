package dev.edgepair.demo.internal.options;

import dev.edgepair.render.Renderer;
import dev.edgepair.render.Switch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** One flag for each switch of the software backend. They are declared here so that parsing opens no backend. */
@Command
public final class TechniqueOptions implements OptionGroup {
    public static final String PRESET = "preset";
    public static final String FINE = "fine";
    public static final List<String> PRESETS = List.of("patent", "match", "1986", FINE);

    /** The preset comes first, because it resets the others. */
    private static final List<Switch> SWITCHES = List.of(
            flag(
                    PRESET,
                    String.join("|", PRESETS),
                    "patent (default): all five techniques. match: as OpenGL, and fastest. 1986: as first described."
                            + " fine: patent with the exact area filter, the best picture. The options below override it."),
            flag("walk", "slant|rows", "Fill a quad along the segments of its edge pair, or along rows."),
            flag("pair", "shortest|other", "Step the edges that touch the shortest edge, or the other two."),
            flag("count", "tight|patent", "How many segments a quad is divided into."),
            flag("trim", "on|off", "Keep only dots whose pixel centre lies in the quad."),
            flag("centre", "on|off", "Correct each dot to its pixel's centre."),
            flag("perspective", "affine|quadratic|exact", "How texture coordinates run along a segment."),
            flag("filter", "nearest|mip|per-channel", "How distant textures are antialiased."),
            flag("frequencies", "stored|compression|runtime|supplied", "Where each channel's frequency comes from."),
            flag("controller", "reference|independent|off", "What picks the channels to filter; off filters all."),
            flag("first-filter", "mip-box|anisotropic|isotropic|area", "The average taken of a channel that aliases."),
            flag("second-filter", "point|bilinear|trilinear", "The filter that follows it."),
            flag("magnify", "crisp|smooth", "Texels larger than a pixel."),
            flag("channels", "ycbcra|rgba", "The channels that are filtered apart."),
            flag("show", "color|dots|channels", "The picture, or in false colour: dots a pixel, channels filtered."),
            new Switch("threads", "Default: all cores.", List.of(), ""),
            flag(
                    "simd",
                    "auto|off|eager",
                    "Use vector instructions where they work. auto (default) eases them in while the JIT warms up."));

    private final List<OptionSpec> options = new ArrayList<>();

    private static Switch flag(String name, String choices, String description) {
        return new Switch(name, description, List.of(choices.split("\\|")), "");
    }

    @Spec
    void declare(CommandSpec mixin) {
        if (!options.isEmpty()) {
            return;
        }
        for (Switch flag : SWITCHES) {
            OptionSpec option = OptionSpec.builder("--" + flag.name())
                    .paramLabel(flag.choices().isEmpty() ? "N" : String.join("|", flag.choices()))
                    .description(flag.description())
                    .type(String.class)
                    .converters(text -> checked(flag.name(), text))
                    .build();
            options.add(option);
            mixin.addOption(option);
        }
    }

    /** Returns {@code text} if the switch of that name takes it, and otherwise refuses it as an option's value. */
    public static String checked(String name, String text) {
        Switch flag = SWITCHES.stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Numbers.expected("a switch of the software renderer", name));
        if (!flag.accepts(text)) {
            String choices = String.join(", ", flag.choices());
            throw Numbers.expected(choices.isEmpty() ? "1 to " + Switch.MAX_COUNT : "one of " + choices, text);
        }
        return text;
    }

    /** The switches that were given, by name, in the order in which to set them. */
    public Map<String, String> given() {
        Map<String, String> given = new LinkedHashMap<>();
        for (OptionSpec option : options) {
            String value = option.getValue();
            if (value != null) {
                given.put(option.longestName().substring(2), value);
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

    @Override
    public String heading() {
        return "Software renderer";
    }
}
