package org.drexplorer.tuning;

/** What a map over Na and Nb can show. */
public enum ApMeasure {
    MEASURED("AP loss, measured"),
    IDEAL("AP loss, ideal"),
    CLOSED_FORM("AP loss, Eq. 13"),
    LEVEL_ACCEPTANCE("Level acceptance");

    private final String title;

    ApMeasure(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
