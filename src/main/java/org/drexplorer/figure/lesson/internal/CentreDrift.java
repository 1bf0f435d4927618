package org.drexplorer.figure.lesson.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Scale;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.story.Moment;

/** What the CPE loss measures: how far the centre of the later tries strays from where the first jump landed. */
final class CentreDrift {
    private static final int EXCURSIONS = 25;

    private CentreDrift() {}

    /** Of the first excursions that used all their stages, along the parameter with the 3-Gaussian jump. */
    static Figure of(Scenario scenario, int variable, Jump.Triple jump) {
        int stages = scenario.tuning().mostStages();
        Plot plot = Plot.of(
                "centres",
                Axis.of("", "stage", new Range(2, Math.max(3, stages))).on(Scale.COUNT),
                Axis.of("", "centre − first landing", Range.around(0, 0.8 * jump.mu())),
                (sheet, frame) ->
                        sheet.fill(frame.box(0, -2 * jump.sigma1(), stages, 2 * jump.sigma1()), Ink.FAINT, 0.45));
        return plot.with(Behind.whole(scenario)
                .limit(EXCURSIONS)
                .map(made -> {
                    List<double[]> centres = Moment.atEnd(new RecordedExcursion(1, made, scenario.tuning()))
                            .centres();
                    return new Curve(
                            "centre",
                            IntStream.rangeClosed(2, stages).asDoubleStream().toArray(),
                            centres.stream()
                                    .skip(1)
                                    .mapToDouble(centre -> centre[variable]
                                            - made.path().get(1).point()[variable])
                                    .toArray(),
                            Pen.of(Ink.LATER, 1.3));
                })
                .toList());
    }

    static List<Key> keys() {
        return List.of(
                Key.line("the centre of one excursion's later tries", Pen.of(Ink.LATER, 1.3)),
                Key.box("still near the landing", Ink.FAINT, 0.45));
    }
}
