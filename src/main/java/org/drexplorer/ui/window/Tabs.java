package org.drexplorer.ui.window;

import java.util.List;

/** The window's tabs, in their order. A tab is {@code resources/ui/NAME.fxml}, whose controller is a {@code View}, and its line here. */
final class Tabs {
    /**
     * @param name that of its FXML file, and the one by which a lesson asks for it
     * @param forBinaries the FXML file that it shows while the number of binaries is unknown
     */
    record Entry(String name, String title, String forBinaries) {}

    static final List<Entry> ALL = List.of(
            new Entry("explore", "Explore", "binaries"),
            new Entry("excursion", "Excursion", "excursion"),
            new Entry("tune", "Tune", "unsuitable"),
            new Entry("compare", "Compare", "unsuitable"),
            new Entry("posterior", "Posterior", "catalogue"),
            new Entry("signal", "Signal", "unsuitable"));

    private Tabs() {}
}
