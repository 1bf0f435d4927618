package org.drexplorer.targets.formula;

import java.util.Arrays;

/** A part of a formula. One that names a column has a value in each row of the table, and is worked out for all rows at once. */
interface Term {
    /** The value of a term that does not vary from row to row. */
    double at(double[] point);

    default boolean varies() {
        return false;
    }

    /** Writes its value in each row to the start of {@code values}. */
    default void fill(double[] point, double[] values, int rows) {
        Arrays.fill(values, 0, rows, at(point));
    }
}
