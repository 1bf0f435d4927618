package org.drexplorer.io.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.io.table.CellReader;
import org.drexplorer.io.table.ColumnChoice;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;

/** Chooses the columns of a series as a set, and asks only where the choice would change the answer. */
final class SeriesColumns extends ColumnChoice<SeriesColumns.Role> {
    /** What a column is for. Those after the object follow from the others, and are neither chosen nor recorded. */
    enum Role {
        TIME,
        CLOCK,
        VALUE,
        ERROR,
        INSTRUMENT,
        BAND,
        FLAG,
        OBJECT,
        FLUX,
        METHOD,
        RA,
        DEC;

        static final List<Role> CHOSEN = List.of(TIME, CLOCK, VALUE, ERROR, INSTRUMENT, BAND, FLAG, OBJECT);

        /** Whether its cells are labels, which several columns can make up. */
        boolean isLabel() {
            return this == INSTRUMENT || this == BAND || this == OBJECT || this == METHOD;
        }

        /** Whether it has a column for each band, where bands stand side by side. */
        boolean isPerBand() {
            return this == TIME || this == VALUE || this == ERROR || this == FLUX;
        }

        String word() {
            return SettingsReader.wordFor(this);
        }
    }

    private static final int MOST_LABELS = 100;
    /** Two columns whose ranks correlate this well tell the same story, as a flux and its magnitude do. */
    private static final double EQUIVALENT = 0.8;

    private final SeriesRows rows;
    private final List<Heading> headings;

    SeriesColumns(String file, SeriesRows rows, List<String> notes) {
        super(file, rows.layout(), rows.names(), notes);
        this.rows = rows;
        headings = IntStream.range(0, rows.layout().width())
                .mapToObj(c -> Heading.of(names.isEmpty() ? "" : names.get(c), rows.revised()))
                .toList();
    }

    /** Settles every role. A request is a heading, a number from 1, several of these joined by " + ", or "none". */
    void choose(Settings requests) {
        grant(requests, Role.CHOSEN, SeriesObjects.NAME);
        if (!names.equals(rows.layout().headings()))
            note("no header, but the rows have the form of the AAVSO's download, whose columns 1, 2, 3, 5 and 14 are"
                    + " the time, magnitude, error, band and validation flag");
        if (!names.isEmpty()) byHeading();
        else if (requests.keys().isEmpty()) chosen.putAll(SeriesOrder.of(place, rows, this::note));
        checkRequired(Role.CHOSEN);
        for (Role role : List.of(Role.TIME, Role.ERROR)) {
            if (of(role).size() > 1
                    ? of(role).size() != bands()
                    : role == Role.ERROR && first(role) >= 0 && bands() > 1)
                throw new BadInput(
                        place,
                        "'value' has " + Numbers.count(bands(), "column") + " and '" + role.word() + "' has "
                                + of(role).size() + "; give one column for each value column, joined by +");
        }
        if (rows.revised()) addImplied();
    }

    /** The fluxes that turn their errors into those of magnitudes, and what tells zero points and objects apart. */
    private void addImplied() {
        List<Integer> fluxes = IntStream.range(0, of(Role.ERROR).size())
                .filter(k -> heading(of(Role.VALUE).get(k)).family() == Heading.Family.MAGNITUDE)
                .mapToObj(k -> fluxOf(of(Role.ERROR).get(k)))
                .flatMap(Optional::stream)
                .toList();
        if (fluxes.size() == bands()) {
            chosen.put(Role.FLUX, fluxes);
            note("the errors of the magnitudes are worked out from " + quoted(of(Role.ERROR)) + " and "
                    + quoted(fluxes));
        }
        List<Integer> method = Stream.of("measurementmethod", "observercode", "compstar1")
                .flatMap(key -> free(heading -> heading.key().equals(key)).stream())
                .toList();
        if (method.size() == 3) chosen.put(Role.METHOD, method);
        if (first(Role.OBJECT) < 0) return;
        settle(Role.RA, () -> free(heading -> heading.key().matches("(obj)?ra(j2000|icrs|deg)?")));
        settle(Role.DEC, () -> free(heading -> heading.key().matches("(obj)?dec?(j2000|icrs|deg)?")));
    }

    private Optional<Integer> fluxOf(int error) {
        return free(heading -> heading.family() == Heading.Family.FLUX
                        && heading(error).owners().contains(heading))
                .stream()
                .findFirst();
    }

    /** How many bands stand side by side in a row. */
    int bands() {
        return of(Role.VALUE).size();
    }

    /** The column of a role for one of the bands that stand side by side, or −1 for none. */
    int at(Role role, int band) {
        return role.isPerBand() && of(role).size() > 1 ? of(role).get(band) : first(role);
    }

    Heading heading(int column) {
        return headings.get(column);
    }

    Settings record() {
        return record(Role.CHOSEN.stream()
                .filter(role -> role != Role.OBJECT || rows.revised() || first(role) >= 0)
                .toList());
    }

    @Override
    protected String word(Role role) {
        return role.word();
    }

