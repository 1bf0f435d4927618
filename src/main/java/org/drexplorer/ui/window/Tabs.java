package org.drexplorer.ui.window;

import java.util.List;

/** The window's tabs, in their order. A tab is {@code resources/ui/NAME.fxml}, whose controller is a {@code View}, and its line here. */
final class Tabs {
    /** @param name that of its FXML file, and the one by which a lesson asks for it */
    record Entry(String name, String title) {}

    static final List<Entry> ALL = List.of(
            new Entry("explore", "Explore"),
            new Entry("excursion", "Excursion"),
            new Entry("tune", "Tune"),
            new Entry("compare", "Compare"),
            new Entry("posterior", "Posterior"),
            new Entry("signal", "Signal"));

    private Tabs() {}
}
