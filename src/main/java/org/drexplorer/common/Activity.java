package org.drexplorer.common;

import java.util.Objects;
import java.util.function.Supplier;

/** What a thread evaluates the target for. Threads that it starts inherit this. */
public enum Activity {
    CHAIN("chain"),
    UNUSED("unused stages"),
    MAPS("maps"),
    MODES("modes"),
    PAYOFF("payoff"),
    TUNING("tuning"),
    RACE("race"),
    OTHER("other");

    private static final ThreadLocal<Activity> CURRENT = new InheritableThreadLocal<>();

    private final String label;

    Activity(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public static Activity current() {
        return Objects.requireNonNullElse(CURRENT.get(), OTHER);
    }

    public <T> T during(Supplier<T> work) {
        Activity before = current();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(before);
        }
    }

    public void run(Runnable work) {
        during(() -> {
            work.run();
            return this;
        });
    }
}
