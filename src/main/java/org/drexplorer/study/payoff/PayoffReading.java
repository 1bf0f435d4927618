package org.drexplorer.study.payoff;

import java.util.Optional;
import java.util.OptionalInt;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.Tuning;
import org.drexplorer.tuning.LossMap;

/** What a payoff map and a stage curve say of the current setting, in words. */
public final class PayoffReading {
    /** A setting hardly matters if its worst value keeps this share of what its best one gives. */
    private static final double FLAT = 0.8;

    /** A smaller gain is not worth naming. */
    private static final double WORTHWHILE = 1.15;

    private PayoffReading() {}

    /** The curve must be that of the current tuning, which differs from the map's in Na and Nb at most. */
    public static String of(KnownModes modes, PayoffMap map, StageCurve curve, Counted counted) {
        Tuning tuning = curve.tuning();
        PayoffSurface surface = map.of(counted);
        if (counted == Counted.LATER && tuning.mostStages() == 1)
            return "An excursion of one stage has no later stages.";
        if (!surface.isKnown())
            return (map.refined() ? "Too few " : "So far, too few ") + modes.events() + " in "
                    + Numbers.count(map.evaluations(), "evaluation")
                    + " to compare the settings. The jumps may be missing the modes: check σ₁, σ₂ and μ.";
        Jump.Triple now = (Jump.Triple) tuning.jumps().get(map.parameter());
        Rate measured = curve.current(counted);
        boolean onMap = LossMap.NA.contains(now.na()) && LossMap.NB.contains(now.nb());
        Estimate fitted = surface.at(now.na(), now.nb());
        boolean known = onMap ? fitted.error() < 0.5 * fitted.value() : measured.isKnown();
        double current = onMap ? fitted.value() : measured.isKnown() ? measured.value() : measured.ceiling();
        Estimate best = surface.best();
        String top = best.text() + " per 1,000 " + map.cost().unit();
        String where =
                "Na = " + Numbers.pretty(surface.bestNa(), 7) + " and Nb = " + Numbers.pretty(surface.bestNb(), 7);
        String standing = (onMap || current >= best.value()) && surface.tiesWithBest(now.na(), now.nb())
                ? "At " + Numbers.count(tuning.stages(), "stage")
                        + ", this Na and Nb are as good as the best within the errors. The best gives " + top + "."
                : (known
                                ? "This setting gives " + percent(current / best.value())
                                        + " of the best payoff over Na and Nb, at "
                                        + Numbers.count(tuning.stages(), "stage")
                                : "This setting gives too few " + modes.events() + " to measure")
                        + ". The best is " + top + ", at " + where + ".";
        return standing + flatness(surface) + mostUsefulChange(surface, curve, counted, now, current);
    }

    /** The same, with what real chains make of the best. */
    public static String of(
            KnownModes modes, PayoffMap map, StageCurve curve, Counted counted, Optional<ChainCheck> check) {
        return of(modes, map, curve, counted)
                + check.map(found -> " " + found.text()).orElse("");
    }

    private static String percent(double share) {
        return share < 0.001 ? "under 0.1%" : Numbers.pretty(100 * Math.min(1, share), share < 0.1 ? 1 : 2) + "%";
    }

    private static String flatness(PayoffSurface surface) {
        Range byNa = surface.alongNa(surface.bestNb());
        Range byNb = surface.alongNb(surface.bestNa());
        boolean na = byNa.min() > FLAT * byNa.max();
        boolean nb = byNb.min() > FLAT * byNb.max();
        if (!na && !nb) return "";
        boolean rough = surface.best().error() > 0.1 * surface.best().value();
        return " " + (na && nb ? "Na and Nb hardly matter" : (na ? "Na" : "Nb") + " hardly matters")
                + (rough ? " so far, but the errors are still large." : " here.");
    }

    /** The one setting that gains most when it alone is changed. */
    private static String mostUsefulChange(
            PayoffSurface surface, StageCurve curve, Counted counted, Jump.Triple now, double current) {
        double byNa = surface.alongNa(now.nb()).max() / current;
        double byNb = surface.alongNb(now.na()).max() / current;
        OptionalInt best = curve.best(counted);
        Rate own = curve.current(counted);
        double byStages = best.isEmpty()
                ? 1
                : curve.of(counted).get(best.getAsInt()).value()
                        / (own.isKnown() ? own.value() : Math.max(current, own.value()));
        double most = Math.max(byStages, Math.max(byNa, byNb));
        if (most < WORTHWHILE) return "";
        String gain = most > 1000 || (most == byStages && !own.isKnown())
                ? "far more"
                : Numbers.pretty(most, 2) + " times as much";
        if (most == byStages)
            return " The stages matter most: " + Numbers.count(curve.stages().get(best.getAsInt()), "stage")
                    + " would give " + gain + " for the same cost"
                    + (curve.stages().get(best.getAsInt()) < curve.tuning().stages()
                            ? ", though fewer excursions would succeed."
                            : ".");
        return surface.tiesWithBest(now.na(), now.nb())
                ? ""
                : " " + (most == byNa ? "Na" : "Nb") + " matters most: changing it alone would give " + gain + ".";
    }
}
