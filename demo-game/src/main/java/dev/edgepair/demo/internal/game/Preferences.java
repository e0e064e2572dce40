package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.save.Setting;
import dev.edgepair.demo.internal.save.Settings;
import java.util.EnumMap;
import java.util.Map;

/** The settings in force: the saved ones, under any that the command line gave for this run alone. */
final class Preferences {
    private final Map<Setting, Double> forThisRun = new EnumMap<>(Setting.class);
    private Settings saved;

    Preferences(Settings saved) {
        this.saved = saved;
    }

    void override(Setting setting, double value) {
        forThisRun.put(setting, value);
    }

    void set(Setting setting, int value) {
        forThisRun.remove(setting);
        saved = saved.with(setting, value);
    }

    int get(Setting setting) {
        return (int) Math.round(exact(setting));
    }

    double exact(Setting setting) {
        return forThisRun.getOrDefault(setting, (double) saved.get(setting));
    }

    Settings toSave() {
        return saved;
    }
}
