package dev.edgepair.internal.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Counts what a source holds that would show in the game and is not drawn here. Thread-safe. */
final class Omissions {
    private static final int NAMED_KINDS = 5;
    private static final int COUNTED_KINDS = 1000;
    private static final int LONGEST_KIND = 60;
    private static final String OTHER = "other";

    private static final class CommonestFirst implements Comparator<Map.Entry<String, Long>> {
        @Override
        public int compare(Map.Entry<String, Long> a, Map.Entry<String, Long> b) {
            return Long.compare(b.getValue(), a.getValue());
        }
    }

    private final Map<String, Long> entities = new TreeMap<>();
    private final Map<String, Long> things = new TreeMap<>();

    /** @param kind its id, which is the file's text */
    void addEntity(String kind) {
        boolean showable = !kind.isEmpty() && kind.length() <= LONGEST_KIND;
        for (int at = 0; at < kind.length() && showable; at++) {
            showable = kind.charAt(at) > ' ' && kind.charAt(at) < 0x7F;
        }
        addEntities(showable ? kind : OTHER, 1);
    }

    private synchronized void addEntities(String kind, long count) {
        String key = entities.size() < COUNTED_KINDS || entities.containsKey(kind) ? kind : OTHER;
        entities.put(key, entities.getOrDefault(key, 0L) + count);
    }

    /** @param noun one that takes an s for its plural */
    synchronized void add(String noun, long count) {
        if (count > 0) {
            things.put(noun, things.getOrDefault(noun, 0L) + count);
        }
    }

    /** {@code part} must be this thread's alone. */
    void addAll(Omissions part) {
        for (Map.Entry<String, Long> kind : part.entities.entrySet()) {
            addEntities(kind.getKey(), kind.getValue());
        }
        for (Map.Entry<String, Long> thing : part.things.entrySet()) {
            add(thing.getKey(), thing.getValue());
        }
    }

    synchronized boolean isEmpty() {
        return entities.isEmpty() && things.isEmpty();
    }

    synchronized List<String> phrases() {
        var phrases = new ArrayList<String>();
        if (!entities.isEmpty()) {
            phrases.add(entityPhrase());
        }
        for (Map.Entry<String, Long> thing : things.entrySet()) {
            phrases.add(counted(thing.getValue(), thing.getKey() + (thing.getValue() == 1 ? "" : "s")));
        }
        return phrases;
    }

    private String entityPhrase() {
        var commonest = new ArrayList<>(entities.entrySet());
        commonest.sort(new CommonestFirst());
        var kinds = new StringJoiner(", ", " (", commonest.size() > NAMED_KINDS ? " and others)" : ")");
        long total = 0;
        for (int i = 0; i < commonest.size(); i++) {
            total += commonest.get(i).getValue();
            if (i < NAMED_KINDS) {
                kinds.add(counted(commonest.get(i).getValue(), commonest.get(i).getKey()));
            }
        }
        return counted(total, total == 1 ? "entity" : "entities") + kinds;
    }

    private static String counted(long count, String what) {
        return (count < 1000 ? Long.toString(count) : String.format(Locale.ROOT, "%,d", count)) + " " + what;
    }
}
