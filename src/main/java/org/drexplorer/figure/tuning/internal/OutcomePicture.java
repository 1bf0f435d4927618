package org.drexplorer.figure.tuning.internal;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.internal.Example;
import org.drexplorer.study.payoff.internal.Outcome;
import org.drexplorer.study.payoff.internal.Pool;
import org.drexplorer.study.payoff.internal.Pools;
import org.drexplorer.study.payoff.internal.Shares;

/** What becomes of one setting's excursions, in half a slide: the bar of outcomes, above the modes and 100 of the excursions. */
public record OutcomePicture(Shares shares, OverModes jump, List<Example> examples) implements Figure {
    public static OutcomePicture of(Scenario scenario) {
        Pool pool = Pools.fromStart(scenario);
        Tuning tuning = scenario.tuning();
        int variable = tuning.tripleIndex().orElse(0);
        return new OutcomePicture(
                pool.shares(), new OverModes(pool.origin(), tuning, variable), pool.examples(tuning, variable));
    }

    /** The legend that two such pictures share. */
    public static List<Key> keys() {
        return Outcome.ALL.stream()
                .map(outcome -> Key.box(outcome.label(), OutcomeBar.inkOf(outcome), 1))
                .toList();
    }

    @Override
    public void draw(Sheet sheet, Rectangle2D area) {
        double em = sheet.em();
        new OutcomeBar(shares)
                .draw(
                        sheet,
                        new Rectangle2D.Double(
                                area.getX(), area.getY() + 0.2 * em, area.getWidth() - 0.8 * em, 1.7 * em));
        Rectangle2D rest = sheet.paragraph(
                Text.note(
                        "Each row is an excursion: a first jump (line), later tries (dots), and a ring at the try that decided it."),
                Sheet.below(area, 2.3 * em));
        // A later jump can go one mode further than the first.
        Axis near = jump.axis(Optional.empty());
        Axis x = near.over(near.range().padded(0.17));
        Plot rows = new ExampleRows(examples).plot(x, jump.bands(x.range())).with(jump.names(x.range()));
        // The names of the bands take the place of two rows.
        new Plot(rows.id(), x, rows.y().over(new Range(-2.4, rows.y().range().max())), rows.marks()).draw(sheet, rest);
    }

    @Override
    public Stream<List<Object>> data() {
        return new OutcomeBar(shares).data("outcomes");
    }
}
