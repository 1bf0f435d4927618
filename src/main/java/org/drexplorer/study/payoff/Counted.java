package org.drexplorer.study.payoff;

/** The stages whose changes of mode a payoff counts. The cost is always that of the whole excursion. */
public enum Counted {
    ALL("all stages"),
    /** The only ones that Nb acts on. */
    LATER("stages after the first");

    private final String title;

    Counted(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
