package dev.edgepair.internal.pack.source;

import com.google.gson.JsonObject;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A pack's regular expressions for a namespace and a path. As in the game, each may match any part of its name. */
public final class NameFilter {
    private final Pattern namespace;
    private final Pattern path;
    private final String file;

    public NameFilter(JsonObject json, String file) {
        this.namespace = pattern(json, "namespace");
        this.path = pattern(json, "path");
        this.file = file;
    }

    private static Pattern pattern(JsonObject json, String key) {
        String text = Json.has(json, key) ? Json.text(json.get(key), key) : "";
        if (text.length() > PackLimits.PATTERN_LENGTH) {
            throw Json.wrong(key, "at most " + PackLimits.PATTERN_LENGTH + " characters long");
        }
        try {
            return Pattern.compile(text);
        } catch (PatternSyntaxException e) {
            throw Json.wrong(key, "a regular expression");
        }
    }

    public boolean matches(String inNamespace, String atPath) {
        return namespace.matcher(new Metered(inNamespace)).find()
                && path.matcher(new Metered(atPath)).find();
    }

    /** Stops a pattern that backtracks without end. */
    private final class Metered implements CharSequence {
        private final String text;
        private int steps;

        Metered(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            if (++steps > PackLimits.PATTERN_STEPS) {
                throw PackLimits.passed(
                        file, "a filter takes more than the limit of " + PackLimits.PATTERN_STEPS + " steps");
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
