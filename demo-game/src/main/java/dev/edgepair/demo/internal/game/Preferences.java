package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.save.Preference;
import dev.edgepair.demo.internal.save.StoredSettings;
import java.util.EnumMap;
import java.util.Map;

/** The settings in force: the saved ones, under any that the command line gave for this run alone. */
final class Preferences {
    private final Map<Preference, Double> forThisRun = new EnumMap<>(Preference.class);
    private StoredSettings saved;

    Preferences(StoredSettings saved) {
        this.saved = saved;
    }

    void override(Preference setting, double value) {
        forThisRun.put(setting, value);
    }

    void set(Preference setting, int value) {
        forThisRun.remove(setting);
        saved = saved.with(setting, value);
    }

    int get(Preference setting) {
        return (int) Math.round(exact(setting));
    }

    boolean isOn(Preference setting) {
        return get(setting) == 1;
    }

    double exact(Preference setting) {
        return forThisRun.getOrDefault(setting, (double) saved.get(setting));
    }

    StoredSettings toSave() {
        return saved;
    }
}
