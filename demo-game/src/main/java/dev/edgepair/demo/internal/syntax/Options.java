package dev.edgepair.demo.internal.syntax;

import dev.edgepair.demo.internal.syntax.Option.Takes;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Options that belong together. A subclass declares them as its fields, in the order of the help. */
public abstract class Options {
    /** The reader of an option that takes any text. */
    protected static final Function<String, String> TEXT = Function.identity();

    protected static final Function<String, Path> PATH = Options::path;

    /** Empty if they are listed with the command's own. */
    final String heading;

    final List<Option<?>> own = new ArrayList<>();
    final List<Options> included = new ArrayList<>();

    protected Options() {
        this("");
    }

    protected Options(String heading) {
        this.heading = heading;
    }

    /** An option with no value: see {@link Option#isGiven}. */
    protected final Option<String> flag(String name, String description) {
        return declare(new Option<>(name, "", Takes.NOTHING, TEXT, description));
    }

    /** @param reader throws {@link UsageException} to refuse a value */
    protected final <T> Option<T> option(String name, String label, Function<String, T> reader, String description) {
        return declare(new Option<>(name, label, Takes.ONE, reader, description));
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    private <T> Option<T> declare(Option<T> option) {
        own.add(option);
        return option;
    }

    protected final <G extends Options> G include(G group) {
        included.add(group);
        return group;
    }

    /** Its own, and then those of the groups that it includes. */
    public final List<Option<?>> all() {
        List<Option<?>> all = new ArrayList<>(own);
        for (Options group : included) {
            all.addAll(group.all());
        }
        return all;
    }

    /** Refuses options that do not go together. */
    public final void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new UsageException(otherwise);
        }
    }
}
