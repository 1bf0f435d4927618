package org.drexplorer.targets.lisa;

import java.util.Arrays;
import java.util.List;
import org.drexplorer.mcmc.Climber;
import org.drexplorer.mcmc.QuasiNewton;
import org.drexplorer.mcmc.SmallStep;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Summit;
import org.drexplorer.mcmc.Target;
import org.drexplorer.targets.Variable;

/** Climbs the F-statistic in frequency and sky position, fits the other parameters there, and takes the Fisher matrix for the shape. */
final class ProfileClimber implements Climber {
    /** The Fisher matrix takes two waveforms for each of the signal's seven parameters, and the fit and the residual one each. */
    private static final int WAVEFORMS_AT_THE_TOP = 16;

    private final LisaModel model;
    private final int[] climbed;
    private final FStatistic statistic;
    private final TunedLikelihood likelihood;
    private final SmallStep smallStep;
    private final QuasiNewton ascent;

    ProfileClimber(LisaModel model) {
        this.model = model;
        climbed = model.featured().stream().mapToInt(i -> i).toArray();
        statistic = new FStatistic(model.band(), model.noiseVariance());
        likelihood = new TunedLikelihood(model.band());
        smallStep = new SmallStep(
                model.variables().stream().mapToDouble(Variable::step).toArray(), model.stepCorrelation());
        ascent = new QuasiNewton(new SmallStep(Arrays.stream(climbed)
                .mapToDouble(i -> model.variables().get(i).step())
                .toArray()));
    }

    @Override
    public Summit climb(double[] start, Target target) {
        Target profile = new Target(
                        Arrays.stream(climbed)
                                .mapToObj(target.parameters()::get)
                                .toList(),
                        part -> {
                            double value = statistic.value(whole(start, part));
                            return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
                        })
                .watchedBy(target::countEvaluation);
        List<State> path = ascent
                .ascend(Arrays.stream(climbed).mapToDouble(i -> start[i]).toArray(), profile)
                .stream()
                .map(state -> new State(whole(start, state.point()), state.logDensity()))
                .toList();
        double[] top = path.get(path.size() - 1).point();
        for (int k = 0; k < WAVEFORMS_AT_THE_TOP; k++) target.countEvaluation();
        double[] fitted = statistic.completed(top);
        fitted[LisaModel.NOISE] =
                likelihood.residual(fitted) / (4 * model.data().size());
        if (!Arrays.stream(fitted).allMatch(Double::isFinite)) return Summit.shapedLike(smallStep, top, path);
        double[] peak = target.clamp(fitted);
        try {
            Fisher fisher = Fisher.at(model.band(), peak);
            return Summit.shapedLike(new SmallStep(fisher.widths(), fisher.correlation()), peak, path);
        } catch (IllegalArgumentException singular) {
            return Summit.shapedLike(smallStep, peak, path);
        }
    }

    private double[] whole(double[] start, double[] part) {
        double[] point = start.clone();
        for (int k = 0; k < climbed.length; k++) point[climbed[k]] = part[k];
        return point;
    }
}
