package org.drexplorer.targets;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The keys of a scenario, flat and in order, as {@code --set} names them: {@code parameter.frequency.jump.nb}. A value
 * is a Double, Long, Boolean, String or List, and remembers where it was written. Immutable.
 */
public final class Settings {
    public static final Settings EMPTY = new Settings(Map.of());

    /** A value, and its place for error messages: a file and line, an option, or nothing. */
    public record Entry(Object value, String place) {}

    private final Map<String, Entry> entries;

    public Settings(Map<String, Entry> entries) {
        this.entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    }

    public static Settings of(String key, Object value) {
        return EMPTY.with(key, value);
    }

    public Map<String, Entry> entries() {
        return entries;
    }

    public Set<String> keys() {
        return entries.keySet();
    }

    public boolean has(String key) {
        return entries.containsKey(key);
    }

    public Optional<Object> value(String key) {
        return Optional.ofNullable(entries.get(key)).map(Entry::value);
    }

    public Settings with(String key, Object value) {
        return with(new Settings(Map.of(key, new Entry(value, ""))));
    }

    /** These settings, overridden by {@code others}. */
    public Settings with(Settings others) {
        Map<String, Entry> merged = new LinkedHashMap<>(entries);
        merged.putAll(others.entries);
        return new Settings(merged);
    }

    public Settings without(Predicate<String> unwanted) {
        Map<String, Entry> kept = new LinkedHashMap<>(entries);
        kept.keySet().removeIf(unwanted);
        return new Settings(kept);
    }

    public Settings only(Predicate<String> wanted) {
        return without(wanted.negate());
    }

    /** The keys below {@code prefix}, with that prefix taken off. */
    public Settings under(String prefix) {
        Map<String, Entry> kept = new LinkedHashMap<>();
        entries.forEach((key, entry) -> {
            if (key.startsWith(prefix)) kept.put(key.substring(prefix.length()), entry);
        });
        return new Settings(kept);
    }

    /** The distinct next parts of the keys below {@code prefix}, in order: the parameters' names, say. */
    public List<String> children(String prefix) {
        return keys().stream()
                .filter(key -> key.startsWith(prefix))
                .map(key -> key.substring(prefix.length()).split("\\.", -1)[0])
                .distinct()
                .toList();
    }
}
