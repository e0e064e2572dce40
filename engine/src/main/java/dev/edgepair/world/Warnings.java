package dev.edgepair.world;

import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Remembers each warning, and passes it on the first time. Thread-safe. */
final class Warnings implements Consumer<String> {
    private final Set<String> heard = ConcurrentHashMap.newKeySet();
    private final Consumer<String> listener;

    Warnings(Consumer<String> listener) {
        this.listener = Objects.requireNonNull(listener, "warnings");
    }

    @Override
    public void accept(String warning) {
        if (heard.add(warning)) {
            listener.accept(warning);
        }
    }

    Stream<String> heard() {
        return heard.stream();
    }
}