    @Override
    protected boolean isRequired(Role role) {
        return role == Role.TIME || role == Role.VALUE;
    }

    @Override
    protected List<String> parts(Role role, String request) {
        boolean several = role.compareTo(Role.INSTRUMENT) >= 0 || (rows.revised() && role.isPerBand());
        return several && headed(request) < 0 ? List.of(request.split(" *\\+ *", -1)) : List.of(request);
    }

    /** The letter case decides where two headings differ in nothing else, as the bands r and R do. */
    @Override
    protected int headed(String heading) {
        return names.contains(heading) ? names.indexOf(heading) : super.headed(heading);
    }

    private void byHeading() {
        if (rows.revised()) sideBySide();
        settle(Role.BAND, () -> labels(this::isBand));
        settle(Role.INSTRUMENT, () -> labels(Heading::isInstrument));
        settle(Role.TIME, this::time);
        settle(Role.VALUE, this::value);
        if (rows.revised()) settle(Role.VALUE, this::onlyOneWithAnError);
        takeLastOneLeft(Role.CHOSEN, this::candidates);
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
        for (int c : free(RowFlags::isNamedAsFlag)) {
            if (rows.column(c).stream().distinct().count() > 1)
                note("'" + names.get(c) + "' is not used as a flag, so no row is left out for it. To keep only the rows"
                        + " where it is 0 or empty, name it in target.columns.flag");
        }
        settle(Role.ERROR, this::error);
        if (rows.revised()) settle(Role.OBJECT, this::object);
        for (int c : first(Role.OBJECT) < 0 ? free(Heading::isObject) : List.<Integer>of()) {
            if (objects(c) > 1)
                note(
                        "'" + names.get(c)
                                + "' names more than one object, and all rows are fitted as one. If they really are different objects, choose that column with target.columns.object");
        }
    }

    private boolean isBand(Heading heading) {
        return heading.isBand()
                || (rows.revised() && heading.key().equals("f") && rows.filled(headings.indexOf(heading)) == 0);
    }

    /** Takes all of Gaia's bands, or the time and the error of those whose values were asked for. */
    private void sideBySide() {
        List<GaiaBand> bands = GaiaBand.in(headings).stream()
                .filter(band -> rows.filled(band.value()) > 0)
                .toList();
        List<GaiaBand> taken = first(Role.VALUE) < 0
                ? bands
                : of(Role.VALUE).stream()
                        .flatMap(c -> bands.stream().filter(band -> band.value() == c))
                        .toList();
        if (taken.isEmpty()
                || (first(Role.VALUE) < 0
                        ? chosen.keySet().stream().anyMatch(role -> role.isPerBand() && first(role) >= 0)
                        : taken.size() != bands())) return;
        settle(Role.VALUE, () -> taken.stream().map(GaiaBand::value).toList());
        settle(Role.TIME, () -> taken.stream().map(GaiaBand::time).toList());
        settle(Role.ERROR, () -> taken.stream().map(GaiaBand::error).toList());
        if (taken.size() > 1)
            note(quoted(of(Role.VALUE)) + " are read as " + taken.size() + " bands, each with its own times");
    }

    /** A "source" is as often a paper or a telescope, and the AAVSO's observers give one star several names. */
    private List<Integer> object() {
        if (headings.stream().anyMatch(heading -> heading.key().equals("observercode"))) return List.of();
        return free(heading -> heading.isObject() && !heading.key().equals("source")).stream()
                .filter(c -> rows.column(c).stream().anyMatch(cell -> !cell.isEmpty()))
                .filter(c -> 2 * objects(c) <= rows.sample().size())
                .max(Comparator.comparingLong(this::objects))
                .stream()
                .toList();
    }

    private long objects(int column) {
        return rows.column(column).stream()
                .filter(cell -> !cell.isEmpty())
                .map(ColumnChoice::simplified)
                .distinct()
                .count();
    }

    /** Whether a column says where, how or in which order the rows were measured. */
    private boolean isCircumstance(int column) {
        if (!rows.revised()) return false;
        List<String> keys = headings.stream().map(Heading::key).toList();
        boolean named = headings.stream().anyMatch(heading -> heading.family() != Heading.Family.OTHER);
        return switch (keys.get(column)) {
            case "x" -> keys.contains("y") && (named || first(Role.TIME) >= 0);
            case "y" ->
                (keys.contains("x") && first(Role.TIME) != keys.indexOf("x"))
                        || (!hasOwnError(column) && !withErrors().isEmpty());
            default -> heading(column).isCircumstance();
        };
    }

    /** The columns that an error names as its own, which only a measurement has. */
    private List<Integer> withErrors() {
        return free(heading -> !heading.key().matches("[xy]?")
                        && !heading.isCircumstance()
                        && heading.timeRank() < 0
                        && headings.stream().anyMatch(other -> other.owners().contains(heading)))
                .stream()
                .filter(c -> rows.filled(c) > 0)
                .toList();
    }

