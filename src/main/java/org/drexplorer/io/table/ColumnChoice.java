package org.drexplorer.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Spelling;
import org.drexplorer.targets.Settings;

/**
 * Which columns of a table play which role. It holds the columns that the user asked for, and records the final choice. A
 * subclass guesses the rest.
 *
 * @param <R> the roles
 */
public abstract class ColumnChoice<R> {
    private static final String NONE = "none";
    private static final int MOST_QUOTED = 8;

    protected final String place;
    /** The headings, or none if the table has no header. */
    protected final List<String> names;

    protected final Map<R, List<Integer>> chosen = new LinkedHashMap<>();
    private final TableLayout layout;
    private final List<String> notes;

    protected ColumnChoice(String file, TableLayout layout, List<String> names, List<String> notes) {
        place = file + ", line " + layout.headerLine();
        this.layout = layout;
        this.names = names;
        this.notes = notes;
    }

    /** The key of a role under target.columns. */
    protected abstract String word(R role);

    protected abstract boolean isRequired(R role);

    /** The headings or numbers that a request lists. */
    protected List<String> parts(R role, String request) {
        return List.of(request);
    }

    /** The column with this heading in any letter case, or −1. */
    protected int headed(String heading) {
        return IntStream.range(0, names.size())
                .filter(c -> names.get(c).equalsIgnoreCase(heading))
                .findFirst()
                .orElse(-1);
    }

    /** The sentence that ends a message about this role, and tells the user what to do. */
    protected String hint(R role) {
        return howToChoose(word(role));
    }

    public static String howToChoose(String word) {
        return ". Choose it with target.columns." + word + " (a heading or a number)";
    }

    /** Lower case letters and digits, without a unit in brackets. */
    public static String simplified(String heading) {
        return heading.replaceAll("(?<=\\S)\\s*[(\\[].*", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d]", "");
    }

    public final List<Integer> of(R role) {
        return chosen.getOrDefault(role, List.of());
    }

    /** The column of a role, or −1 for none. */
    public final int first(R role) {
        return of(role).isEmpty() ? -1 : of(role).get(0);
    }

    public final boolean isUsed(int column) {
        return chosen.values().stream().anyMatch(columns -> columns.contains(column));
    }

    public final String name(int column) {
        return names.isEmpty() || names.get(column).isEmpty() ? "column " + (column + 1) : names.get(column);
    }

    /** Takes the columns that the user asked for, each by a heading, a number from 1, or "none". */
    protected final void grant(Settings requests, List<R> roles, String... otherKeys) {
        List<String> words = Stream.concat(roles.stream().map(this::word), Stream.of(otherKeys))
                .toList();
        for (String key : requests.keys()) {
            if (!words.contains(key))
                throw new BadInput("target.columns." + key, "unknown key" + Spelling.suggest(key, words));
        }
        for (R role : roles) requests.value(word(role)).ifPresent(request -> grant(role, request.toString()));
    }

    private void grant(R role, String request) {
        List<Integer> columns = new ArrayList<>();
        chosen.put(role, columns);
        if (request.equals(NONE) && !isRequired(role)) return;
        for (String part : parts(role, request)) {
            int index = headed(part) < 0 && part.matches("\\d{1,6}") ? Integer.parseInt(part) - 1 : headed(part);
            if (index < 0 || index >= layout.width())
                throw new BadInput(
                        place,
                        "there is no column '" + part + "' to take as '" + word(role) + "'"
                                + Spelling.suggest(part, names));
            if (isUsed(index)) throw new BadInput(place, "column '" + part + "' is chosen twice");
            columns.add(index);
        }
    }

    /** Takes a guess, unless the role is settled already. */
    protected final void settle(R role, Supplier<List<Integer>> guess) {
        if (chosen.containsKey(role)) return;
        List<Integer> columns = guess.get();
        if (!columns.isEmpty()) chosen.put(role, columns);
    }

    /** If one required role is still open and one column can play it, there is nothing to choose. */
    protected final void takeLastOneLeft(List<R> roles, Function<R, List<Integer>> candidates) {
        List<R> missing = missing(roles);
        if (missing.size() != 1) return;
        List<Integer> left = candidates.apply(missing.get(0));
        if (left.size() != 1) return;
        chosen.put(missing.get(0), left);
        note(quoted(left) + " is taken as the " + word(missing.get(0)));
    }

    private List<R> missing(List<R> roles) {
        return roles.stream()
                .filter(role -> isRequired(role) && first(role) < 0)
                .toList();
    }

    protected final void checkRequired(List<R> roles) {
        List<R> missing = missing(roles);
        if (missing.isEmpty()) return;
        String has = names.isEmpty()
                ? "the file has no header and " + Numbers.count(layout.width(), "column")
                : "the header has " + String.join(", ", names);
        throw new BadInput(
                place, "the column '" + word(missing.get(0)) + "' is missing; " + has + hint(missing.get(0)));
    }

    /** The requests that make this choice again, whatever a later release would guess. */
    protected final Settings record(List<R> roles) {
        Settings record = Settings.EMPTY;
        for (R role : roles)
            record = record.with(
                    word(role),
                    of(role).isEmpty()
                            ? NONE
                            : of(role).stream().map(this::requestFor).collect(Collectors.joining(" + ")));
        return record;
    }

    /** A column's heading where no other has the same, and otherwise its number. */
    private String requestFor(int column) {
        String heading = layout.headings().isEmpty() ? "" : layout.headings().get(column);
        boolean unique = !heading.isEmpty()
                && !heading.equals(NONE)
                && layout.headings().stream().filter(heading::equalsIgnoreCase).count() == 1;
        return unique ? heading : Integer.toString(column + 1);
    }

    protected final String quoted(List<Integer> columns) {
        return columns.stream()
                .limit(MOST_QUOTED)
                .map(this::name)
                .collect(Collectors.joining("', '", "'", columns.size() > MOST_QUOTED ? "', …" : "'"));
    }

    protected final void note(String text) {
        notes.add(place + ": " + text);
    }
}
