package dev.edgepair.demo.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One option of a command, or its operands, and the values that the command line gave it. */
public final class Option<T> {
    enum Takes {
        NOTHING,
        ONE,
        /** It may be repeated. */
        MANY,
        /** It may be repeated, and each word is a list with commas. */
        LISTS
    }

    final String description;
    Takes takes;
    boolean required;
    boolean hidden;

    private final String name;
    private final String label;
    private String shortName;
    private final Function<String, T> reader;
    private final List<String> words = new ArrayList<>();
    private final List<T> values = new ArrayList<>();

    Option(String name, String label, Takes takes, Function<String, T> reader, String description) {
        this.name = name;
        this.shortName = name;
        this.label = label;
        this.takes = takes;
        this.reader = reader;
        this.description = description;
    }

    public Option<T> alsoNamed(String shorter) {
        shortName = shorter;
        return this;
    }

    public Option<T> required() {
        required = true;
        return this;
    }

    public Option<T> repeatable() {
        takes = Takes.MANY;
        return this;
    }

    public Option<T> commaSeparated() {
        takes = Takes.LISTS;
        return this;
    }

    /** Leaves it out of the help. */
    public Option<T> hidden() {
        hidden = true;
        return this;
    }

    public String name() {
        return name;
    }

    public String shortName() {
        return shortName;
    }

    /** What stands for its value in the help. */
    public String label() {
        return label;
    }

    public boolean isFlag() {
        return takes == Takes.NOTHING;
    }

    public boolean isGiven() {
        return !values.isEmpty();
    }

    /** The last value given. */
    public Optional<T> value() {
        return isGiven() ? Optional.of(values.get(values.size() - 1)) : Optional.empty();
    }

    public T or(T otherwise) {
        return value().orElse(otherwise);
    }

    /** The last value of an option that is required, or known to be given. */
    public T get() {
        return value().orElseThrow();
    }

    public List<T> values() {
        return List.copyOf(values);
    }

    /** Its values as they were typed. */
    public List<String> words() {
        return List.copyOf(words);
    }

    /** Words that give it the same values again, spelt as a {@link PlainLine} reads them. */
    public List<String> spelling() {
        return words.stream().map(word -> isFlag() ? name : name + "=" + word).toList();
    }

    T read(String text) {
        return reader.apply(text);
    }

    void take(String word) {
        for (String text : takes == Takes.LISTS ? word.split(",") : new String[] {word}) {
            values.add(read(text));
        }
        words.add(word);
    }
}
