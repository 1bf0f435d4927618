package org.drexplorer.ui.model;

import java.util.Optional;
import java.util.function.Consumer;
import org.drexplorer.common.Activity;
import org.drexplorer.mcmc.DensityException;

/**
 * A background value that evaluates the target unasked. A density that is undefined somewhere is then told in place of
 * the value, and not by a dialog.
 */
public final class Measurement<T> {
    private record Guarded<T>(Measurement<T> owner, Work<T> work) implements Work<T> {
        @Override
        public void run(Consumer<T> publish) {
            owner.failure = "";
            owner.firstPicture.await();
            try {
                owner.activity.run(() -> work.run(publish));
            } catch (DensityException e) {
                owner.failure = "This cannot be measured: " + e.getMessage() + ".";
            }
        }
    }

    private final BackgroundValue<T> value;
    private final Activity activity;
    private final FirstPicture firstPicture;
    private volatile String failure = "";

    Measurement(BackgroundValue<T> value, Activity activity, FirstPicture firstPicture) {
        this.value = value;
        this.activity = activity;
        this.firstPicture = firstPicture;
    }

    void clear() {
        value.clear();
        failure = "";
    }

    /** Starts the work if its inputs have changed, and returns the newest value, which may be that of earlier inputs. */
    public <W extends Record & Work<T>> Optional<T> of(W work) {
        value.request(new Guarded<>(this, work));
        return newest();
    }

    /** The newest value, without starting any work. */
    public Optional<T> newest() {
        return failure.isEmpty() ? value.value() : Optional.empty();
    }

    /** What to say while there is no value. */
    public String placeholder(String waiting) {
        return failure.isEmpty() ? value.placeholder(waiting) : failure;
    }

    public void cancel() {
        value.cancel();
    }
}
