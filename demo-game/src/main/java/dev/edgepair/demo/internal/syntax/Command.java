package dev.edgepair.demo.internal.syntax;

import dev.edgepair.demo.internal.syntax.Option.Takes;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A command, to be given one command line and then run once. */
public abstract class Command extends Options {
    final String summary;
    final List<String> examples;

    @Nullable
    Option<?> operands;

    private final Set<Option<?>> given = new LinkedHashSet<>();

    protected Command(String summary, String... examples) {
        this.summary = summary;
        this.examples = List.of(examples);
    }

    /** Returns the exit code. */
    public abstract int run() throws IOException, InterruptedException;

    /** The words that follow no option. The help shows {@code label} as it is. */
    protected final <T> Option<T> operands(String label, Function<String, T> reader, String description) {
        var declared = new Option<>(label, label, Takes.ONE, reader, description);
        operands = declared;
        return declared;
    }

    /** The options of the command line, in its order. */
    public final List<Option<?>> given() {
        return List.copyOf(given);
    }

    final void give(Option<?> option, String word) {
        option.take(word);
        if (option != operands) {
            given.add(option);
        }
    }
}
