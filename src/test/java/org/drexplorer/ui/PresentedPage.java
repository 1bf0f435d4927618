package org.drexplorer.ui;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import org.drexplorer.ui.plot.FigureView;

/** What presentation mode has put on the screen, measured on the JavaFX thread. Areas are shares of the screen. */
record PresentedPage(double plots, double slices, double smallestText, String smallestIn, boolean scrolls) {
    static PresentedPage of(Scene scene) {
        List<Node> nodes = visible(scene.getRoot()).toList();
        ToDoubleFunction<Node> share = node -> node.getLayoutBounds().getWidth()
                * node.getLayoutBounds().getHeight()
                / (scene.getWidth() * scene.getHeight());
        ToDoubleFunction<Node> size = node -> node instanceof FigureView plot
                ? plot.smallestText()
                : node instanceof javafx.scene.text.Text text && !text.getText().isBlank()
                        ? text.getFont().getSize()
                        : Double.POSITIVE_INFINITY;
        Node smallest = Collections.min(nodes, Comparator.comparingDouble(size));
        return new PresentedPage(
                nodes.stream()
                        .filter(FigureView.class::isInstance)
                        .mapToDouble(share)
                        .sum(),
                nodes.stream()
                        .filter(node -> "slices".equals(node.getId()))
                        .mapToDouble(share)
                        .sum(),
                size.applyAsDouble(smallest),
                smallest instanceof javafx.scene.text.Text text
                        ? text.getText().lines().findFirst().orElseThrow().replaceFirst("(?<=.{20}).*", "")
                        : smallest.getId(),
                nodes.stream()
                        .anyMatch(node -> node instanceof ScrollPane pane
                                && "scroll".equals(pane.getId())
                                && pane.getContent().getLayoutBounds().getHeight()
                                        > pane.getViewportBounds().getHeight() + 1));
    }

    private static Stream<Node> visible(Node node) {
        if (!node.isVisible()) return Stream.empty();
        return Stream.concat(
                Stream.of(node),
                node instanceof Parent parent
                        ? parent.getChildrenUnmodifiable().stream().flatMap(PresentedPage::visible)
                        : Stream.empty());
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "plots %.0f%%, slices %.0f%%, smallest text %.1f px (%s)%s",
                100 * plots,
                100 * slices,
                smallestText,
                smallestIn,
                scrolls ? ", SCROLLS" : "");
    }
}
