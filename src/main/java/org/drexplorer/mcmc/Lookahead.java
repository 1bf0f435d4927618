package org.drexplorer.mcmc;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.apache.commons.rng.RandomProviderState;
import org.apache.commons.rng.RestorableUniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the coming stages of a blind excursion early. It foresees them on a copy of the random state, and hands a
 * value over only for the very point that the excursion then asks for, so the chain cannot depend on it.
 */
final class Lookahead {
    /** A foreseen stage. Outside the bounds it has no value. */
    private record Foreseen(double[] point, @Nullable FutureTask<Double> value) {}

    private final Target target;
    private final Workers workers;
    private final RestorableUniformRandomProvider random;
    private final StageProposal scout;
    private final Deque<Foreseen> coming = new ArrayDeque<>();
    private RandomProviderState scoutState;
    private int stagesLeft;
    private int underWay;

    /** Must be made before the excursion's first draw. */
    Lookahead(Target target, RestorableUniformRandomProvider random, StageProposal scout, int stages) {
        this.target = target;
        this.random = random;
        this.scout = scout;
        workers = target.workers();
        scoutState = random.saveState();
        stagesLeft = stages;
    }

    double logDensity(double[] point) {
        foresee();
        Foreseen next = coming.peek();
        FutureTask<Double> value = next == null ? null : next.value();
        boolean foreseen = next != null && Arrays.equals(next.point(), point);
        double result = foreseen && value != null
                ? target.logDensity(point, wrapped -> await(value))
                : target.logDensity(point);
        if (foreseen) {
            coming.remove();
            if (value != null) underWay--;
        }
        return result;
    }

    private void foresee() {
        RandomProviderState own = random.saveState();
        random.restoreState(scoutState);
        for (; stagesLeft > 0 && underWay < workers.count(); stagesLeft--) {
            double[] point = scout.draw(random);
            // The excursion draws one uniform number to decide each stage.
            random.nextDouble();
            scout.advance(new State(point, 0));
            FutureTask<Double> value =
                    target.evaluation(point).map(FutureTask::new).orElse(null);
            coming.add(new Foreseen(point, value));
            if (value == null) continue;
            underWay++;
            workers.executor().execute(value);
        }
        scoutState = random.saveState();
        random.restoreState(own);
    }

    /** Waits for the evaluations beyond the last stage, so that none outlives the step. Their failures are no concern of the chain's. */
    void finish() {
        for (Foreseen spare : coming) {
            if (spare.value() == null) continue;
            try {
                spare.value().get();
            } catch (ExecutionException unusedStage) {
                // One worker would never have asked for this point.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                spare.value().cancel(true);
            }
        }
        workers.unused().accept(underWay);
    }

    static double await(Future<Double> value) {
        try {
            return value.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) throw error;
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        }
    }
}
