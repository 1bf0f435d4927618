package org.drexplorer.figure.tuning;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.ColourBar;
import org.drexplorer.figure.Contours;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.ErrorBars;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Handle;
import org.drexplorer.figure.Heatmap;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Scale;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.Text;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.ChainCheck;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.study.payoff.Counted;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.PayoffMap;
import org.drexplorer.study.payoff.PayoffReading;
import org.drexplorer.study.payoff.PayoffSurface;
import org.drexplorer.study.payoff.Rate;
import org.drexplorer.study.payoff.StageCurve;

/** The payoff over Na and Nb, and against the number of stages. */
public final class PayoffFigure {
    /** The handle on the map, and the one on the curve. */
    public static final String WEIGHTS = "weights";

    public static final String LENGTH = "length";

    /** Within this many standard errors, a setting cannot be told from the best. */
    private static final double TIE = 2;

    /** If more of a map than this ties with its best, no star is drawn. */
    private static final double MOST_TIED = 0.1;

    private PayoffFigure() {}

    /** Whether a best stands out: few settings fall short of it by less than the noise. */
    private static boolean standsOut(PayoffSurface surface) {
        double[] shortfalls = Arrays.stream(surface.shortfalls())
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return Arrays.stream(shortfalls).filter(errors -> !(errors >= TIE)).count() <= MOST_TIED * shortfalls.length;
    }

    /** Whether only its neighbours tie with the best number of stages. */
    private static boolean standsOut(List<Rate> rates, int best) {
        Estimate top = rates.get(best).estimate();
        return IntStream.range(0, rates.size())
                .filter(k -> Math.abs(k - best) > 1 && rates.get(k).isKnown())
                .mapToObj(k -> rates.get(k).estimate())
                .allMatch(other -> top.value() - other.value() >= TIE * Math.hypot(top.error(), other.error()));
    }

    /** The map beside the curve, under what they say. */
    public static Figure of(KnownModes modes, PayoffMap map, StageCurve curve, Counted counted) {
        return of(modes, map, curve, counted, Optional.empty());
    }

    /** The same, with what real chains make of the best. */
    public static Figure of(
            KnownModes modes, PayoffMap map, StageCurve curve, Counted counted, Optional<ChainCheck> check) {
        Jump.Triple now = (Jump.Triple) curve.tuning().jumps().get(map.parameter());
        if (!map.tuning().rule().uses("nb") && !map.tuning().rule().uses(Tuning.STAGES))
            return Captioned.remarked(
                    Text.of(NaPayoff.reading(modes, map, counted, now.na())
                            + check.map(found -> " " + found.text()).orElse("") + " " + modes.describe()),
                    List.of(),
                    map(modes, map, counted, now, Optional.empty()));
        return Captioned.remarked(
                Text.of(PayoffReading.of(modes, map, curve, counted, check)
                                .replace("This setting", "The setting used")
                                .replace("this setting", "the setting used")
                        + " " + modes.describe()),
                List.of(),
                Split.flowing(
                        List.of(
                                map(modes, map, counted, now, Optional.empty()),
                                curve(modes, curve, counted, curve.tuning().mostStages())),
                        1.55,
                        1));
    }

    static String unit(KnownModes modes, CostMeasure cost) {
        return modes.events() + " per 1,000 " + cost.unit();
    }

    /** An upright label has little room, and the workers are named in the reading. */
    private static String shortUnit(KnownModes modes, CostMeasure cost) {
        return cost.kind() == CostMeasure.Kind.WORKERS
                ? modes.events() + " per 1,000 rounds of " + cost.workers()
                : unit(modes, cost);
    }

    /** The colours start at zero, so that a map on which the settings hardly matter looks flat. */
    public static Figure map(
            KnownModes modes, PayoffMap map, Counted counted, Jump.Triple now, Optional<Mark> tolerable) {
        if (!map.tuning().rule().uses("nb"))
            return NaPayoff.figure(map, counted, now.na(), shortUnit(modes, map.cost()));
        PayoffSurface surface = map.of(counted);
        Axis x = LossFigure.NA;
        Axis y = LossFigure.NB;
        ColourBar bar = ColourBar.of(
                shortUnit(modes, map.cost()),
                new Range(0, surface.isKnown() ? surface.best().value() : 1));
        List<Mark> marks = new ArrayList<>();
        List<Key> keys = new ArrayList<>(List.of(Key.setting()));
        if (surface.isKnown()) {
            marks.add(new Heatmap(x, y, surface.values(), bar, true));
            marks.add(new Contours(
                    x, y, surface.shortfalls(), List.of(new Contours.Level(TIE, "", Pen.of(Ink.ON_MAP, 2)))));
            if (standsOut(surface)) marks.add(best(surface.bestNa(), surface.bestNb()));
            keys.add(new Key(
                    "within the errors of the best",
                    Pen.of(Ink.ON_MAP, 2),
                    Key.Symbol.LINE,
                    "on its bright side: as good as the best"));
        } else {
            marks.add(remark(
                    counted == Counted.LATER && map.tuning().mostStages() == 1 ? "no later stages" : "not enough yet"));
        }
        tolerable.ifPresent(mark -> {
            marks.add(mark);
            keys.add(Key.line(
                    "tolerable losses",
                    Pen.of(Ink.FAINT, LossFigure.TOLERABLE.width()).dash()));
        });
        marks.add(Handle.marking(WEIGHTS, now.na(), now.nb(), Ink.FIRST, ""));
        Plot plot = new Plot("payoff", x, y, marks);
        return refining(
                "Payoff of " + (counted == Counted.ALL ? "" : "the ") + counted.title(),
                map,
                keys,
                surface.isKnown() ? bar.beside(plot) : plot);
    }

