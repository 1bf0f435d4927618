package org.drexplorer.io.series;

import java.util.List;
import java.util.regex.Pattern;
import org.drexplorer.io.table.CellReader;

/** The columns by which archives mark a row as a limit or as spoilt. */
final class RowFlags {
    private static final int ZTF_CLOUD_OR_MOON = 32768;
    private static final Pattern AAVSO = Pattern.compile("val(idation)?flag");
    private static final Pattern FAULT = Pattern.compile(
            "(q|qc|qual|quality|dq|data|phot|bad|error|err)?flags?|qual|dq|(is)?(bad|outlier)|(reject|exclude|discard)(ed|d)?|flagged|discrepant");
    private static final Pattern APPROVAL = Pattern.compile("(is)?(good|valid|ok|usable)|use|keep");
    private static final Pattern NO = Pattern.compile("(?i)0(\\.0*)?|f|false|n|no");
    private static final Pattern YES = Pattern.compile("(?i)1(\\.0*)?|t|true|y|yes");
    private static final Pattern GOOD = Pattern.compile("(?i)good|ok");
    private static final Pattern BAD =
            Pattern.compile("(?i)bad|poor|outlier|reject(ed)?|discrepant|saturated|cloud[sy]?");

    private RowFlags() {}

    /** Whether a column is such a flag for the value, to judge by its heading and some of its cells. */
    static boolean isFlag(Heading heading, Heading value, List<String> cells) {
        String key = heading.key();
        if (heading.revised() && isRevisedFlag(key, value, cells)) return true;
        if (key.matches("(sap)?quality")) {
            // A score from 1 to 5 goes by the same name.
            return (cells.stream().allMatch(cell -> cell.matches("[GB]?")) && cells.contains("G"))
                    || 2 * cells.stream().filter("0"::equals).count() > cells.size();
        }
        if (key.equals("grade"))
            return value.key().matches("mag\\d") && cells.stream().allMatch(cell -> cell.matches("[A-F]?"));
        return key.equals("l" + value.key())
                || key.matches(
                        "catflags|fainterthan|upperlimit|rejectedby(photometry|variability)|variabilityflaggreject");
    }

    private static boolean isRevisedFlag(String key, Heading value, List<String> cells) {
        if (AAVSO.matcher(key).matches() || key.matches("variabilityflag[br]preject|(g|bp|rp)rvflag")) return true;
        if (APPROVAL.matcher(key).matches())
            return cells.stream()
                    .allMatch(cell -> CellReader.isMissing(cell)
                            || NO.matcher(cell).matches()
                            || YES.matcher(cell).matches());
        boolean ofValue = key.equals("f" + value.key())
                || key.equals(value.key() + "flag")
                || (key.equals("frv") && value.family() == Heading.Family.VELOCITY);
        // ATLAS heads its code of failure "err". No error bar is a whole number that is mostly 0.
        if (key.equals("err"))
            return cells.stream().allMatch(cell -> cell.matches("\\d*"))
                    && value.key().endsWith("jy")
                    && areMostlyClear(cells);
        return (ofValue || key.equals("quality") || FAULT.matcher(key).matches())
                && (areMostlyClear(cells)
                        || cells.stream()
                                .filter(cell -> !CellReader.isMissing(cell))
                                .map(cell -> GOOD.matcher(cell).matches()
                                        || BAD.matcher(cell).matches())
                                .reduce(Boolean::logicalAnd)
                                .orElse(false));
    }

    private static boolean areMostlyClear(List<String> cells) {
        return 2
                        * cells.stream()
                                .filter(cell -> NO.matcher(cell).matches()
                                        || GOOD.matcher(cell).matches())
                                .count()
                > cells.size();
    }

    /** Whether a heading speaks of a flag, whatever its cells may mean. */
    static boolean isNamedAsFlag(Heading heading) {
        return heading.revised() && FAULT.matcher(heading.key()).matches();
    }

    static boolean rejects(Heading heading, String cell) {
        if (CellReader.isMissing(cell)) return false;
        if (heading.revised()) {
            // T and D are discrepant, B is bad and Y deleted. The other letters tell how far a row was checked.
            if (AAVSO.matcher(heading.key()).matches()) return cell.matches("(?i)[TDBY]|discrepant|bad");
            if (APPROVAL.matcher(heading.key()).matches())
                return NO.matcher(cell).matches();
            if (GOOD.matcher(cell).matches()) return false;
        }
        return switch (heading.key()) {
            case "grade" -> !cell.matches("[AB]");
            case "catflags" -> cell.matches("\\d{1,9}") && (Integer.parseInt(cell) & ZTF_CLOUD_OR_MOON) != 0;
            default -> !cell.matches("(?i)0(\\.0*)?|g|f|false|n|no|=");
        };
    }
}
