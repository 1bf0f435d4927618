package org.drexplorer.targets.periodic;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.drexplorer.mcmc.State;

/** Adds harmonics without asking where the answer depends on them. A sinusoid suits a sharp curve so badly that an alias can beat the true period. */
final class SharpCurve {
    /** The gain in log likelihood that is needed, beyond Schwarz's ½ ln N for each added term. */
    private static final double MARGIN = 2;

    /** A peak with this share of the probability has no rival to speak of. */
    private static final double SETTLED = 0.99;

    private static final int CANDIDATES = 6;
    private static final int MOST_ROWS = 20_000;

    private SharpCurve() {}

    /** The search with more harmonics, if they fit better and the sinusoid's peak is another or is in doubt; or else the sinusoid's own. */
    static NoiseSearch.Result orSinusoid(NoiseSearch search, NoiseSearch.Result sinusoid) {
        Series series = sinusoid.fitter().series();
        if (series.size() > MOST_ROWS) return sinusoid;
        Lobe main = sinusoid.periodogram().main();
        BetterModels models = new BetterModels(search, sinusoid);
        for (int more : models.richerCurves()) {
            State best = models.bestWith(more);
            if (best.logDensity() - main.height() < MARGIN + (more - 1) * Math.log(series.independent())) continue;
            if (main.probability() > SETTLED && main.basin().contains(best.point()[0])) break;
            Fitter fitter = Fitter.of(series, more);
            List<Double> candidates = Stream.concat(
                            Stream.of(best),
                            sinusoid.periodogram().peaks().stream().map(peak -> models.near(fitter, peak.frequency())))
                    .sorted(Comparator.comparingDouble(State::logDensity).reversed())
                    .limit(CANDIDATES)
                    .map(state -> state.point()[0])
                    .toList();
            NoiseSearch richer = search.withHarmonics(more);
            NoiseSearch.Result found = richer.runNear(candidates, sinusoid.noise());
            BetterModels checks = new BetterModels(richer, found);
            if (models.isPlausible(found.periodogram().best(), more)
                    && richer.falseAlarm(found).isSignificant()
                    && checks.tooFewNights().isEmpty()
                    && checks.partOfThePeriod().isEmpty()) return found;
        }
        return sinusoid;
    }
}
