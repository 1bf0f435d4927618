package org.drexplorer.targets;

import org.drexplorer.common.Numbers;

/**
 * How a parameter is shown.
 *
 * @param unit empty for a pure number
 * @param origin plots show the offset from this value
 */
public record Quantity(String symbol, String unit, String meaning, double origin) {
    public Quantity(String symbol, String unit, String meaning) {
        this(symbol, unit, meaning, 0);
    }

    /** The title of an axis, such as "f − 313798 (yr⁻¹)". */
    public String title() {
        return withUnit(symbol + (origin == 0 ? "" : " − " + Numbers.pretty(origin, 15)));
    }

    /** A label followed by the unit in brackets, if there is one. */
    public String withUnit(String label) {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }
}
