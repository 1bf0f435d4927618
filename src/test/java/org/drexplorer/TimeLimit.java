package org.drexplorer;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Interrupts a property that has run for five minutes. JUnit's own limit does not reach jqwik's engine. */
public final class TimeLimit implements AroundPropertyHook {
    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        Thread tested = Thread.currentThread();
        CompletableFuture<Void> alarm =
                CompletableFuture.runAsync(tested::interrupt, CompletableFuture.delayedExecutor(5, TimeUnit.MINUTES));
        PropertyExecutionResult result = property.execute();
        return alarm.cancel(false) || !Thread.interrupted()
                ? result
                : result.mapToFailed(new AssertionError("timed out"));
    }
}
