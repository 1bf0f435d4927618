package org.drexplorer.ui.model;

import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.drexplorer.study.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * The tuning that the controls show, and its way to the sampler. A drag changes it on every mouse event, but is one retune, sent when the
 * button is let go, and one undo. Key presses in quick succession are one undo too, and are sent a few times a second.
 */
final class Retunes {
    private static final long SEND_NANOS = 400_000_000;
    private static final long SETTLE_NANOS = 50_000_000;
    private static final long GESTURE_NANOS = 600_000_000;

    private final ReadOnlyObjectWrapper<Tuning> tuning;
    private final ObservableList<Tuning> earlier = FXCollections.observableArrayList();
    private final Consumer<Tuning> sampler;
    private @Nullable Tuning restarting;
    private boolean held;
    private boolean dragged;
    private boolean touched;
    private boolean unsent;
    private long changed;
    private long sent;

    Retunes(Tuning first, Consumer<Tuning> sampler) {
        tuning = new ReadOnlyObjectWrapper<>(first);
        this.sampler = sampler;
    }

    ReadOnlyObjectProperty<Tuning> tuning() {
        return tuning.getReadOnlyProperty();
    }

    BooleanBinding nothingToUndo() {
        return Bindings.isEmpty(earlier);
    }

    /** Whether the user has retuned this run, in place of whatever its scenario would replay. */
    boolean touched() {
        return touched;
    }

    Tuning current() {
        return restarting != null ? restarting : tuning.get();
    }

    /** Starts over with a tuning, which {@link #current} already gives while {@code announce} runs. */
    void restart(Tuning first, boolean sameProblem, Runnable announce) {
        if (!sameProblem) earlier.clear();
        touched = false;
        unsent = false;
        restarting = first;
        announce.run();
        restarting = null;
        tuning.set(first);
    }

    /** The pointer's button goes down or up. */
    void hold(boolean down) {
        if (held && !down) flush();
        if (held != down) changed = System.nanoTime() - GESTURE_NANOS;
        held = down;
        dragged = false;
    }

    boolean isDragging() {
        return dragged;
    }

    void set(Tuning next) {
        if (next.changesSince(tuning.get()).keys().isEmpty()) return;
        boolean sameGesture = !earlier.isEmpty()
                && System.nanoTime() - changed < GESTURE_NANOS
                && tuning.get()
                        .changesSince(earlier.get(earlier.size() - 1))
                        .keys()
                        .containsAll(next.changesSince(tuning.get()).keys());
        if (!sameGesture && !dragged) earlier.add(tuning.get());
        dragged = held;
        changed = System.nanoTime();
        change(next);
    }

    /** A change that is never one gesture with those before or after it. */
    void setAsOwnStep(Tuning next) {
        changed = System.nanoTime() - GESTURE_NANOS;
        set(next);
        changed = System.nanoTime() - GESTURE_NANOS;
    }

    void undo() {
        changed = System.nanoTime() - GESTURE_NANOS;
        if (!earlier.isEmpty()) change(earlier.remove(earlier.size() - 1));
    }

    private void change(Tuning next) {
        touched = true;
        unsent = true;
        tuning.set(next);
        if (!held && System.nanoTime() - sent > SEND_NANOS) flush();
    }

    /** Called on every frame with the sampler's own tuning, which a replayed scenario changes by itself. */
    void follow(Tuning sampling) {
        boolean fitted =
                !unsent && !tuning.get().isReady() && sampling.mixture().isPresent();
        if (!touched || fitted) tuning.set(sampling);
        else if (!held && (System.nanoTime() - changed > SETTLE_NANOS || System.nanoTime() - sent > SEND_NANOS))
            flush();
    }

    void flush() {
        if (!unsent) return;
        unsent = false;
        sent = System.nanoTime();
        sampler.accept(tuning.get());
    }
}
