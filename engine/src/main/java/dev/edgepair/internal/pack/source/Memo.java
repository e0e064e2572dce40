package dev.edgepair.internal.pack.source;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one value for each key, for any number of threads. No lock is held while a value is made, so two threads may
 * both make one; both then go on with whichever was stored first.
 */
public final class Memo<K, V> {
    private final Map<K, V> values = new ConcurrentHashMap<>();

    public @Nullable V find(K key) {
        return values.get(key);
    }

    /** Stores a value unless the key has one, and returns the key's. */
    public V keep(K key, V value) {
        V earlier = values.putIfAbsent(key, value);
        return earlier == null ? value : earlier;
    }

    public int size() {
        return values.size();
    }
}
