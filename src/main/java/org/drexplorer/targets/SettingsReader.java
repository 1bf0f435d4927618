package org.drexplorer.targets;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.common.Spelling;

/**
 * Reads typed values from {@link Settings}. It notes every value that it hands out, defaults too, which gives both the
 * scenario "as used" and the known keys that a mistyped one is compared with.
 */
public final class SettingsReader {
    /** Far beyond any real scale, and small enough that a square is still finite. */
    public static final Range ANY = new Range(-1e100, 1e100);

    public static final Range POSITIVE = new Range(1e-100, 1e100);
    public static final Range PROBABILITY = new Range(0, 1);

    private final Settings given;
    private final Map<String, Settings.Entry> used = new LinkedHashMap<>();
    private final Set<String> known = new LinkedHashSet<>();
    private final Map<String, String> help = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    public SettingsReader(Settings given) {
        this.given = given;
    }

    public Settings given() {
        return given;
    }

    public Settings used() {
        return new Settings(used);
    }

    /** Whether an optional key was given. Asking makes it a known key. */
    public boolean has(String key) {
        known.add(key);
        return given.has(key);
    }

    public double number(String key, Range limits) {
        double value = toNumber(key, required(key));
        if (!limits.contains(value)) {
            String rule = limits.equals(POSITIVE) && value <= 0
                    ? "above 0"
                    : "from " + Numbers.plain(limits.min(), 10) + " to " + Numbers.plain(limits.max(), 10);
            throw error(key, "must be " + rule + ", not " + Numbers.plain(value, 12));
        }
        return use(key, value);
    }

    public double number(String key, double fallback, Range limits) {
        return has(key) ? number(key, limits) : use(key, fallback);
    }

    /** A number that the window offers for editing, with {@code meaning} as its tooltip. */
    public double number(String key, double fallback, Range limits, String meaning) {
        describe(key, meaning);
        return number(key, fallback, limits);
    }

    public long integer(String key, long min, long max) {
        Object raw = required(key);
        BigDecimal value = raw instanceof Long whole
                ? BigDecimal.valueOf(whole)
                : raw instanceof String text && text.strip().matches("[+-]?[0-9]{1,30}")
                        ? new BigDecimal(text.strip())
                        : BigDecimal.valueOf(toNumber(key, raw));
        if (value.stripTrailingZeros().scale() > 0) throw error(key, "must be a whole number, not " + raw);
        if (value.compareTo(BigDecimal.valueOf(min)) < 0 || value.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw error(key, "must be from " + Numbers.count(min) + " to " + Numbers.count(max) + ", not " + raw);
        }
        return use(key, value.longValue());
    }

    public long integer(String key, long fallback, long min, long max) {
        return has(key) ? integer(key, min, max) : use(key, fallback);
    }

    public boolean flag(String key, boolean fallback) {
        if (!has(key)) return use(key, fallback);
        String text = required(key).toString();
        if (!text.equals("true") && !text.equals("false"))
            throw error(key, "must be true or false, not '" + text + "'");
        return use(key, text.equals("true"));
    }

    public String text(String key) {
        if (required(key) instanceof String text) return use(key, text);
        throw error(key, "must be text in quotes");
    }

    public String choice(String key, Collection<String> choices) {
        String text = text(key);
        if (choices.contains(text)) return text;
        throw error(
                key, "'" + text + "' is not one of " + String.join(", ", choices) + Spelling.suggest(text, choices));
    }

    /** One of an enum's constants, written in lower case. */
    public <E extends Enum<E>> E choice(String key, E fallback) {
        if (!has(key)) {
            use(key, wordFor(fallback));
            return fallback;
        }
        List<E> constants = List.of(fallback.getDeclaringClass().getEnumConstants());
        List<String> words = constants.stream().map(SettingsReader::wordFor).toList();
        return constants.get(words.indexOf(choice(key, words)));
    }

