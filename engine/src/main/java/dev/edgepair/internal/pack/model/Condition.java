package dev.edgepair.internal.pack.model;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.edgepair.internal.pack.source.Json;
import dev.edgepair.internal.world.BlockState;
import java.util.ArrayList;
import java.util.List;

/** The {@code when} of a multipart case, or the key of a variant. */
sealed interface Condition {
    /** How many of its tests a state fails. */
    int misses(BlockState state);

    /** Reads {@code facing=east,half=top}. A word with no value, like the old {@code normal}, tests nothing. */
    static Condition ofKey(String key) {
        List<Condition> tests = new ArrayList<>();
        for (String pair : key.split(",", -1)) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                tests.add(Property.of(pair.substring(0, equals), pair.substring(equals + 1)));
            }
        }
        return new All(tests);
    }

    static Condition ofWhen(JsonObject when) {
        List<Condition> tests = new ArrayList<>();
        for (var entry : when.entrySet()) {
            String key = entry.getKey();
            if (key.equals("OR") || key.equals("AND")) {
                List<Condition> terms = new ArrayList<>();
                for (JsonElement term : Json.list(entry.getValue())) {
                    terms.add(ofWhen(Json.object(term, key)));
                }
                tests.add(key.equals("OR") ? new Any(terms) : new All(terms));
            } else {
                tests.add(Property.of(key, Json.text(entry.getValue(), key)));
            }
        }
        return new All(tests);
    }

    record All(List<Condition> terms) implements Condition {
        @Override
        public int misses(BlockState state) {
            int misses = 0;
            for (Condition term : terms) {
                misses += term.misses(state);
            }
            return misses;
        }
    }

    record Any(List<Condition> terms) implements Condition {
        @Override
        public int misses(BlockState state) {
            for (Condition term : terms) {
                if (term.misses(state) == 0) {
                    return 0;
                }
            }
            return 1;
        }
    }

    /** One of {@code a|b|c}, or with a leading {@code !} none of them. */
    record Property(String key, List<String> values, boolean negated) implements Condition {
        static Property of(String key, String text) {
            boolean negated = text.startsWith("!");
            String values = text.substring(negated ? 1 : 0).strip();
            return new Property(key.strip(), List.of(values.split("\\|", -1)), negated);
        }

        @Override
        public int misses(BlockState state) {
            boolean listed = false;
            for (String value : AbsentProperties.valuesOf(state, key)) {
                listed |= values.contains(value);
            }
            return listed == negated ? 1 : 0;
        }
    }
}
