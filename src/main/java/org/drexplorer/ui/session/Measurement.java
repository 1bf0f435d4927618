package org.drexplorer.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.drexplorer.common.Activity;
import org.drexplorer.mcmc.DensityException;

/**
 * A background value that evaluates the target unasked. A density that is undefined somewhere is then told in place of
 * the value, and not by a dialog.
 */
public final class Measurement<T> {
    private final BackgroundValue<T> latest;
    private final Activity activity;
    private final FirstPicture firstPicture;
    private volatile String trouble = "";

    public Measurement(Session session, Activity activity) {
        this.activity = activity;
        firstPicture = session.firstPicture();
        latest = session.perProblem();
        session.onNewProblem(() -> trouble = "");
    }

    /** Starts the work if its inputs have changed, and returns the newest value, which may be that of earlier inputs. */
    public Optional<T> of(List<?> inputs, Consumer<Consumer<T>> job) {
        latest.want(inputs, publish -> {
            trouble = "";
            firstPicture.await();
            try {
                activity.run(() -> job.accept(publish));
            } catch (DensityException e) {
                trouble = "This cannot be measured: " + e.getMessage() + ".";
            }
        });
        return trouble.isEmpty() ? latest.value() : Optional.empty();
    }

    /** What to say while there is no value. */
    public String excuse(String waiting) {
        return trouble.isEmpty() ? latest.excuse(waiting) : trouble;
    }

    public void cancel() {
        latest.cancel();
    }
}
