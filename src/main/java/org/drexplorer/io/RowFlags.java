package org.drexplorer.io;

import java.util.List;

/** The columns by which archives mark a row as a limit or as spoilt. */
final class RowFlags {
    private static final int ZTF_CLOUD_OR_MOON = 32768;

    private RowFlags() {}

    /** Whether a column is such a flag for the value, to judge by its heading and some of its cells. */
    static boolean isFlag(Heading heading, Heading value, List<String> cells) {
        String key = heading.key();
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

    static boolean rejects(Heading heading, String cell) {
        if (CellReader.isMissing(cell)) return false;
        return switch (heading.key()) {
            case "grade" -> !cell.matches("[AB]");
            case "catflags" -> cell.matches("\\d{1,9}") && (Integer.parseInt(cell) & ZTF_CLOUD_OR_MOON) != 0;
            default -> !cell.matches("(?i)0(\\.0*)?|g|f|false|n|no|=");
        };
    }
}
