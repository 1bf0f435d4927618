package org.drexplorer.study.payoff.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.mcmc.Proposal;
import org.drexplorer.mcmc.StageProposal;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Streams;

/** The points that one excursion would try if none were accepted. They are drawn and evaluated as they are asked for. */
final class Route {
    /**
     * All that it takes to draw a route again without evaluating it: eight bytes a stage.
     *
     * @param densities the log density of each stage that was evaluated, stage 1 first
     * @param elsewhere by stage, whether the point lies in another mode, as far as that was needed
     */
    record Packed(Proposal drawing, State origin, long seed, double[] densities, Map<Integer, Boolean> elsewhere) {
        Packed(Proposal drawing, State origin, long seed) {
            this(drawing, origin, seed, new double[0], new ConcurrentHashMap<>());
        }
    }

    private final Packed known;
    private final Probe probe;
    private final StageProposal next;
    private final UniformRandomProvider random;
    private final List<State> states = new ArrayList<>();
    private final BitSet free = new BitSet();

    Route(Packed known, Probe probe) {
        this.known = known;
        this.probe = probe;
        next = known.drawing().startAt(known.origin());
        random = Streams.of(known.seed(), 0);
        states.add(known.origin());
    }

    /** Stage 0 is the origin. */
    State at(int stage) {
        while (states.size() <= stage) {
            int index = states.size() - 1;
            double[] point = next.draw(random);
            long before = probe.target().evaluations();
            State state = new State(
                    point,
                    index < known.densities().length
                            ? known.densities()[index]
                            : probe.target().logDensity(point));
            free.set(index + 1, probe.target().evaluations() == before);
            next.advance(state);
            states.add(state);
        }
        return states.get(stage);
    }

    /** Whether a stage took no evaluation, as one outside the bounds does not. */
    boolean wasFree(int stage) {
        return free.get(stage);
    }

    boolean isElsewhere(int stage) {
        return known.elsewhere()
                .computeIfAbsent(stage, unused -> probe.isElsewhere(at(stage).point()));
    }

    int stagesDrawn() {
        return states.size() - 1;
    }

    Packed packed() {
        double[] densities =
                states.stream().skip(1).mapToDouble(State::logDensity).toArray();
        return new Packed(known.drawing(), known.origin(), known.seed(), densities, known.elsewhere());
    }
}
