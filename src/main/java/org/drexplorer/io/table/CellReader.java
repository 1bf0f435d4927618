package org.drexplorer.io.table;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.targets.TableFormat;

/** Reads the numbers of one file. Its first decimal mark decides the style, and the other mark is then refused. */
public final class CellReader {
    private static final Set<String> MISSING =
            Set.of("", "na", "n/a", "nan", "null", "none", "-", "--", "–", "—", "?", "\\nodata", "\\n");
    /** What a spreadsheet writes for a formula that failed, such as #N/A, #DIV/0! or #WERT!. */
    private static final Pattern FAILED = Pattern.compile("#((?i:N/[AD])|NV|¡?[A-Z/0]{3,10}[!?])(?=$|[\\s,;|])");

    private static final Pattern GROUPED = Pattern.compile(
            "[+-]?[1-9]\\d{0,2}([,. '’])\\d{3}(?:\\1\\d{3})*(?!\\1)[.,]\\d*|[+-]?[1-9]\\d{0,2}([ '’]|[,.](?=\\d{3}[,.]))\\d{3}(?:\\2\\d{3})*");
    private static final Pattern DATE = Pattern.compile(
            "(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)(?:[T ](\\d\\d?):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))? ?(?:Z|UTC|([+-]\\d\\d(?::?\\d\\d)?))?)?");
    private static final Pattern YEAR_LAST = Pattern.compile("\\d\\d?[-/.]\\d\\d?[-/.]\\d{2,4}( .*)?");
    private static final double JULIAN_DATE_OF_1970 = 2440587.5;

    private char decimalMark;

    public static boolean isMissing(String cell) {
        return (cell.length() < 8 && MISSING.contains(cell.toLowerCase(Locale.ROOT)))
                || (cell.startsWith("#") && FAILED.matcher(cell).matches());
    }

    /** Whether a line or a cell begins a comment. A failed formula also starts with #, but its row is data. */
    public static boolean isComment(String text) {
        String bare = text.stripLeading();
        return bare.startsWith("#") && !FAILED.matcher(bare).lookingAt();
    }

    /** Whether a cell is a number or a date in any style. */
    public static boolean isValue(String cell) {
        return cell.matches("[-+−]?[.,]?\\d[-+−\\d.,:/eEdDTZ '’]*|(?i)[-+]?inf(inity)?");
    }

    /**
     * The value of a cell that is not missing.
     *
     * @throws BadInput with the cause, but not the place
     */
    public double read(String cell, TableFormat.Type type) {
        if (type == TableFormat.Type.TIME) {
            Matcher date = DATE.matcher(cell);
            if (cell.length() > 7 && date.matches()) return julianDate(date);
            if (YEAR_LAST.matcher(cell).matches()) {
                throw new BadInput(
                        "in '" + cell + "' the day and the month cannot be told apart; write dates as 2024-01-31");
            }
        }
        if (type == TableFormat.Type.ANY_NUMBER && !Character.isDigit(cell.charAt(cell.length() - 1))) {
            if (cell.matches("(?i)[-+]?nan")) return Double.NaN;
            if (cell.matches("(?i)[-+−]?(inf|infinity|∞)"))
                return cell.matches("[-−].*") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        String plain = cell.replace('−', '-');
        if (!isSimple(plain)) {
            Matcher grouped = GROUPED.matcher(plain);
            if (!grouped.matches()) throw notANumber(cell, type);
            plain = plain.replace(grouped.group(grouped.group(1) != null ? 1 : 2), "");
        }
        char mark = plain.indexOf(',') >= 0 ? ',' : plain.indexOf('.') >= 0 ? '.' : decimalMark;
        if (decimalMark != 0 && mark != decimalMark) {
            throw new BadInput("'" + cell + "' is ambiguous, since earlier numbers have a decimal "
                    + (decimalMark == '.' ? "point" : "comma") + "; use one style, without thousands separators");
        }
        decimalMark = mark;
        try {
            double value =
                    Numbers.parse(plain.replace(',', '.').replace('D', 'e').replace('d', 'e'));
            if (Double.isInfinite(value)) throw new BadInput("'" + cell + "' is too large");
            return value;
        } catch (NumberFormatException e) {
            throw notANumber(cell, type);
        }
    }

    private static BadInput notANumber(String cell, TableFormat.Type type) {
        return new BadInput("'" + cell + "' is not a number"
                + (type == TableFormat.Type.TIME ? ", or a date in the form 2024-01-31" : ""));
    }

    /** Digits, signs and an exponent, with one decimal mark at most. */
    private static boolean isSimple(String cell) {
        int marks = 0;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == '.' || c == ',') marks++;
            else if ((c < '0' || c > '9') && "+-eEdD".indexOf(c) < 0) return false;
        }
        return marks <= 1;
    }

    private static double julianDate(Matcher date) {
        IntUnaryOperator field = group -> date.group(group) == null ? 0 : Integer.parseInt(date.group(group));
        try {
            long seconds = LocalDateTime.of(
                            field.applyAsInt(1),
                            field.applyAsInt(2),
                            field.applyAsInt(3),
                            field.applyAsInt(4),
                            field.applyAsInt(5))
                    .toEpochSecond(date.group(7) == null ? ZoneOffset.UTC : ZoneOffset.of(date.group(7)));
            return JULIAN_DATE_OF_1970
                    + (seconds
                                    + (date.group(6) == null
                                            ? 0
                                            : Double.parseDouble(date.group(6).replace(',', '.'))))
                            / 86400;
        } catch (DateTimeException e) {
            throw new BadInput("'" + date.group() + "' is not a real date");
        }
    }
}
