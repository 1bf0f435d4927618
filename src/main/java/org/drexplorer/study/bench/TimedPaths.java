package org.drexplorer.study.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.mcmc.AlphaTable;
import org.drexplorer.mcmc.DelayedRejection;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.Proposal;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.Scenario;

/** Real excursions to time tables on. They set out from the target's peak, where none is accepted early. */
public record TimedPaths(Proposal proposal, List<List<State>> paths) {
    public static TimedPaths of(Scenario scenario, int stages, int count) {
        Target target = scenario.model().newTarget();
        State peak = target.start(scenario.model().bestPoint());
        Proposal proposal = scenario.tuning().proposal();
        UniformRandomProvider random = Streams.of(1, 0);
        Move excursion = new DelayedRejection(proposal, stages);
        return new TimedPaths(
                proposal,
                Stream.generate(() -> Objects.requireNonNull(
                                excursion.step(peak, target, random).excursion()))
                        .filter(made -> made.stages() == stages)
                        .map(Excursion::path)
                        .limit(count)
                        .toList());
    }

    /** The sum of every left column, by the sampler's table. */
    public double pruned() {
        double sum = 0;
        for (List<State> path : paths) {
            AlphaTable table = new AlphaTable(proposal, path.get(0));
            for (int j = 1; j < path.size(); j++) sum += table.add(path.get(j));
        }
        return sum;
    }

    /** The same by the paper's full table. */
    public double full() {
        return paths.stream()
                .flatMapToDouble(path -> Arrays.stream(FullTable.alphas(proposal, path)))
                .sum();
    }
}
