package org.drexplorer.figure.catalogue.internal;

/** What other code needs to know of a plot under one of its names. */
public enum Trait {
    /** It shows the run, so drawing it again means sampling. */
    SAMPLES,
    /** Drawing it again means running a race. */
    RACE,
    /** Drawing it again means measuring a payoff. */
    PAYOFF,
    /** It can be written as LaTeX. */
    LATEX,
    /** The option {@code --burn-in} changes it. */
    BURN_IN,
    /** The option {@code --columns} changes it. */
    COLUMNS,
    /** The option {@code --labels} changes it. */
    LABELS,
    /** The option {@code --intervals} changes it. */
    INTERVALS,
    /** The option {@code --cost} changes it. */
    COST
}