    /** The window says in the heading that a map is not finished, and a file in its caption. */
    static Figure refining(String heading, PayoffMap map, List<Key> keys, Figure body) {
        Figure plain = new Captioned(heading, keys, body);
        return map.refined()
                ? plain
                : new Captioned(heading + " (refining…)", keys, body)
                        .printedAs(plain, List.of("The measurement was not finished, so its errors are large."));
    }

    static Mark remark(String text) {
        return (sheet, frame) -> sheet.label(
                Text.of(text).in(Ink.MUTED),
                frame.area().getCenterX(),
                frame.area().getCenterY(),
                Sheet.CENTRE,
                Ink.PAPER);
    }

    static Mark best(double x, double y) {
        return new Mark() {
            @Override
            public void draw(Sheet sheet, Frame frame) {
                Path2D star = new Path2D.Double();
                star.moveTo(frame.px(x), frame.py(y) - 0.75 * sheet.em());
                for (int k = 1; k < 10; k++) {
                    double radius = (k % 2 == 0 ? 0.75 : 0.32) * sheet.em();
                    star.lineTo(
                            frame.px(x) + radius * Math.sin(k * Math.PI / 5),
                            frame.py(y) - radius * Math.cos(k * Math.PI / 5));
                }
                star.closePath();
                sheet.fill(star, Ink.ON_MAP, 1);
                sheet.draw(star, Pen.of(Ink.HALO, 1.2));
                if (sheet.isPrint()) {
                    boolean onMap = frame.plot().marks().get(0) instanceof Heatmap;
                    Mark.name(Text.small("best").in(onMap ? Ink.ON_MAP : Ink.TEXT), new double[] {x}, new double[] {y})
                            .draw(sheet, frame);
                    return;
                }
                boolean right = frame.xFraction(frame.px(x)) < 0.8;
                sheet.label(
                        Text.small("best").in(Ink.ON_MAP),
                        frame.px(x) + (right ? 1 : -1) * sheet.em(),
                        Math.min(frame.py(y), frame.area().getMaxY() - 0.7 * sheet.em()),
                        right ? Sheet.LEFT : Sheet.RIGHT,
                        Ink.HALO);
            }

            @Override
            public Stream<List<Object>> data() {
                return Stream.of(List.of("best", x, y, ""));
            }
        };
    }

    /** Numbers of stages with too few events are left out. The handle stands at {@code stages}, which the curve may not have caught up with. */
    public static Figure curve(KnownModes modes, StageCurve curve, Counted counted, int stages) {
        List<Rate> rates = curve.of(counted);
        double[] xs = curve.stages().stream().mapToDouble(length -> length).toArray();
        double[] ys = rates.stream().mapToDouble(rate -> rate.ifKnown().value()).toArray();
        Range known = curve.best(counted).isPresent() ? Range.of(ys) : new Range(1, 1);
        Axis y = Axis.of(
                        "",
                        shortUnit(modes, curve.cost()),
                        new Range(Math.min(known.min() / 1.6, known.max() / 4), 1.8 * known.max()))
                .on(Scale.LOG)
                .meaning("The payoff of the present Na and Nb, if excursions were cut off at each number of stages");
        Axis x = Axis.of("length", "stages", new Range(0.75, 1.35 * xs[xs.length - 1]))
                .on(Scale.LOG)
                .meaning("The most points that one excursion may try");
        Ink ink = counted == Counted.ALL ? Ink.CHAIN : Ink.LATER;
        List<Mark> marks = new ArrayList<>(List.of(
                new Curve("payoff", xs, ys, Pen.of(ink, 1.2).faded(0.6)),
                new ErrorBars("payoff", xs, rates.stream().map(Rate::ifKnown).toList(), ink)));
        OptionalInt top = curve.best(counted);
        if (top.isEmpty()) marks.add(remark("not enough yet"));
        else if (standsOut(rates, top.getAsInt())) marks.add(best(xs[top.getAsInt()], ys[top.getAsInt()]));
        double height = ys[curve.stages().indexOf(curve.tuning().mostStages())];
        marks.add(
                Handle.marking(LENGTH, stages, Double.isNaN(height) ? y.range().min() : height, Ink.FIRST, ""));
        return new Plot("stages", x, y, marks).titled("Against the stages");
    }
}
