package org.drexplorer.study.payoff.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.OptionalInt;
import org.drexplorer.common.Progress;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Tuning;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CureTest {
    private static final Origin MOUNTAINS = PoolTest.start(ScenarioFile.open("mountains"));

    private static Optional<Cure> cure(Tuning tuning) {
        return Cure.find(MOUNTAINS, tuning, OptionalInt.empty(), Progress.NONE);
    }

    @Test
    void anNaNearOneIsLoweredWhereNothingElseReachesTheOtherMode() {
        Cure cure = cure(PoolTest.with(MOUNTAINS, "na", "0.99", "nb", "0.99", "sigma1", "0.05"))
                .orElseThrow();
        assertTrue(cure.text().matches("Lower Na to .*, so that fewer stay in the same mode .*"), cure.text());
    }

    @Test
    void aJumpThatMissesIsAimedAtTheOtherMode() {
        Cure cure = cure(PoolTest.with(MOUNTAINS, "mu", "2.5", "sigma2", "0.1")).orElseThrow();
        assertTrue(cure.text().startsWith("Lower μ to 1.25, so that fewer find nothing"), cure.text());
    }

    @Tag("slow")
    @Test
    void eachAdviceHelpsAndItComesToAnEnd() {
        Tuning tuning = PoolTest.with(MOUNTAINS, "mu", "0.6");
        double changed = 0;
        int followed = 0;
        for (Optional<Cure> cure = cure(tuning); cure.isPresent(); cure = cure(tuning)) {
            tuning = tuning.with(cure.get().change().setting(), MOUNTAINS.model());
            double next = new Pool(MOUNTAINS, Plan.only(tuning, OptionalInt.empty()), 7)
                    .grown(8000)
                    .shares()
                    .changed()
                    .value();
            assertTrue(next > changed, cure.get().text());
            changed = next;
            assertTrue(++followed <= 8);
        }
        assertTrue(changed > 0.35, "only " + changed);
    }
}
