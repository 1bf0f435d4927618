package org.drexplorer.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Spelling;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;

/** Chooses the columns of a series as a set, and asks only where the choice would change the answer. */
final class SeriesColumns {
    /** What a column is for. The last three can take several columns. */
    enum Role {
        TIME,
        CLOCK,
        VALUE,
        ERROR,
        INSTRUMENT,
        BAND,
        FLAG;

        String word() {
            return SettingsReader.wordFor(this);
        }
    }

    private static final String JOINT = " + ";
    private static final int MOST_LABELS = 100;
    /** Two columns whose ranks correlate this well tell the same story, as a flux and its magnitude do. */
    private static final double EQUIVALENT = 0.8;

    private final String place;
    private final SeriesRows rows;
    private final List<String> names;
    private final List<Heading> headings;
    private final Map<Role, List<Integer>> chosen = new EnumMap<>(Role.class);
    private final List<String> notes;

    SeriesColumns(String file, SeriesRows rows, List<String> notes) {
        place = file + ", line " + rows.layout().headerLine();
        this.rows = rows;
        this.notes = notes;
        names = rows.layout().headings();
        headings = IntStream.range(0, rows.layout().width())
                .mapToObj(c -> Heading.of(names.isEmpty() ? "" : names.get(c)))
                .toList();
    }

    /** Settles every role. A wish is a heading, a number from 1, several of these joined by " + ", or "none". */
    void choose(Settings wishes) {
        List<String> words = Arrays.stream(Role.values()).map(Role::word).toList();
        for (String key : wishes.keys()) {
            if (!words.contains(key))
                throw new BadInput("target.columns." + key, "unknown key" + Spelling.suggest(key, words));
        }
        for (Role role : Role.values()) wishes.value(role.word()).ifPresent(wish -> grant(role, wish.toString()));
        if (!names.isEmpty()) byHeading();
        else if (wishes.keys().isEmpty()) byPosition();
        for (Role role : List.of(Role.TIME, Role.VALUE)) {
            if (first(role) >= 0) continue;
            String has = names.isEmpty()
                    ? "the file has no header and " + Numbers.count(headings.size(), "column")
                    : "the header has " + String.join(", ", names);
            throw new BadInput(place, "the column '" + role.word() + "' is missing; " + has + hint(role));
        }
    }

    List<Integer> of(Role role) {
        return chosen.getOrDefault(role, List.of());
    }

    /** The column of a role, or −1 for none. */
    int first(Role role) {
        return of(role).isEmpty() ? -1 : of(role).get(0);
    }

    Heading heading(int column) {
        return headings.get(column);
    }

    boolean isUsed(int column) {
        return chosen.values().stream().anyMatch(columns -> columns.contains(column));
    }

    /** The wishes that make this choice again, whatever a later release would guess. */
    Settings record() {
        Settings record = Settings.EMPTY;
        for (Role role : Role.values())
            record = record.with(
                    role.word(),
                    of(role).isEmpty()
                            ? "none"
                            : of(role).stream()
                                    .map(c -> ColumnChoice.wishFor(rows.layout(), c))
                                    .collect(Collectors.joining(JOINT)));
        return record;
    }

    private void grant(Role role, String wish) {
        chosen.put(role, new ArrayList<>());
        if (wish.equals("none") && role != Role.TIME && role != Role.VALUE) return;
        boolean several = role.compareTo(Role.INSTRUMENT) >= 0 && names.stream().noneMatch(wish::equalsIgnoreCase);
        for (String part : several ? wish.split(" *\\+ *", -1) : new String[] {wish}) {
            int index = names.contains(part)
                    ? names.indexOf(part)
                    : IntStream.range(0, names.size())
                            .filter(c -> names.get(c).equalsIgnoreCase(part))
                            .findFirst()
                            .orElse(part.matches("\\d{1,6}") ? Integer.parseInt(part) - 1 : -1);
            if (index < 0 || index >= headings.size())
                throw new BadInput(
                        place,
                        "there is no column '" + part + "' to take as '" + role.word() + "'"
                                + Spelling.suggest(part, names));
            if (isUsed(index)) throw new BadInput(place, "column '" + part + "' is chosen twice");
            of(role).add(index);
        }
    }

    private void byPosition() {
        List<Role> order = new ArrayList<>(List.of(Role.TIME, Role.VALUE, Role.ERROR, Role.INSTRUMENT));
        if (headings.size() > order.size())
            throw new BadInput(
                    place,
                    "the file has " + headings.size() + " columns and no header to tell them apart" + hint(Role.TIME));
        if (headings.size() == 3 && filled(2) == 0) order.remove(Role.ERROR);
        List<Role> taken = order.stream().limit(headings.size()).toList();
        for (Role role : taken) chosen.put(role, List.of(taken.indexOf(role)));
        note("no header, so the columns are read as "
                + taken.stream().map(Role::word).collect(Collectors.joining(", ")));
    }

