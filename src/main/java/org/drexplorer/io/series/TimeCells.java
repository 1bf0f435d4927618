package org.drexplorer.io.series;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drexplorer.common.BadInput;
import org.drexplorer.io.table.CellReader;
import org.drexplorer.targets.TableFormat;
import org.jspecify.annotations.Nullable;

/** The ways of writing a time that only a whole column shows: 20230131 as a date, and hours beside a date. */
final class TimeCells {
    private static final String DAY = "((?:1[6-9]|20)\\d\\d)(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])";
    private static final Pattern COMPACT =
            Pattern.compile(DAY + "(?:([.,]\\d+)|[T_ ]?([01]\\d|2[0-3])([0-5]\\d)([0-5]\\d(?:\\.\\d+)?)?Z?)?");
    private static final Pattern FRACTIONAL = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)([.,]\\d+)");
    private static final Pattern MONTH = Pattern.compile("((?:1[6-9]|20)\\d\\d)-?(0[1-9]|1[0-2])");
    private static final Pattern SHORT_DATE =
            Pattern.compile("\\d\\d(0[1-9]|1[0-2])[0-3]\\d|[0-3]?\\d[0-3]\\d(19|20)?\\d\\d");
    private static final Pattern CLOCK = Pattern.compile("(\\d\\d?):([0-5]\\d)(?::([0-6]\\d(?:[.,]\\d+)?))?");

    private final CellReader reader;
    private final boolean compact;
    private final boolean months;

    /** Settles how a column is read, and adds a note if its numbers are taken as dates. */
    TimeCells(String place, Heading heading, List<String> cells, CellReader reader, List<String> notes) {
        this.reader = reader;
        boolean dated = heading.key().contains("date") || heading.key().equals("month");
        compact = !heading.isJulianDate() && share(cells, COMPACT) >= (dated ? 0.5 : 0.95);
        months = !heading.isJulianDate() && share(cells, MONTH) == 1;
        if (compact || months)
            notes.add(
                    place + ": times such as " + cells.get(0) + " are read as dates, year first, and counted in days");
        else if (share(cells, SHORT_DATE) == 1 && !heading.isJulianDate()) {
            String doubt = "'" + cells.get(0)
                    + "' could be a number, or a date whose day, month and year cannot be told apart";
            if (dated)
                throw new BadInput(
                        place,
                        doubt
                                + "; write dates as 2024-01-31, or give the column the heading 'time' if it holds plain numbers");
            notes.add(place + ": " + doubt + "; it is read as a number");
        }
    }

    private static double share(List<String> cells, Pattern form) {
        return (double) cells.stream()
                        .filter(cell -> form.matcher(cell).matches())
                        .count()
                / cells.size();
    }

    /** A number, or a date as a Julian date. */
    double read(String cell) {
        if (months) return date(MONTH.matcher(cell).replaceFirst("$1-$2-15"));
        if (compact) {
            Matcher date = COMPACT.matcher(cell);
            if (!date.matches()) throw new BadInput("'" + cell + "' is not a real date, as the other times are");
            String clock = date.group(5) == null
                    ? ""
                    : " " + date.group(5) + ":" + date.group(6) + (date.group(7) == null ? "" : ":" + date.group(7));
            return date(date.group(1) + "-" + date.group(2) + "-" + date.group(3) + clock) + decimal(date.group(4));
        }
        Matcher fractional = FRACTIONAL.matcher(cell);
        return fractional.matches() ? date(fractional.group(1)) + decimal(fractional.group(2)) : date(cell);
    }

    private double date(String cell) {
        return reader.read(cell, TableFormat.Type.TIME);
    }

    static boolean areWholeDates(List<String> cells) {
        return cells.stream()
                .allMatch(cell -> CellReader.isMissing(cell) || cell.matches(DAY + "|\\d{4}[-/]\\d\\d?[-/]\\d\\d?"));
    }

    static boolean isHour(String cell) {
        return CLOCK.matcher(cell).matches() || cell.matches("([01]?\\d|2[0-3])([.,]\\d*)?|24([.,]0*)?");
    }

    /** A time of day, as 21:30 or 21.5, in days. */
    static double dayFraction(String cell) {
        if (!isHour(cell)) throw new BadInput("'" + cell + "' is not a time of day, such as 21:30 or 21.5");
        Matcher clock = CLOCK.matcher(cell);
        return (clock.matches()
                        ? decimal(clock.group(1)) + decimal(clock.group(2)) / 60 + decimal(clock.group(3)) / 3600
                        : decimal(cell))
                / 24;
    }

    private static double decimal(@Nullable String digits) {
        return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
    }
}
