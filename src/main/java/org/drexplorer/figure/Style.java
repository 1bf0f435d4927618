package org.drexplorer.figure;

/** The look of a figure. */
public enum Style {
    LIGHT,
    DARK,
    GREYSCALE;

    /** The perceptually uniform colour of a heatmap, as ARGB, for a level from 0 to 1. */
    public int heat(double level) {
        return (this == GREYSCALE ? ColourMap.GREY : Print.finish().colours()).at(level);
    }
}