    private void byHeading() {
        settle(Role.BAND, () -> labels(Heading::isBand));
        settle(Role.INSTRUMENT, () -> labels(Heading::isInstrument));
        settle(Role.TIME, this::time);
        settle(Role.VALUE, this::value);
        takeLastOneLeft();
        if (first(Role.TIME) < 0 || first(Role.VALUE) < 0) return;
        settle(
                Role.CLOCK,
                () -> free(Heading::isClock).stream()
                        .filter(c -> holdsHours(c) && TimeCells.areWholeDates(rows.column(first(Role.TIME))))
                        .limit(1)
                        .toList());

        settle(
                Role.FLAG,
                () -> free(heading -> true).stream()
                        .filter(c -> RowFlags.isFlag(heading(c), heading(first(Role.VALUE)), rows.column(c)))
                        .toList());
        settle(Role.ERROR, this::error);
        for (int c : free(Heading::isObject)) {
            long objects = rows.column(c).stream()
                    .filter(cell -> !cell.isEmpty())
                    .map(Heading::of)
                    .distinct()
                    .count();
            if (objects > 1)
                note(
                        "'" + names.get(c)
                                + "' names more than one object, and all rows are fitted as one. If they are several, keep one in the file");
        }
    }

    private void settle(Role role, Supplier<List<Integer>> guess) {
        if (chosen.containsKey(role)) return;
        List<Integer> columns = guess.get();
        if (!columns.isEmpty()) chosen.put(role, columns);
    }

    private List<Integer> error() {
        Optional<Integer> error = errorOf(first(Role.VALUE));
        List<Integer> unused = free(heading -> !heading.key().isEmpty());
        // An error under an unusual heading would otherwise be lost without a word.
        if (error.isEmpty() && unused.stream().anyMatch(c -> filled(c) > 0))
            note("not used: " + quoted(unused) + "; no column was taken as 'error', so all rows weigh the same"
                    + hint(Role.ERROR));
        return error.stream().toList();
    }

    private List<Integer> labels(Predicate<Heading> suits) {
        return free(suits).stream()
                .filter(c -> {
                    long labels = rows.column(c).stream()
                            .filter(cell -> !cell.isEmpty())
                            .distinct()
                            .count();
                    boolean tooMany = labels > MOST_LABELS
                            || (labels > 10 && 2 * labels > rows.sample().size());
                    if (tooMany)
                        note("'" + names.get(c)
                                + "' has too many different labels to give each an offset, and is not used");
                    return labels > 0 && !tooMany;
                })
                .toList();
    }

    private List<Integer> time() {
        List<Integer> all = free(heading -> heading.timeRank() >= 0);
        List<Integer> times = new ArrayList<>(wellFilled(all));
        if (times.stream()
                .anyMatch(c -> !holdsHours(c)
                        && heading(c).timeRank() < Heading.of("x").timeRank()))
            times.removeIf(c -> heading(c).isClock() && holdsHours(c));
        times.sort(Comparator.comparingInt(c -> heading(c).timeRank()));
        if (times.isEmpty()) return all.stream().limit(1).toList();
        sayChoice(Role.TIME, times.get(0), all);
        return List.of(times.get(0));
    }

    private boolean holdsHours(int column) {
        return filled(column) > 0
                && rows.column(column).stream().allMatch(cell -> CellReader.isMissing(cell) || TimeCells.isHour(cell));
    }

    private List<Integer> value() {
        List<Integer> all = free(Heading::isValue);
        List<Integer> values = wellFilled(all).stream()
                .filter(c -> rows.column(c).stream().distinct().count() > 1)
                .sorted(Comparator.<Integer, Boolean>comparing(
                                c -> !heading(c).key().equals("value"))
                        .thenComparing(c -> heading(c).family())
                        .thenComparing(c -> heading(c).valueRank()))
                .toList();
        if (values.isEmpty()) return all.stream().limit(1).toList();
        int best = values.get(0);
        for (int other : values) {
            Heading.Family family = heading(other).family();
            if (heading(best).family() == Heading.Family.OTHER || family == Heading.Family.OTHER) continue;
            boolean twoStars = family == Heading.Family.VELOCITY
                    && heading(other).key().matches("rv\\d+")
                    && heading(best).key().matches("rv\\d+");
            if ((family == heading(best).family() && !twoStars) || agree(best, other)) continue;
            boolean weighed = hasOwnError(best);
            if (weighed == hasOwnError(other))
                throw new BadInput(
                        place,
                        "'value' could be '" + names.get(best) + "' or '" + names.get(other) + "'" + hint(Role.VALUE));
            if (!weighed) best = other;
        }
        sayChoice(Role.VALUE, best, all);
        return List.of(best);
    }

