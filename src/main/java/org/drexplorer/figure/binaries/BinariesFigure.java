package org.drexplorer.figure.binaries;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.drexplorer.common.Once;
import org.drexplorer.figure.Arranged;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Split;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.census.Census;
import org.drexplorer.targets.Population;

/** An unknown number of binaries on one page: the spectrum, the sky, the count along the chains, and each count's probability. */
public final class BinariesFigure {
    private BinariesFigure() {}

    /** The spectrum and the sky show the first chain's last sample. The posterior may lag behind the run, or be still to come.
     * A {@code live} figure also marks the latest birth or death. */
    public static Figure of(Snapshot run, Optional<Posterior> posterior, boolean live) {
        Population population = run.model().population().orElseThrow();
        Optional<Census> census = posterior.flatMap(Posterior::census);
        List<Shown> shown = Shown.in(run.point(), census);
        int from = posterior.map(Posterior::from).orElse(0);
        Figure spectrum = SpectrumPlot.of(population, run.point(), shown);
        Figure sky = SkyPlot.of(population, run.chains().get(0), from, shown, live);
        Figure trace = CountPlots.trace(run, population, from);
        Figure odds = CountPlots.probabilities("", population, census);
        List<Figure> parts = List.of(spectrum, sky, trace, odds);
        Figure grid = Split.column(
                List.of(Split.row(List.of(spectrum, sky), 1.35, 1), Split.row(List.of(trace, odds), 1.35, 1)), 1.25, 1);
        List<String> remarks = new ArrayList<>(
                List.of("The spectrum and the large marks on the sky show the last sample of chain 1."));

        posterior.ifPresent(found -> remarks.addAll(found.remarks()));
        Figure window = new Arranged(
                parts,
                (sheet, area) ->
                        (area.getHeight() > 1.3 * area.getWidth() ? Split.column(parts) : grid).draw(sheet, area));
        if (census.isEmpty()) return window.remarking(remarks);
        // The window makes this figure many times a second, and needs no page.
        Supplier<Figure> page = new Once<>(() -> BinariesPage.of(run, posterior.orElseThrow(), census.get()));
        return new Figure() {
            @Override
            public void draw(Sheet sheet, Rectangle2D area) {
                (sheet.isPrint() ? page.get() : window).draw(sheet, area);
            }

            @Override
            public Stream<List<Object>> data() {
                return window.data();
            }

            @Override
            public List<String> remarks() {
                return page.get().remarks();
            }
        };
    }
}
