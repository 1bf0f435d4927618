package org.drexplorer.ui.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Pane;

/** Shows only some of a tab's plots, by the names in their user data, and gives them the room of the others. */
public final class PlotChoice {
    /** A plot with this style class is shown only when it is named. */
    private static final String ON_REQUEST = "on-request";

    private record Whole(List<Node> items, double[] dividers) {}

    private PlotChoice() {}

    /** With no names, or none that the tab has, it shows its usual plots. */
    public static void apply(Node tab, List<String> names) {
        Predicate<Node> named = plot -> namesOf(plot).anyMatch(names::contains);
        prune(
                tab,
                plots(tab).anyMatch(named)
                        ? named
                        : plot -> !plot.getStyleClass().contains(ON_REQUEST));
    }

    public static Optional<Node> find(Node tab, String name) {
        return plots(tab).filter(plot -> namesOf(plot).anyMatch(name::equals)).findFirst();
    }

    /** A plot that has taken the place of others answers to their names too, with spaces between them. */
    private static Stream<String> namesOf(Node plot) {
        return Stream.of(Objects.toString(plot.getUserData(), "").split(" ", -1));
    }

    private static void prune(Node node, Predicate<Node> wanted) {
        if (node instanceof SplitPane split && plots(split).anyMatch(wanted)) {
            Whole whole = (Whole) split.getProperties()
                    .computeIfAbsent(
                            Whole.class, key -> new Whole(List.copyOf(split.getItems()), split.getDividerPositions()));
            List<Node> kept = whole.items.stream()
                    .filter(item ->
                            plots(item).findAny().isEmpty() || plots(item).anyMatch(wanted))
                    .toList();
            if (!kept.equals(split.getItems())) {
                split.getItems().setAll(kept);
                split.setDividerPositions(dividers(whole, kept));
            }
        }
        if (node instanceof TabPane tabs
                && tabs.getSelectionModel().getSelectedItem() != null
                && plots(tabs.getSelectionModel().getSelectedItem().getContent())
                        .noneMatch(wanted))
            tabs.getTabs().stream()
                    .filter(tab -> plots(tab.getContent()).anyMatch(wanted))
                    .findFirst()
                    .ifPresent(tabs.getSelectionModel()::select);
        parts(node).forEach(part -> prune(part, wanted));
    }

    /** The items that stay keep their proportions. */
    private static double[] dividers(Whole whole, List<Node> kept) {
        IntToDoubleFunction edge = k -> k < 0 ? 0 : k == whole.items.size() - 1 ? 1 : whole.dividers[k];
        double[] ends = kept.stream()
                .mapToInt(whole.items::indexOf)
                .mapToDouble(k -> edge.applyAsDouble(k) - edge.applyAsDouble(k - 1))
                .toArray();
        Arrays.parallelPrefix(ends, Double::sum);
        return Arrays.stream(ends, 0, ends.length - 1)
                .map(end -> end / ends[ends.length - 1])
                .toArray();
    }

    /** A panel of text counts as a plot if it has a name. */
    private static Stream<Node> plots(Node node) {
        return node instanceof FigureView || node.getUserData() != null
                ? Stream.of(node)
                : parts(node).flatMap(PlotChoice::plots);
    }

    private static Stream<Node> parts(Node node) {
        if (node instanceof SplitPane split)
            return (split.getProperties().get(Whole.class) instanceof Whole whole ? whole.items : split.getItems())
                    .stream();
        if (node instanceof TabPane tabs) return tabs.getTabs().stream().map(Tab::getContent);
        return node instanceof Pane pane ? pane.getChildren().stream() : Stream.empty();
    }
}
