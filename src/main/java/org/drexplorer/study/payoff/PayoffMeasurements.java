package org.drexplorer.study.payoff;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.drexplorer.study.Subject;

/** The payoff maps and curves of a {@link Subject}. Several figures show them, so each is measured once. For one thread. */
public final class PayoffMeasurements {
    private static final long MAP_EVALUATIONS = 5_000_000;

    private final Subject subject;
    private final Map<CostMeasure, PayoffMap> maps = new HashMap<>();
    private final Map<CostMeasure, StageCurve> stageCurves = new HashMap<>();

    public PayoffMeasurements(Subject subject) {
        this.subject = subject;
    }

    public PayoffMap mapPerEvaluation() {
        return map(CostMeasure.EVALUATIONS);
    }

    /** The payoff over Na and Nb of the subject's tuned parameter. */
    public PayoffMap map(CostMeasure cost) {
        int parameter = subject.weighted();
        long budget = affordable(MAP_EVALUATIONS);
        return maps.computeIfAbsent(
                cost,
                unused -> PayoffMap.measure(
                        subject.modes(),
                        subject.tuning(),
                        parameter,
                        cost,
                        budget,
                        map -> subject.progress().reach((double) map.evaluations() / budget)));
    }

    public StageCurve stageCurvePerEvaluation() {
        return stageCurve(CostMeasure.EVALUATIONS);
    }

    public StageCurve stageCurve(CostMeasure cost) {
        return stageCurves.computeIfAbsent(
                cost,
                unused -> StageCurve.measure(
                        subject.modes(), subject.tuning(), cost, affordable(MAP_EVALUATIONS / 4), curve -> {}));
    }

    /** Real chains at the map's best point, if it has one. */
    public Optional<ChainCheck> chainCheck(CostMeasure cost, Counted counted) {
        return Optional.of(map(cost).of(counted))
                .filter(PayoffSurface::isKnown)
                .map(surface -> ChainCheck.of(
                        subject.modes(),
                        subject.tuning(),
                        subject.tuned(),
                        surface,
                        cost,
                        affordable(ChainCheck.USUAL_EVALUATIONS)));
    }

    private long affordable(long evaluations) {
        return Payoff.affordable(subject.model(), evaluations);
    }
}
