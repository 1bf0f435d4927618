package org.drexplorer.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.drexplorer.common.BadInput;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.Sampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LiveRunTest {
    private static Scenario failing(IntPredicate fails) {
        AtomicInteger calls = new AtomicInteger();
        AtomicBoolean opened = new AtomicBoolean();
        Scenario scenario = ProgramScenario.of(Sampler.of(point -> {
                            if (opened.get() && fails.test(1 + calls.incrementAndGet())) throw new StackOverflowError();
                            return -point[0] * point[0];
                        })
                        .parameter(Parameter.bounded("x", -9, 9), 0, 1, new Jump.None())
                        .excursions(0, 1))
                .withChains(2);
        opened.set(true);
        return scenario;
    }

    private static Thread started(LiveRun run, Consumer<RuntimeException> failures) {
        run.setSpeed(Double.POSITIVE_INFINITY);
        run.setRunning(true);
        Thread thread = new Thread(() -> run.loop(failures));
        thread.start();
        return thread;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void afterAnErrorTheRunCanStillBeSaved(boolean forGood) throws Exception {
        Scenario scenario = failing(call -> forGood ? call >= 501 : call == 501);
        LiveRun run = new LiveRun(scenario, null);
        CompletableFuture<RuntimeException> failure = new CompletableFuture<>();
        Thread thread = started(run, failure::complete);
        assertInstanceOf(StackOverflowError.class, failure.get().getCause());
        SavedRun saved = run.save().get();
        for (int k = 0; k < 2; k++)
            assertEquals(
                    saved.checkpoints().get(k).counts().steps(),
                    saved.chains().get(k).size());
        assertTrue(forGood || saved.scenario().steps() > 240);
        thread.interrupt();
        thread.join();
        assertEquals(saved.scenario().steps(), run.save().get().scenario().steps());
    }

    @Test
    void aSaveOfARunThatNeverBeganFailsAndDoesNotHang() throws Exception {
        LiveRun run = new LiveRun(failing(call -> call > 1), null);
        started(run, failure -> {}).join();
        assertTrue(run.snapshot().notice().contains("StackOverflowError"));
        assertInstanceOf(
                BadInput.class,
                assertThrows(ExecutionException.class, () -> run.save().get()).getCause());
    }
}