    public static String wordFor(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public List<String> texts(String key) {
        if (required(key) instanceof List<?> list && list.stream().allMatch(String.class::isInstance)) {
            return use(key, list.stream().map(String.class::cast).toList());
        }
        throw error(key, "must be a list of texts in quotes");
    }

    public double[] numbers(String key) {
        if (!(required(key) instanceof List<?> list)) throw error(key, "must be a list of numbers");
        return use(key, list).stream().mapToDouble(cell -> toNumber(key, cell)).toArray();
    }

    /** A list of points with so many coordinates each. */
    public double[][] points(String key, int dimension, int most) {
        if (required(key) instanceof List<?> rows
                && !rows.isEmpty()
                && rows.size() <= most
                && rows.stream().allMatch(row -> row instanceof List<?> cells && cells.size() == dimension))
            return use(key, rows).stream()
                    .map(row -> ((List<?>) row)
                            .stream().mapToDouble(cell -> toNumber(key, cell)).toArray())
                    .toArray(double[][]::new);
        throw error(key, "must be from 1 to " + most + " lists of " + Numbers.count(dimension, "number"));
    }

    public double[][] matrix(String key, int size, Supplier<double[][]> fallback) {
        double[][] matrix;
        if (!has(key)) {
            matrix = fallback.get();
        } else if (required(key) instanceof List<?> rows
                && rows.size() == size
                && rows.stream().allMatch(row -> row instanceof List<?> cells && cells.size() == size)) {
            matrix = rows.stream()
                    .map(row -> ((List<?>) row)
                            .stream().mapToDouble(cell -> toNumber(key, cell)).toArray())
                    .toArray(double[][]::new);
        } else {
            throw error(key, "must be " + size + " lists of " + size + " numbers");
        }
        use(
                key,
                Arrays.stream(matrix)
                        .map(row -> Arrays.stream(row).boxed().toList())
                        .toList());
        return matrix;
    }

    /** Notes a value as used. */
    public <T> T use(String key, T value) {
        known.add(key);
        used.put(key, new Settings.Entry(value, ""));
        return value;
    }

    public void describe(String key, String meaning) {
        help.put(key, meaning);
    }

    /** What each editable key means, in plain words. */
    public Map<String, String> help() {
        return Map.copyOf(help);
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Refuses the first key that nothing asked for. */
    public void rejectUnknown() {
        // A misspelt parameter's name is the likeliest cause of its other unknown keys, and comes first among them.
        for (String key : given.keys()) {
            if (!known.contains(key)) throw unknown(key, known);
        }
    }

    public BadInput error(String key, String reason) {
        Settings.Entry entry = given.entries().get(key);
        return new BadInput(entry == null || entry.place().isEmpty() ? key : entry.place() + ", " + key, reason);
    }

    private BadInput unknown(String key, Collection<String> candidates) {
        return error(key, "unknown key" + Spelling.suggest(key, candidates));
    }

    private Object required(String key) {
        known.add(key);
        Settings.Entry entry = given.entries().get(key);
        if (entry != null) return entry.value();
        String table = key.substring(0, key.lastIndexOf('.') + 1);
        List<String> siblings =
                given.keys().stream().filter(other -> other.startsWith(table)).toList();
        for (String other : siblings) {
            boolean twin = other.matches(".*\\.(min|max|step|start|sigma[12]|mu|na|nb|name)");
            if (!twin && !known.contains(other) && Spelling.distance(other, key) <= 2)
                throw unknown(other, List.of(key));
        }
        String near = siblings.stream()
                .findFirst()
                .map(given.entries()::get)
                .map(Settings.Entry::place)
                .orElse("");
        throw new BadInput(near, key + " is missing");
    }

    private double toNumber(String key, Object raw) {
        double value = raw instanceof Number number
                ? number.doubleValue()
                : raw instanceof String text ? Numbers.typed(text).orElse(Double.NaN) : Double.NaN;
        if (!Double.isFinite(value)) throw error(key, "must be a finite number, not '" + raw + "'");
        return value;
    }
}
