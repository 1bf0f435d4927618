package org.drexplorer.figure.flows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.drexplorer.figure.Arranged;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.TextTable;
import org.drexplorer.figure.chain.Marginals;
import org.drexplorer.study.flows.TwoFlows;

/** The two flows for a page: the paths, a table of their factors, and the chain. */
final class FlowsPage {
    private FlowsPage() {}

    static Figure of(Plot arcs, TwoFlows flows, Plot histogram) {
        Figure paths = arcs.titled(
                "(a) Two paths",
                Key.line("first try", PathsPanel.PRINTED_FIRST),
                Key.line("second try", PathsPanel.PRINTED_SECOND));
        Figure chain = histogram.titled("(c) The chain", Marginals.CHAIN, Marginals.EXACT);
        TextTable table = table(flows);
        List<Figure> parts = List.of(paths, table, chain);
        return new Arranged(parts, (sheet, area) -> {
            boolean wide = area.getWidth() > area.getHeight();
            double tableHeight = 12.8 * sheet.em();
            double rest = area.getHeight() - tableHeight;
            if (wide)
                Split.row(List.of(paths, Split.column(List.of(table, chain), tableHeight, rest)), 1.1, 1)
                        .draw(sheet, area);
            else Split.column(parts, rest / 2, tableHeight, rest / 2).draw(sheet, area);
        });
    }

    private static TextTable table(TwoFlows flows) {
        List<String> names = List.of(
                "density at the start, π", "× first try, q_{a}", "× its rejection, 1 − α_{1}", "× second try, q_{b}");
        List<List<String>> rows = new ArrayList<>(List.of(List.of("", "x → y_{2}", "y_{2} → x")));
        BiConsumer<String, ToDoubleFunction<TwoFlows>> row = (name, log) -> rows.add(List.of(
                name,
                FactorBars.number(log.applyAsDouble(flows)),
                FactorBars.number(log.applyAsDouble(flows.reversed()))));
        IntStream.range(0, names.size())
                .forEach(k -> row.accept(names.get(k), seen -> seen.forward().factors()[k]));
        row.accept("= proposed flow", seen -> seen.forward().log());
        row.accept("× its acceptance, α_{2}", TwoFlows::logChance);
        row.accept("= accepted flow", TwoFlows::logAccepted);
        return new TextTable(
                flows.isLevel() ? "(b) The accepted flows are equal" : "(b) The accepted flows differ",
                rows,
                List.of());
    }
}
