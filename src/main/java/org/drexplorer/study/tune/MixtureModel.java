package org.drexplorer.study.tune;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.Prior;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.Problem;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Variable;

/** A fitted mixture in place of a target's density, so that jumps can be tried without any evaluation of the target. */
record MixtureModel(Model real, Mixture mixture) implements Model {
    static Scenario inPlaceOf(Scenario scenario, Mixture mixture) {
        Problem real = scenario.problem();
        Problem problem = new Problem(
                new MixtureModel(real.model(), mixture),
                null,
                real.smallStep(),
                real.given(),
                real.used(),
                Map.of(),
                List.of());
        return new Scenario(
                problem,
                scenario.seed(),
                0,
                1,
                scenario.start(),
                scenario.tuning().withoutLearned(problem.model()),
                List.of());
    }

    @Override
    public String title() {
        return real.title();
    }

    @Override
    public List<Variable> variables() {
        return real.variables();
    }

    @Override
    public LogDensity newDensity() {
        return mixture::logDensityOfComponents;
    }

    @Override
    public List<Prior> priors() {
        return real.priors();
    }

    @Override
    public List<Target.Twist> twists() {
        return real.twists();
    }

    @Override
    public List<Jump> proposedJumps() {
        return real.proposedJumps();
    }

    @Override
    public double[][] stepCorrelation() {
        return real.stepCorrelation();
    }

    @Override
    public Optional<Carry> carry() {
        return real.carry();
    }
}
