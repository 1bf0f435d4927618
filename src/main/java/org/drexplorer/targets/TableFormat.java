package org.drexplorer.targets;

import java.util.List;

/**
 * The columns that a kind of table has, in the order that is assumed when a file has no header.
 *
 * @param columns none means: every column that the header names, as numbers
 * @param skipsIncompleteRows whether a row with a missing value is left out with a warning, or refused
 */
public record TableFormat(String name, List<Column> columns, boolean skipsIncompleteRows, int maxRows) {
    /** Whether the table is a scenario's data, whose columns the scenario can choose. */
    public boolean choosable() {
        return columns.stream().anyMatch(column -> !column.required());
    }

    /** What a column holds. */
    public enum Type {
        FINITE,
        /** A number, ±∞ or NaN. */
        ANY_NUMBER,
        /** A finite number, or an ISO date, which is read as a Julian date. */
        TIME,
        TEXT
    }

    /** A column, found by its name or else by a heading that matches {@code aliases} (lower case, letters and digits). */
    public record Column(String name, Type type, boolean required, String aliases) {
        public static Column number(String name) {
            return new Column(name, Type.FINITE, true, "");
        }
    }
}
