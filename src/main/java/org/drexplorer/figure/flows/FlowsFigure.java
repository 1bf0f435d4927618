package org.drexplorer.figure.flows;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.Text;
import org.drexplorer.figure.chain.Marginals;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.flows.FlowTarget;
import org.drexplorer.study.flows.Occupancy;
import org.drexplorer.study.flows.ThreePoints;
import org.drexplorer.study.flows.TwoFlows;

/** Why Eq. 4 is right, in four panels: two paths, their flows, the balance of what is accepted, and the chain that results. */
public final class FlowsFigure implements Figure {
    /** With type of this size a file is a slide, and gets the balance. A page gets a table. */
    private static final double SLIDE_FONT = 11;

    private final Figure paths;
    private final Figure bars;
    private final Figure balance;
    private final Figure chain;
    private final Figure page;
    private final String rule;

    private FlowsFigure(FlowTarget target, ThreePoints points, Snapshot run) {
        TwoFlows flows = target.flows(run.tuning(), points);
        Plot arcs = PathsPanel.plot(target, points);
        paths = arcs.titled("1. Two paths through the same three points");
        bars = FactorBars.of(flows);
        balance = Balance.of(flows, points.y2() >= points.x());
        Occupancy occupancy = Occupancy.of(run);
        Plot histogram = ChainPanel.plot(target, points, occupancy);
        chain = histogram.titled(
                "4. The chain, " + Numbers.count(occupancy.steps(), "step"), Marginals.CHAIN, Marginals.EXACT);
        rule = flows.naive()
                ? "The naive retry accepts by the ratio of the densities alone, which does not in general make the accepted flows equal."
                : "Delayed rejection accepts the second try with probability α₂ = min(1, opposite flow / own flow), which makes the accepted flows equal.";
        page = FlowsPage.of(arcs, flows, histogram);
    }

    /**
     * The flows under the run's present tuning, beside its histogram since that took effect.
     *
     * @param note says whose run it is, if not the user's own; or empty
     */
    public static Figure of(FlowTarget target, ThreePoints points, Snapshot run, String note) {
        Figure figure = new FlowsFigure(target, points, run);
        return note.isEmpty() ? figure : Captioned.remarked(Text.note(note), List.of(), figure);
    }

    @Override
    public void draw(Sheet whole, Rectangle2D area) {
        if (whole.isPrint() && whole.em() < SLIDE_FONT) {
            page.draw(whole, area);
            return;
        }
        // The largest font sizes at which the panels fit in two columns, and in one.
        double wide = Math.min(area.getWidth() / 48, area.getHeight() / 27);
        double tall = Math.min(area.getWidth() / 28, area.getHeight() / 50);
        Sheet sheet = whole.withFont(Math.min(whole.em(), Math.max(wide, tall)));
        if (tall > wide) {
            Split.column(List.of(paths, bars, balance, chain), 14, 14.5, 11, 14.5)
                    .draw(sheet, area);
            return;
        }
        double gap = 1.5 * sheet.em();
        double left = 0.58 * (area.getWidth() - gap);
        Split.column(List.of(paths, bars), 1.06, 1)
                .draw(sheet, new Rectangle2D.Double(area.getX(), area.getY(), left, area.getHeight()));
        Split.column(List.of(balance, chain), 0.8, 1)
                .draw(
                        sheet,
                        new Rectangle2D.Double(
                                area.getX() + left + gap, area.getY(), area.getWidth() - left - gap, area.getHeight()));
    }

    @Override
    public List<String> remarks() {
        return List.of(rule);
    }

    @Override
    public Stream<List<Object>> data() {
        return Stream.of(paths, bars, balance, chain).flatMap(Figure::data);
    }
}
