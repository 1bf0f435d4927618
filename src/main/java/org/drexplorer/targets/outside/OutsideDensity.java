package org.drexplorer.targets.outside;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.drexplorer.common.Activity;
import org.drexplorer.common.LoggedWarnings;
import org.drexplorer.common.ModelUnavailable;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Workers;
import org.drexplorer.targets.SettingsReader;
import org.jspecify.annotations.Nullable;

/** A density that is not ours, a server's or a Java program's, and may be slow. Every call takes its turn, and is counted and timed. */
public final class OutsideDensity implements LogDensity {
    public static final String WORKERS = "target.workers";

    /** The scenario key that gives maps and searches smaller budgets. Measured time never does, or results would depend on the machine. */
    public static final String SLOW = "target.slow";

    public static final double USUAL_SHARE = 0.25;

    /** The evaluations that {@link #noiseAt} makes. */
    public static final int NOISE_CHECKS = 3;

    /** From this time for an evaluation, an estimate of long work advises {@link #SLOW}. */
    private static final double SLOW_SECONDS = 0.002;

    private static final double LONG_SECONDS = 60;

    private static final String NULL_WARNING = "The model answered null, which is taken as zero density. Its server"
            + " writes a NaN in the same way, so a fault in the model would look the same. Check that the density"
            + " is meant to be zero somewhere within the bounds.";

    private static final String NOISE_WARNING =
            "The model is noisy: it gave different log densities at the same point. The search for modes"
                    + " takes noise for peaks, so do not trust its table of modes. The samples and ln Z are right only if the density itself, and not its logarithm, is right on average.";

    /** A sum that is added up in another order differs by less than this share of itself. */
    private static final double ROUNDING = 1e-9;

    private final LogDensity density;
    private final int workers;
    private final boolean local;
    private final boolean slow;
    private final Turns turns;
    private final Map<Activity, Long> counts = new EnumMap<>(Activity.class);
    /** The count at which each activity's present work should end, and when it last began or ended an evaluation. */
    private final Map<Activity, Long> ends = new EnumMap<>(Activity.class);

    private final Map<Activity, Long> seen = new EnumMap<>(Activity.class);
    private double seconds;
    private double fastest = Double.POSITIVE_INFINITY;
    private long timed;
    private @Nullable State highest;
    private volatile Consumer<String> announcer = estimate -> {};
    private final AtomicBoolean noisy = new AtomicBoolean();
    private final AtomicBoolean warned = new AtomicBoolean();
    private volatile Consumer<List<String>> warningListener = LoggedWarnings::log;
    private volatile @Nullable Retries retries;
    private volatile boolean retriesFromStart;

    /** @param local whether the density is code in this process */
    public OutsideDensity(LogDensity density, int workers, boolean local) {
        this(density, workers, local, false);
    }

    /** The same, where {@code slow} says whether the scenario sets {@link #SLOW}. */
    public OutsideDensity(LogDensity density, int workers, boolean local, boolean slow) {
        this.slow = slow;
        this.density = density;
        this.workers = workers;
        this.local = local;
        turns = new Turns(workers);
    }

    public static int workersIn(SettingsReader settings) {
        return (int) settings.integer(WORKERS, 1, 1, Workers.MOST);
    }

    /** The key is saved only when it is true. */
    static boolean slowIn(SettingsReader settings) {
        return settings.has(SLOW) && new SettingsReader(settings.given()).flag(SLOW, false) && settings.use(SLOW, true);
    }

    @Override
    public double at(double[] point) {
        Retries retrying = retries;
        if (retrying == null || !(density instanceof UmBridgeClient client)) return once(point);
        for (int retry = 0; ; retry++) {
            try {
                if (retry > 0) checkUnchanged();
                double value = once(point);
                retrying.answered();
                return value;
            } catch (ModelUnavailable fault) {
                if (!fault.isPassing() || !(retriesFromStart || client.hasAnswered())) throw fault;
                retrying.pause(retry, fault);
            }
        }
    }

    /** A server that has come back may hold another model. */
    private void checkUnchanged() {
        State known = highest().orElse(null);
        if (known == null) return;
        double before = known.logDensity();
        double now = Activity.OTHER.during(() -> once(known.point()));
        if (!(Math.abs(now - before) <= ROUNDING * (1 + Math.abs(before))) && !noisy.get())
            throw new ModelUnavailable(
                    "the model changed while its server was away: a log density that was " + Numbers.exact(before)
                            + " is now " + Numbers.exact(now),
                    false);
    }

    /**
     * Has a server's passing faults retried.
     *
     * @param fromStart whether to wait even for a server that has never answered
     */
    public void retryWith(Retries retrying, boolean fromStart) {
        retriesFromStart = fromStart;
        retries = retrying;
    }

    /** How many of a server's answers were {@code null}, and so taken as zero density. */
    public long nulls() {
        return density instanceof UmBridgeClient client ? client.nulls() : 0;
    }

