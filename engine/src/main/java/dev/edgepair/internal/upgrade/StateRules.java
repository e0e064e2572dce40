package dev.edgepair.internal.upgrade;

import dev.edgepair.internal.world.BlockState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A table that rewrites the game's block states, in stages. A stage starts with {@code @ N}, and applies to data from
 * before version N, or with {@code @ any}. Each of its rules sees the state as the stage found it; the later one wins.
 *
 * <pre>
 * names conditions &gt; changes       log|log2 axis=none &gt; {variant}_wood
 * </pre>
 *
 * A name may hold one {@code *}. A condition is {@code key=a|b}, {@code key} (present) or {@code !key} (absent). A
 * change is a name, {@code key=value} or {@code -key}. In names and values:
 *
 * <ul>
 *   <li>{@code *} is what the name's {@code *} matched, and {@code {name}} the whole name;
 *   <li>{@code {key}} is a property, and if the state lacks it the change is not made;
 *   <li>{@code {key:a,b,c}} picks by number, or by false and true;
 *   <li>{@code {key:x=a,y=b}} replaces these values and keeps others;
 *   <li>{@code {key&4}} tests a bit.
 * </ul>
 */
final class StateRules {
    private static final int ANY = Integer.MAX_VALUE;

    private record Rewrite(String[] names, String[] conditions, String[] changes) {}

    private record RuleStage(int before, List<Rewrite> rules) {}

    private final List<RuleStage> stages = new ArrayList<>();

    StateRules(String table) {
        for (String[] words : FactFile.rows(table)) {
            if (words[0].equals("@")) {
                stages.add(new RuleStage(words[1].equals("any") ? ANY : Integer.parseInt(words[1]), new ArrayList<>()));
            } else {
                int arrow = Arrays.asList(words).indexOf(">");
                var rule = new Rewrite(
                        words[0].split("\\|"),
                        Arrays.copyOfRange(words, 1, arrow),
                        Arrays.copyOfRange(words, arrow + 1, words.length));
                stages.get(stages.size() - 1).rules().add(rule);
            }
        }
    }

    /** @param version of the data; with 0, for unknown, only the stages for any version apply */
    BlockState apply(BlockState state, int version) {
        BlockState result = state;
        for (RuleStage stage : stages) {
            if (stage.before() == ANY || (version > 0 && version < stage.before())) {
                result = apply(stage.rules(), result);
            }
        }
        return result;
    }

    private static BlockState apply(List<Rewrite> rules, BlockState state) {
        String name = state.path();
        Map<String, String> properties = null;
        for (Rewrite rule : rules) {
            String star = match(rule.names(), state.path());
            if (star == null || !holds(rule.conditions(), state)) {
                continue;
            }
            if (properties == null) {
                properties = new TreeMap<>(state.properties());
            }
            for (String change : rule.changes()) {
                int equals = change.indexOf('=');
                boolean ofProperty = equals > 0 && change.lastIndexOf('{', equals) < 0;
                String value = expand(ofProperty ? change.substring(equals + 1) : change, star, state);
                if (change.charAt(0) == '-') {
                    properties.remove(change.substring(1));
                } else if (value != null && ofProperty) {
                    properties.put(change.substring(0, equals), value);
                } else if (value != null) {
                    name = value;
                }
            }
        }
        return properties == null ? state : BlockState.of(name, properties);
    }

    /** What the star of the first matching pattern stands for, or null if none matches. */
    private static @Nullable String match(String[] patterns, String name) {
        for (String pattern : patterns) {
            int star = pattern.indexOf('*');
            int tail = pattern.length() - star - 1;
            if (star < 0 && pattern.equals(name)) {
                return "";
            }
            if (star >= 0
                    && name.length() >= star + tail
                    && name.regionMatches(0, pattern, 0, star)
                    && name.regionMatches(name.length() - tail, pattern, star + 1, tail)) {
                return name.substring(star, name.length() - tail);
            }
        }
        return null;
    }

    private static boolean holds(String[] conditions, BlockState state) {
        for (String condition : conditions) {
            int equals = condition.indexOf('=');
            boolean met;
            if (equals > 0) {
                String value = state.property(condition.substring(0, equals), "");
                met = Arrays.asList(condition.substring(equals + 1).split("\\|"))
                        .contains(value);
            } else if (condition.charAt(0) == '!') {
                met = !state.properties().containsKey(condition.substring(1));
            } else {
                met = state.properties().containsKey(condition);
            }
            if (!met) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable String expand(String template, String star, BlockState state) {
        var text = new StringBuilder();
        for (int at = 0; at < template.length(); at++) {
            char next = template.charAt(at);
            if (next == '{') {
                int close = template.indexOf('}', at);
                String value = lookUp(template.substring(at + 1, close), state);
                if (value == null) {
                    return null;
                }
                text.append(value);
                at = close;
            } else if (next == '*') {
                text.append(star);
            } else {
                text.append(next);
            }
        }
        return text.isEmpty() ? null : text.toString();
    }

    private static @Nullable String lookUp(String reference, BlockState state) {
        // Bedrock has keys with a namespace.
        int colon = reference.indexOf(':', reference.startsWith("minecraft:") ? "minecraft:".length() : 0);
        int end = Math.max(colon, reference.indexOf('&'));
        String key = end < 0 ? reference : reference.substring(0, end);
        String value = key.equals("name") ? state.path() : state.properties().get(key);
        if (value == null || end < 0) {
            return value;
        }
        String argument = reference.substring(end + 1);
        int number = number(value);
        if (end != colon) {
            return number < 0 ? null : String.valueOf((number & Integer.parseInt(argument)) != 0);
        }
        String[] choices = argument.split(",");
        if (argument.indexOf('=') < 0) {
            return number >= 0 && number < choices.length ? choices[number] : null;
        }
        for (String choice : choices) {
            if (choice.startsWith(value + "=")) {
                return choice.substring(value.length() + 1);
            }
        }
        return value;
    }

    /** Negative if the value is neither a number nor a truth. */
    private static int number(String value) {
        if (value.equals("true") || value.equals("false")) {
            return value.equals("true") ? 1 : 0;
        }
        int number = 0;
        for (int at = 0; at < value.length(); at++) {
            int digit = value.charAt(at) - '0';
            if (digit < 0 || digit > 9 || at > 8) {
                return -1;
            }
            number = 10 * number + digit;
        }
        return number;
    }
}
