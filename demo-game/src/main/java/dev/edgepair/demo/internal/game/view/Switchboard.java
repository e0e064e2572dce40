package dev.edgepair.demo.internal.game.view;

import static dev.edgepair.demo.internal.options.TechniqueOptions.PRESET;

import dev.edgepair.render.Renderer;
import dev.edgepair.render.Switch;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The switches on offer: those of the backend in use, or the software backend's if that one has none. */
public final class Switchboard {
    /** The preset that the game starts in. */
    private static final String FIRST_PRESET = "fine";

    private static final String CUSTOM = "custom";

    /** The switches that no preset sets. */
    private static final Set<String> APART = Set.of("show", "threads", "simd");

    private final Backends backends;
    private final Renderer renderer;

    /** The software backend's switches that have been set and not since undone by a preset. */
    private final Map<String, String> changed = new LinkedHashMap<>();

    private Map<String, String> ofPreset = Map.of();
    private boolean custom;
    private Map<String, String> ofScene = Map.of();
    private Map<String, String> beforeScene = Map.of();

    public Switchboard(Backends backends) {
        this.backends = backends;
        renderer = backends.renderer();
        setSoftware(Map.of(PRESET, FIRST_PRESET));
    }

    /** The backend that the switches belong to. */
    public String owner() {
        return renderer.switches().isEmpty() ? Backends.SOFTWARE : renderer.backend();
    }

    /** The preset's value is {@code custom} while any switch departs from it. */
    public List<Switch> switches() {
        return backends.on(
                owner(),
                () -> renderer.switches().stream()
                        .map(each -> each.name().equals(PRESET)
                                ? new Switch(PRESET, each.description(), each.choices(), preset())
                                : each)
                        .toList());
    }

    public void set(String name, String value) {
        if (owner().equals(Backends.SOFTWARE)) {
            setSoftware(Map.of(name, value));
        } else {
            renderer.set(name, value);
        }
    }

    /** Sets the software backend's switches, in the map's order, whichever backend is in use. */
    public void setSoftware(Map<String, String> values) {
        values.forEach((name, value) -> {
            Map<String, String> now = backends.on(Backends.SOFTWARE, () -> {
                renderer.set(name, value);
                return valuesOf(renderer.switches());
            });
            changed.put(name, value);
            changed.entrySet().retainAll(now.entrySet());
            ofPreset = name.equals(PRESET) ? now : ofPreset;
            custom = now.keySet().stream()
                    .filter(each -> !APART.contains(each))
                    .anyMatch(each -> !Objects.equals(now.get(each), ofScene.getOrDefault(each, ofPreset.get(each))));
            if (name.equals(PRESET)) {
                setSoftware(ofScene);
            }
        });
    }

    /** Holds the switches that a scene needs through every preset, and puts back those of the scene before. */
    public void holdForScene(Map<String, String> needed) {
        ofScene = Map.of();
        setSoftware(beforeScene);
        beforeScene = softwareValues();
        beforeScene.keySet().retainAll(needed.keySet());
        ofScene = needed;
        setSoftware(needed);
    }

    /** Moves the software backend to its next preset, and returns that one's name. */
    public String nextPreset() {
        Switch preset =
                presetAmong(backends.on(Backends.SOFTWARE, renderer::switches)).orElseThrow();
        List<String> choices = preset.choices();
        String next = choices.get((choices.indexOf(preset.value()) + 1) % choices.size());
        setSoftware(Map.of(PRESET, next));
        return next;
    }

    /** What to set on a fresh software backend, in this order, to make it draw as this one does. */
    public Map<String, String> toReproduce() {
        Map<String, String> values = softwareValues();
        values.keySet().retainAll(changed.keySet());
        return values;
    }

    /** The preset of the backend in use, or the empty string if it has none. */
    String preset() {
        return custom && renderer.backend().equals(Backends.SOFTWARE)
                ? CUSTOM
                : presetAmong(renderer.switches()).map(Switch::value).orElse("");
    }

    private Map<String, String> softwareValues() {
        return valuesOf(backends.on(Backends.SOFTWARE, renderer::switches));
    }

    private static Map<String, String> valuesOf(List<Switch> switches) {
        Map<String, String> values = new LinkedHashMap<>();
        switches.forEach(each -> values.put(each.name(), each.value()));
        return values;
    }

    private static Optional<Switch> presetAmong(List<Switch> switches) {
        return switches.stream().filter(each -> each.name().equals(PRESET)).findFirst();
    }
}
