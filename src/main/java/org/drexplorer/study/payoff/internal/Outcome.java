package org.drexplorer.study.payoff.internal;

import java.util.List;
import java.util.Locale;

/** The five ways in which an excursion can end. */
public enum Outcome {
    FIRST_STAGE("changed mode", "at the first jump"),
    LATER_STAGE("changed mode", "at a later stage"),
    REFUSED("found another mode,", "but Eq. 4 refused"),
    SAME_MODE("accepted in", "the same mode"),
    NOTHING("found", "nothing");

    public static final List<Outcome> ALL = List.of(values());
    public static final List<Outcome> FAILURES = List.of(REFUSED, SAME_MODE, NOTHING);

    private final String opening;
    private final String close;

    Outcome(String opening, String close) {
        this.opening = opening;
        this.close = close;
    }

    /** Its key in JSON and in a figure's data. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return opening + " " + close;
    }

    /** The label, broken where it reads best. */
    public List<String> lines() {
        return List.of(opening, close);
    }

    int index() {
        return ALL.indexOf(this);
    }

    static Outcome ofAccepted(int stage, boolean elsewhere) {
        return !elsewhere ? SAME_MODE : stage == 1 ? FIRST_STAGE : LATER_STAGE;
    }
}
