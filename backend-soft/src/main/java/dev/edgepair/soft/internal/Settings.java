package dev.edgepair.soft.internal;

import dev.edgepair.render.Switch;
import dev.edgepair.soft.internal.shade.Show;
import dev.edgepair.soft.internal.texture.Channels;
import dev.edgepair.soft.internal.texture.Controller;
import dev.edgepair.soft.internal.texture.FilterOptions;
import dev.edgepair.soft.internal.walk.WalkOptions;
import dev.edgepair.soft.internal.walk.WalkOptions.Perspective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The value of each {@link Setting}, and what the presets make of them. */
final class Settings {
    /** Where each preset departs from the defaults. */
    private static final Map<String, Map<Setting, String>> PRESETS = Map.of(
            "patent",
            Map.of(),
            "fine",
            Map.of(Setting.FIRST_FILTER, "area"),
            "match",
            Map.of(Setting.WALK, "rows", Setting.PERSPECTIVE, "exact", Setting.FILTER, "mip"),
            "1986",
            Map.of(
                    Setting.COUNT, "patent",
                    Setting.TRIM, "off",
                    Setting.CENTRE, "off",
                    Setting.PERSPECTIVE, "affine",
                    Setting.FILTER, "nearest"));

    private static final Map<List<String>, Techniques> TECHNIQUES = new ConcurrentHashMap<>();

    private final Map<Setting, String> values = new EnumMap<>(Setting.class);

    Settings() {
        String cores = Integer.toString(Math.min(Runtime.getRuntime().availableProcessors(), Switch.MAX_COUNT));
        for (Setting setting : Setting.values()) {
            values.put(setting, setting == Setting.THREADS ? cores : setting.choices.get(0));
        }
    }

    void set(String id, String value) {
        Setting setting = Setting.valueOf(constant(id));
        values.put(setting, value);
        if (setting == Setting.PRESET) {
            Map<Setting, String> preset = Objects.requireNonNull(PRESETS.get(value));
            values.replaceAll((each, old) -> each.isTechnique() ? preset.getOrDefault(each, each.choices.get(0)) : old);
        }
    }

    String get(Setting setting) {
        return Objects.requireNonNull(values.get(setting));
    }

    List<Switch> switches() {
        return Arrays.stream(Setting.values())
                .map(setting -> new Switch(setting.id(), setting.description, setting.choices, get(setting)))
                .toList();
    }

    int threads() {
        return Integer.parseInt(get(Setting.THREADS));
    }

    boolean isDefault(Setting setting) {
        return get(setting).equals(setting.choices.get(0));
    }

    /** The same values give the same object, so that nobody need compare records, which is slow the first time. */
    Techniques techniques() {
        List<String> key = new ArrayList<>(values.values()).subList(Setting.WALK.ordinal(), Setting.THREADS.ordinal());
        return TECHNIQUES.computeIfAbsent(key, unused -> parse());
    }

    private Techniques parse() {
        var filter = new FilterOptions(
                choice(Setting.FILTER, FilterOptions.Kind.class),
                choice(Setting.FREQUENCIES, FilterOptions.Source.class),
                choice(Setting.CONTROLLER, Controller.class),
                choice(Setting.FIRST_FILTER, FilterOptions.First.class),
                choice(Setting.SECOND_FILTER, FilterOptions.Second.class),
                isDefault(Setting.MAGNIFY),
                choice(Setting.CHANNELS, Channels.class));
        var walk = new WalkOptions(
                isDefault(Setting.WALK),
                isDefault(Setting.PAIR),
                isDefault(Setting.COUNT),
                isDefault(Setting.TRIM),
                isDefault(Setting.CENTRE),
                choice(Setting.PERSPECTIVE, Perspective.class),
                filter.isArea());
        return new Techniques(walk, filter, choice(Setting.SHOW, Show.class));
    }

    <E extends Enum<E>> E choice(Setting setting, Class<E> type) {
        return Enum.valueOf(type, constant(get(setting)));
    }

    private static String constant(String id) {
        return id.toUpperCase(Locale.ROOT).replace('-', '_');
    }
}
