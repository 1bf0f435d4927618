package org.drexplorer.targets.formula;

/** A term with a value for each row. The parser allows one only inside a sum. */
interface RowTerm extends Term {
    @Override
    default double at(double[] point) {
        throw new IllegalStateException("a column has no single value");
    }

    @Override
    default boolean varies() {
        return true;
    }

    @Override
    void fill(double[] point, double[] values, int rows);
}
