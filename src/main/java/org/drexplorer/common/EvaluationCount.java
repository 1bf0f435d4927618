package org.drexplorer.common;

import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.drexplorer.mcmc.LogDensity;
import org.jspecify.annotations.Nullable;

/** Counts the calls of every density that is set up during some work, on its thread and on those that it starts. */
public final class EvaluationCount {
    private static final ThreadLocal<@Nullable EvaluationCount> CURRENT = new InheritableThreadLocal<>();

    private final LongAdder calls = new LongAdder();

    public <T> T during(Supplier<T> work) {
        EvaluationCount before = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(before);
        }
    }

    public long total() {
        return calls.sum();
    }

    /** The same density, whose calls are counted if a count is being kept. */
    public static LogDensity counted(LogDensity density) {
        EvaluationCount count = CURRENT.get();
        return count == null
                ? density
                : point -> {
                    count.calls.increment();
                    return density.at(point);
                };
    }
}
