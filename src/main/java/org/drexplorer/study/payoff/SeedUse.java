package org.drexplorer.study.payoff;

import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.Scenario;

/** The uses of a scenario's seed here. Each has random numbers of its own, apart from the chains' and from the others'. */
enum SeedUse {
    MODES(1),
    MAP(2),
    CURVE(3),
    SETTING(4),
    SEARCH(5),
    VERDICT(6),
    CHECK(7);

    private final int stream;

    SeedUse(int stream) {
        this.stream = stream;
    }

    UniformRandomProvider random(Scenario scenario) {
        return Streams.of(scenario.seed() ^ 0x5041594f4646L, stream);
    }
}
