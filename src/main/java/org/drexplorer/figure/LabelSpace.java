package org.drexplorer.figure;

/**
 * The room that an axis has for its labels.
 *
 * @param level whether they stand end to end, so that their widths count
 * @param pitch the least distance between two labels, beyond their widths if those count
 * @param inset the least distance of a label from either end, likewise; below 0 it may overhang
 */
record LabelSpace(double length, boolean level, double pitch, double inset, double em) {
    static LabelSpace level(double length, double overhang, double em) {
        return new LabelSpace(length, true, 0.55 * em, -overhang, em);
    }

    static LabelSpace slanted(double length, double em) {
        return new LabelSpace(length, false, 1.3 * em, 0.45 * em, em);
    }

    /** An axis that is not alone keeps its labels clear of those above and below it. */
    static LabelSpace upright(double length, boolean alone, double em) {
        return new LabelSpace(length, false, 1.15 * em, alone ? -em : 0.25 * em, em);
    }

    int usualTicks() {
        return (int) Math.max(3, Math.min(12, length / ((level ? 4 : 2.4) * em)));
    }

    boolean holds(Ticks.Tick tick) {
        return Math.min(tick.fraction(), 1 - tick.fraction()) * length >= half(tick) + inset - 1e-6;
    }

    boolean separates(Ticks.Tick low, Ticks.Tick high) {
        return (high.fraction() - low.fraction()) * length >= half(low) + half(high) + pitch;
    }

    private double half(Ticks.Tick tick) {
        return level ? Text.small(tick.label()).width(em) / 2 : 0;
    }
}