    /** Whether two columns rise and fall together, or against each other, within the commonest band. */
    private boolean agree(int a, int b) {
        List<List<String>> band = rows.sample().stream()
                .filter(row -> row.size() == headings.size() && isNumber(row.get(a)) && isNumber(row.get(b)))
                .collect(Collectors.groupingBy(
                        row -> of(Role.BAND).stream().map(row::get).toList(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        IntFunction<double[]> column = c -> band.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(c).replace(',', '.')))
                .toArray();
        return band.size() < 3
                || Math.abs(new SpearmansCorrelation().correlation(column.apply(a), column.apply(b))) > EQUIVALENT;
    }

    private static boolean isNumber(String cell) {
        return cell.matches("[-+]?\\d+([.,]\\d*)?([eE][-+]?\\d+)?");
    }

    private boolean hasOwnError(int value) {
        return errorOf(value)
                .filter(c -> c == value + 1 || heading(c).owners().contains(heading(value)))
                .isPresent();
    }

    private Optional<Integer> errorOf(int value) {
        return free(heading -> true).stream()
                .filter(c -> c != value && kinship(c, value) >= 0 && filled(c) > 0)
                .min(Comparator.<Integer>comparingInt(c -> kinship(c, value)).thenComparing(c -> c != value + 1));
    }

    /** From 0 for a column that is surely the value's error, or −1 for one that is not. */
    private int kinship(int column, int value) {
        List<Heading> owners = heading(column).owners();
        Heading own = heading(value);
        if (owners.contains(own)) return 0;
        if (owners.stream().anyMatch(owner -> !owner.key().isEmpty() && headings.contains(owner))) return -1;
        if (owners.contains(new Heading(""))) {
            // A bare "error" belongs to the column before it, if that is another measurement.
            boolean anothers = column > 0
                    && column - 1 != value
                    && !isUsed(column - 1)
                    && heading(column - 1).isValue();
            return anothers ? -1 : 1;
        }
        if (owners.stream()
                .anyMatch(owner -> owner.isValue()
                        && (owner.family() == own.family()
                                || owner.family() == Heading.Family.OTHER
                                || own.family() == Heading.Family.OTHER))) return 2;
        boolean ownerless = owners.stream().noneMatch(owner -> owner.isValue() || owner.timeRank() >= 0);
        return column == value + 1 && heading(column).isPlainlyAnError() && ownerless ? 3 : -1;
    }

    /** If the time or the value is still missing and one column can be it, there is nothing to choose. */
    private void takeLastOneLeft() {
        List<Role> missing =
                Stream.of(Role.TIME, Role.VALUE).filter(role -> first(role) < 0).toList();
        if (missing.size() != 1) return;
        List<Integer> left = free(heading -> !heading.key().isEmpty()
                        && !heading.isPlainlyAnError()
                        && heading.owners().stream()
                                .noneMatch(owner -> owner.key().isEmpty() || headings.contains(owner)))
                .stream()
                .filter(c -> filled(c) > 0
                        && (missing.get(0) == Role.TIME || heading(c).timeRank() < 0))
                .toList();
        if (left.size() != 1) return;
        chosen.put(missing.get(0), left);
        note(quoted(left) + " is taken as the " + missing.get(0).word());
    }

    private List<Integer> free(Predicate<Heading> suits) {
        return IntStream.range(0, headings.size())
                .filter(c -> !isUsed(c) && suits.test(heading(c)))
                .boxed()
                .toList();
    }

    /** Leaves out the columns that would lose many rows which another keeps. */
    private List<Integer> wellFilled(List<Integer> columns) {
        long most = columns.stream().mapToLong(this::filled).max().orElse(0);
        return columns.stream()
                .filter(c -> most > 0 && filled(c) >= (heading(c).isValue() ? 0.5 : 0.98) * most)
                .toList();
    }

    private long filled(int column) {
        return rows.column(column).stream()
                .filter(cell -> CellReader.isValue(cell.replaceFirst("^[<>] *", "")))
                .count();
    }

    private void sayChoice(Role role, int taken, List<Integer> candidates) {
        List<Integer> others =
                candidates.stream().filter(c -> c != taken && filled(c) > 0).toList();
        if (!others.isEmpty())
            note("'" + names.get(taken) + "' is taken as the " + role.word() + ", rather than " + quoted(others));
    }

    private String quoted(List<Integer> columns) {
        return columns.stream()
                .limit(8)
                .map(names::get)
                .collect(Collectors.joining("', '", "'", columns.size() > 8 ? "', …" : "'"));
    }

    private void note(String text) {
        notes.add(place + ": " + text);
    }

    private static String hint(Role role) {
        return ". Choose it with target.columns." + role.word() + " (a heading or a number)";
    }
}
