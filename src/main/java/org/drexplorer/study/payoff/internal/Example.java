package org.drexplorer.study.payoff.internal;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.mcmc.AlphaTable;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.Proposal;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.Tuning;

/**
 * One excursion of a pool, decided as the sampler would decide it.
 *
 * @param along where the origin and each stage lie along one variable
 * @param marked the stage that was accepted or refused, or 0
 * @param whole makes its full record, which can take a moment
 */
public record Example(Outcome outcome, double[] along, int marked, Supplier<Excursion> whole) {
    /** An excursion that can be decided under any setting of its pool. */
    @FunctionalInterface
    interface Source {
        Example under(Tuning tuning, int variable, Probe probe);
    }

    /** Its two uniform numbers are the same under every setting, so that it changes only where the setting matters. */
    static Source ofRoute(Route.Packed packed, Origin origin) {
        return (tuning, variable, probe) -> {
            UniformRandomProvider random = Streams.of(~packed.seed(), 0);
            double level = random.nextDouble();
            Route route = new Route(packed, probe);
            Walk walk = new Walk(route, tuning.proposal());
            while (walk.stage() < tuning.mostStages() && walk.reach() > level && !walk.isOver()) walk.advance();
            int stages = walk.stage();
            boolean accepted = walk.reach() <= level || walk.isOver();
            boolean refused = !accepted && random.nextDouble() < walk.found();
            return new Example(
                    accepted
                            ? Outcome.ofAccepted(stages, route.isElsewhere(stages))
                            : refused ? Outcome.REFUSED : Outcome.NOTHING,
                    along(route::at, stages, origin, variable),
                    accepted ? stages : refused ? walk.foundAt() : 0,
                    () -> recorded(new Route(packed, new Probe(origin)), tuning.proposal(), stages, accepted));
        };
    }

    private static Excursion recorded(Route route, Proposal proposal, int stages, boolean accepted) {
        AlphaTable table = new AlphaTable(proposal, route.at(0));
        double[] alpha = new double[stages];
        Arrays.setAll(alpha, k -> table.add(route.at(k + 1)));
        return new Excursion(proposal, table.path(), alpha, accepted);
    }

    /** One that a method with no alpha table has made and decided. */
    static Example ofMade(Excursion made, double uniform, Origin origin, int variable, Probe probe) {
        State last = made.last();
        boolean refused = !made.accepted()
                && made.stages() > 1
                && uniform < Math.exp(last.logDensity() - made.origin().logDensity())
                && probe.isElsewhere(last.point());
        return new Example(
                made.accepted()
                        ? Outcome.ofAccepted(made.stages(), probe.isElsewhere(last.point()))
                        : refused ? Outcome.REFUSED : Outcome.NOTHING,
                along(made.path()::get, made.stages(), origin, variable),
                made.accepted() || refused ? made.stages() : 0,
                () -> made);
    }

    /** A periodic variable is turned so that the excursion starts beside the peak. */
    private static double[] along(IntFunction<State> path, int stages, Origin origin, int variable) {
        double start = path.apply(0).point()[variable];
        double turn = origin.centre(variable) + origin.offset(variable, start) - start;
        return IntStream.rangeClosed(0, stages)
                .mapToDouble(stage -> path.apply(stage).point()[variable] + turn)
                .toArray();
    }
}