    private List<Integer> onlyOneWithAnError() {
        List<Integer> measured = withErrors();
        if (measured.size() != 1) return List.of();
        note(quoted(measured) + " is taken as the value, since no other column has an error");
        return measured;
    }

    private List<Integer> error() {
        if (bands() > 1) {
            List<Integer> each = of(Role.VALUE).stream()
                    .flatMap(c -> errorOf(c).stream())
                    .distinct()
                    .toList();
            if (each.size() == bands()) return each;
        }
        Optional<Integer> error =
                bands() > 1 ? Optional.empty() : errorOf(first(Role.VALUE)).or(this::errorOfItsFlux);
        List<Integer> unused = free(heading -> !heading.key().isEmpty());
        // An error under an unusual heading would otherwise be lost without a word.
        if (error.isEmpty() && unused.stream().anyMatch(c -> rows.filled(c) > 0))
            note("not used: " + quoted(unused) + "; no column was taken as 'error', so all rows have the same weight"
                    + hint(Role.ERROR));
        return error.stream().toList();
    }

    private Optional<Integer> errorOfItsFlux() {
        int value = first(Role.VALUE);
        if (!rows.revised() || heading(value).family() != Heading.Family.MAGNITUDE) return Optional.empty();
        return free(heading -> true).stream()
                .filter(c -> rows.filled(c) > 0
                        && fluxOf(c).filter(flux -> agree(value, flux)).isPresent())
                .findFirst();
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
        List<Integer> all = free(heading -> heading.timeRank() >= 0).stream()
                .filter(c -> !isCircumstance(c))
                .toList();
        List<Integer> times = new ArrayList<>(wellFilled(all));
        if (times.stream()
                .anyMatch(c -> !holdsHours(c)
                        && heading(c).timeRank() < Heading.of("x", false).timeRank()))
            times.removeIf(c -> heading(c).isClock() && holdsHours(c));
        times.sort(Comparator.comparingInt(c -> heading(c).timeRank()));
        if (times.isEmpty()) return all.stream().limit(1).toList();
        sayChoice(Role.TIME, times.get(0), all);
        return List.of(times.get(0));
    }

    private boolean holdsHours(int column) {
        return rows.filled(column) > 0
                && rows.column(column).stream().allMatch(cell -> CellReader.isMissing(cell) || TimeCells.isHour(cell));
    }

    private List<Integer> value() {
        List<Integer> all =
                free(Heading::isValue).stream().filter(c -> !isCircumstance(c)).toList();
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

    static boolean isNumber(String cell) {
        return cell.matches("[-+]?\\d+([.,]\\d*)?([eE][-+]?\\d+)?");
    }

    private boolean hasOwnError(int value) {
        return errorOf(value)
                .filter(c -> c == value + 1 || heading(c).owners().contains(heading(value)))
                .isPresent();
    }

    private Optional<Integer> errorOf(int value) {
        return free(heading -> true).stream()
                .filter(c -> c != value && kinship(c, value) >= 0 && rows.filled(c) > 0)
                .min(Comparator.<Integer>comparingInt(c -> kinship(c, value)).thenComparing(c -> c != value + 1));
    }

    /** From 0 for a column that is surely the value's error, or −1 for one that is not. */
    private int kinship(int column, int value) {
        List<Heading> owners = heading(column).owners();
        Heading own = heading(value);
        if (owners.contains(own)) return 0;
        if (owners.stream().anyMatch(owner -> !owner.key().isEmpty() && headings.contains(owner))) return -1;
        if (heading(column).isBareError()) {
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

    /** The columns that could be the time or the value, although their headings do not say so. */
    private List<Integer> candidates(Role role) {
        return free(heading -> !heading.key().isEmpty()
                        && !heading.isPlainlyAnError()
                        && heading.owners().stream()
                                .noneMatch(owner -> owner.key().isEmpty() || headings.contains(owner)))
                .stream()
                .filter(c -> rows.filled(c) > 0)
                .filter(c -> role == Role.TIME
                        ? !isCircumstance(c) || rows.counts(c)
                        : heading(c).timeRank() < 0 && !isCircumstance(c) && !(rows.revised() && rows.counts(c)))
                .toList();
    }

    private List<Integer> free(Predicate<Heading> suits) {
        return IntStream.range(0, headings.size())
                .filter(c -> !isUsed(c) && suits.test(heading(c)))
                .boxed()
                .toList();
    }

    /** Leaves out the columns that would lose many rows which another keeps. */
    private List<Integer> wellFilled(List<Integer> columns) {
        long most = columns.stream().mapToLong(rows::filled).max().orElse(0);
        return columns.stream()
                .filter(c -> most > 0 && rows.filled(c) >= (heading(c).isValue() ? 0.5 : 0.98) * most)
                .toList();
    }

    private void sayChoice(Role role, int taken, List<Integer> candidates) {
        List<Integer> others = candidates.stream()
                .filter(c -> c != taken && rows.filled(c) > 0)
                .toList();
        if (!others.isEmpty())
            note("'" + names.get(taken) + "' is taken as the " + role.word() + ", rather than " + quoted(others));
    }
}
