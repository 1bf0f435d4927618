package org.drexplorer.figure.binaries;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Dots;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Layer;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.study.Samples;
import org.drexplorer.targets.Population;
import org.drexplorer.targets.Slots;
import org.drexplorer.targets.Variable;

/** Where one chain's binaries are and have been, with its latest birth or death. */
final class SkyPlot {
    private static final int CLOUD = 1500;

    /** A birth or a death stays marked for so many steps. */
    private static final int RECENT = 100;

    private static final Pen BIRTH = Pen.of(Ink.ACCEPTED, 2);
    private static final Pen DEATH = Pen.of(Ink.REJECTED, 2);

    private SkyPlot() {}

    /** The cloud of earlier samples starts at row {@code from}. */
    static Figure of(Population population, Samples chain, int from, List<Shown> shown, boolean live) {
        int stride = Math.max(1, (chain.size() - from) / CLOUD);
        List<double[]> cloud = IntStream.iterate(from, row -> row < chain.size(), row -> row + stride)
                .mapToObj(chain::point)
                .flatMap(point -> Slots.binaries(point).stream())
                .toList();
        List<Mark> marks = new ArrayList<>(List.of(Layer.CHAIN.holding(new Dots(
                "samples", column(cloud, Slots.LONGITUDE), column(cloud, Slots.COLATITUDE), Ink.MUTED, 0.08, 0.35))));
        List<Key> keys = new ArrayList<>(List.of(Key.dot("samples", Ink.MUTED).of(Layer.CHAIN)));
        population
                .injected()
                .forEach(truth -> marks.add(Layer.TRUTH.holding(ring(truth, 0.62, Pen.of(Ink.TEXT, 0.9)))));
        if (!population.injected().isEmpty())
            keys.add(new Key("truth", Pen.of(Ink.TEXT, 0.9), Key.Symbol.RING).of(Layer.TRUTH));
        shown.forEach(one -> marks.add(one.at(one.binary()[Slots.LONGITUDE], one.binary()[Slots.COLATITUDE])));
        if (live) BirthOrDeath.latest(chain, RECENT).ifPresent(event -> marks.add(mark(event)));
        Variable longitude = population.coordinates().get(Slots.LONGITUDE);
        Variable colatitude = population.coordinates().get(Slots.COLATITUDE);
        return new Plot(
                        "sky",
                        Axis.of(longitude, longitude.bounds()),
                        Axis.of(colatitude, colatitude.bounds()).flipped(),
                        marks)
                .titled("Sky", keys.toArray(Key[]::new));
    }

    private static double[] column(List<double[]> binaries, int coordinate) {
        return binaries.stream().mapToDouble(binary -> binary[coordinate]).toArray();
    }

    private static Mark ring(double[] binary, double radius, Pen pen) {
        return (sheet, frame) -> sheet.draw(
                sheet.disc(frame.px(binary[Slots.LONGITUDE]), frame.py(binary[Slots.COLATITUDE]), radius), pen);
    }

    /** A ring or a cross, with its word beside it. */
    private static Mark mark(BirthOrDeath event) {
        return (sheet, frame) -> {
            double x = frame.px(event.binary()[Slots.LONGITUDE]);
            double y = frame.py(event.binary()[Slots.COLATITUDE]);
            double arm = 0.45 * sheet.em();
            if (event.birth()) ring(event.binary(), 0.7, BIRTH).draw(sheet, frame);
            else {
                sheet.line(x - arm, y - arm, x + arm, y + arm, DEATH);
                sheet.line(x - arm, y + arm, x + arm, y - arm, DEATH);
            }
            boolean right = x < frame.area().getCenterX();
            sheet.write(
                    Text.small(event.birth() ? "birth" : "death")
                            .in((event.birth() ? BIRTH : DEATH).ink())
                            .strong(),
                    x + (right ? 1 : -1) * sheet.em(),
                    new Range(
                                    frame.area().getY() + 1.3 * arm,
                                    Math.max(
                                            frame.area().getY() + 2 * arm,
                                            frame.area().getMaxY() - 1.3 * arm))
                            .clamp(y),
                    right ? Sheet.LEFT : Sheet.RIGHT);
        };
    }
}
