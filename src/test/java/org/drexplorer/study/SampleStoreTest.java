package org.drexplorer.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.drexplorer.mcmc.Streams;

class SampleStoreTest {
    @Property(tries = 30, seed = "1")
    void givesBackWhatWasStored(@ForAll long seed) {
        UniformRandomProvider random = Streams.of(seed, 0);
        SampleStore store = new SampleStore(1);
        List<Step> steps = new ArrayList<>();
        State state = new State(new double[] {0}, 0);
        for (int i = random.nextInt(1, 10_000); i > 0; i--) {
            int stage = random.nextInt(3) == 0 ? random.nextInt(1, Tuning.MAX_STAGES) : 0;
            if (stage > 0) state = new State(new double[] {random.nextDouble()}, random.nextDouble());
            steps.add(new Step(
                    state, random.nextInt(100) == 0 ? Step.Kind.EXCURSION : Step.Kind.SMALL_STEP, stage, null));
            store.add(steps.get(steps.size() - 1));
        }
        Samples samples = SampleStore.continuing(store.view()).view();
        int to = random.nextInt(steps.size()) + 1;
        int from = random.nextInt(to);
        assertEquals(
                Range.of(steps.subList(from, to).stream()
                        .mapToDouble(step -> step.state().point()[0])
                        .toArray()),
                samples.extent(0, from, to));
        assertEquals(
                IntStream.range(from, to)
                        .filter(i -> steps.get(i).kind() == Step.Kind.EXCURSION
                                && steps.get(i).accepted())
                        .findFirst()
                        .orElse(-1),
                samples.nextAcceptedExcursion(from, to));
        assertEquals(steps.get(from).stage(), samples.stage(from));
        assertEquals(steps.get(from).state().logDensity(), samples.value(from, 1));
    }
}