    /** What the user should know about the answers so far. A warning's text never changes. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (nulls() > 0) warnings.add(NULL_WARNING);
        if (noisy.get()) warnings.add(NOISE_WARNING);
        return List.copyOf(warnings);
    }

    /** How far apart a few evaluations of one point lie; 0 unless the model is noisy, which then joins the {@link #warnings}. */
    public double noiseAt(double[] point) {
        double[] found = DoubleStream.generate(() -> at(point))
                .limit(NOISE_CHECKS)
                .filter(Double::isFinite)
                .toArray();
        Range values = Range.of(found);
        if (found.length == 0 || values.width() <= 1e-6 + ROUNDING * Math.abs(values.min())) return 0;
        if (!noisy.getAndSet(true)) warningListener.accept(List.of(NOISE_WARNING));
        return values.width();
    }

    /** Says who is told of the {@link #warnings}, once, on the thread that first meets their cause. */
    public void warnTo(Consumer<List<String>> listener) {
        warningListener = listener;
    }

    private double once(double[] point) {
        Activity activity = Activity.current();
        turns.take(activity);
        try {
            long began = System.nanoTime();
            double value = density.at(point);
            note(activity, point, value, (System.nanoTime() - began) / 1e9);
            if (nulls() > 0 && !warned.getAndSet(true)) warningListener.accept(List.of(NULL_WARNING));
            return value;
        } finally {
            turns.giveBack(activity);
        }
    }

    private synchronized void note(Activity activity, double[] point, double value, double took) {
        counts.merge(activity, 1L, Long::sum);
        seen.put(activity, System.nanoTime());
        if (!Double.isFinite(value)) return;
        // The first call also loads code or opens a connection, so the second replaces it.
        seconds += (took - seconds) / Math.max(1, Math.min(50, timed++));
        fastest = Math.min(fastest, took);
        if (highest == null || value > highest.logDensity()) highest = new State(point.clone(), value);
    }

    /** Evaluates a point again while the density seems slow, for a fifth of a second at most, since first calls tell little of its speed. */
    public void time(double[] point) {
        long began = System.nanoTime();
        for (int calls = 0;
                calls < 50 && seemsSlow() && seconds() < 5 && System.nanoTime() - began < 200_000_000;
                calls++) {
            synchronized (this) {
                timed = 1;
            }
            at(point);
        }
    }

    @Override
    public boolean isThreadSafe() {
        return true;
    }

    public boolean isLocal() {
        return local;
    }

    /** Stages that are evaluated early count for whoever asked, until they turn out to be unused. */
    public Workers workers() {
        Executor threads = Workers.of(workers).executor();
        return new Workers(
                workers,
                work -> {
                    Activity asker = Activity.current();
                    threads.execute(() -> asker.run(work));
                },
                this::countUnused);
    }

    private synchronized void countUnused(int evaluations) {
        long moved = Math.min(evaluations, count(Activity.current()));
        if (moved == 0) return;
        counts.merge(Activity.current(), -moved, Long::sum);
        counts.merge(Activity.UNUSED, moved, Long::sum);
    }

    public synchronized long count(Activity activity) {
        return counts.getOrDefault(activity, 0L);
    }

    /** The mean time of the recent evaluations; 0 before the first. */
    public synchronized double seconds() {
        return seconds;
    }

    /** Whether the scenario sets {@link #SLOW}. */
    public boolean isSlow() {
        return slow;
    }

    /** Whether every evaluation has taken long, and the scenario does not say so. This is only for advice. */
    public boolean shouldBeSlow() {
        return !slow && seemsSlow();
    }

    private synchronized boolean seemsSlow() {
        return timed > 0 && fastest >= SLOW_SECONDS;
    }

    /** The highest point of all evaluations so far, whatever they were for. */
    public synchronized Optional<State> highest() {
        return Optional.ofNullable(highest);
    }

    /** The part of the evaluations that other work gets while the chain is busy. */
    public double share() {
        return turns.share();
    }

    public void setShare(double share) {
        if (!(share >= 0 && share < 1))
            throw new IllegalArgumentException("the share must be from 0 to below 1, not " + share);
        turns.setShare(share);
    }

    /** Says who is told of work that will take over a minute. */
    public void announceTo(Consumer<String> listener) {
        announcer = listener;
    }

    /** Notes that the present activity is about to make up to so many evaluations. */
    public void expect(String work, double evaluations) {
        synchronized (this) {
            ends.put(Activity.current(), count(Activity.current()) + (long) Math.min(1e18, evaluations));
        }
        estimate(work, evaluations).ifPresent(announcer);
    }

    /** A sentence on the time of some work, if that is over a minute. */
    public Optional<String> estimate(String work, double evaluations) {
        double each = seconds();
        return evaluations * each <= LONG_SECONDS
                ? Optional.empty()
                : Optional.of(work + " can take about " + Numbers.duration(evaluations * each) + ": up to "
                        + Numbers.count((long) Numbers.round(evaluations, 2)) + " evaluations of "
                        + Numbers.duration(each) + (workers > 1 ? ", or less if the workers run in parallel." : ".")
                        + (shouldBeSlow()
                                ? " To give maps and searches smaller budgets, set " + SLOW
                                        + " = true, or tick “Slow model” when you connect."
                                : ""));
    }

    /** The evaluations that an activity still expects to make; 0 if it has made none of late. */
    public synchronized long remaining(Activity activity) {
        Long last = seen.get(activity);
        return last == null || (System.nanoTime() - last) / 1e9 > 1 + 50 * seconds
                ? 0
                : Math.max(0, ends.getOrDefault(activity, 0L) - count(activity));
    }
}
