package dev.edgepair.render;

import java.util.List;

/**
 * One setting of a backend. Any thread may use it.
 *
 * @param choices the values that it takes; empty if it takes a count from 1 to {@value #MAX_COUNT}
 */
public record Switch(String name, String description, List<String> choices, String value) {
    public static final int MAX_COUNT = 256;

    public Switch {
        choices = List.copyOf(choices);
    }

    public boolean accepts(String candidate) {
        return choices.isEmpty()
                ? candidate.matches("[1-9]\\d{0,2}") && Integer.parseInt(candidate) <= MAX_COUNT
                : choices.contains(candidate);
    }
}
