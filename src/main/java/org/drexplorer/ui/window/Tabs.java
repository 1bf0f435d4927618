package org.drexplorer.ui.window;

import java.util.List;
import java.util.function.Predicate;
import org.drexplorer.targets.Model;

/** The window's tabs, in their order. A tab is {@code resources/ui/NAME.fxml}, whose controller is a {@code View}, and its line here. */
final class Tabs {
    /**
     * @param name that of its FXML file, and the one by which a lesson asks for it
     * @param forBinaries the FXML file that it shows while the number of binaries is unknown
     * @param suits whether it has anything to show of a target. If not, it is left out
     */
    record Entry(String name, String title, String forBinaries, Predicate<Model> suits) {}

    static final List<Entry> ALL = List.of(
            new Entry("explore", "Explore", "binaries", model -> true),
            new Entry("excursion", "Excursion", "excursion", model -> true),
            new Entry("tune", "Tune", "tune", model -> model.population().isEmpty()),
            new Entry(
                    "compare", "Compare", "compare", model -> model.population().isEmpty()),
            new Entry("posterior", "Posterior", "catalogue", model -> true),
            // Without data it has only profiles, which add nothing to a map of the whole target.
            new Entry(
                    "signal",
                    "Signal",
                    "signal",
                    model -> model.population().isEmpty()
                            && (model.hasSignal() || model.variables().size() > 2)));

    private Tabs() {}

    static Entry named(Object name) {
        return ALL.stream()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
