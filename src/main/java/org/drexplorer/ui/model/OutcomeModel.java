package org.drexplorer.ui.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.drexplorer.common.Activity;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.internal.Origin;
import org.drexplorer.study.payoff.internal.Plan;
import org.drexplorer.study.payoff.internal.Pool;
import org.drexplorer.study.payoff.internal.Pools;
import org.drexplorer.study.payoff.internal.Shares;
import org.drexplorer.ui.view.Shared;
import org.jspecify.annotations.Nullable;

/** What becomes of the present setting's excursions from the chosen mode, for the Tune tab and the bar beside the sliders. */
@Shared
public final class OutcomeModel {
    /** Stands for the mode in which the scenario starts. */
    private static final int START = -1;

    /** Past this share of a pool's horizon, the strip of the stages gets a longer one. */
    private static final double CRAMPED = 0.7;

    /**
     * The newest pool, and its outcomes.
     *
     * @param current whether they are those of the present setting and mode
     */
    public record Measured(Pool pool, Shares shares, boolean current) {}

    private record Draw(KnownModes modes, int mode, List<Double> start) implements Work<Map.Entry<Draw, Origin>> {
        @Override
        public void run(Consumer<Map.Entry<Draw, Origin>> publish) {
            int from = mode == START || mode >= modes.count()
                    ? Origin.startingMode(
                            modes,
                            start.stream().mapToDouble(Double::doubleValue).toArray())
                    : mode;
            publish.accept(Map.entry(this, Origin.of(modes, from)));
        }
    }

    private record Fill(Plan plan, boolean thorough, Uncompared<Pool> from) implements Work<Pool> {
        @Override
        public void run(Consumer<Pool> publish) {
            Pools.fill(from.value(), thorough, publish);
        }
    }

    private final CurrentRun currentRun;
    private final ProposalModel proposalModel;
    private final ModeSearches searches;
    private final Measurement<Map.Entry<Draw, Origin>> origins;
    private final Measurement<Pool> pools;
    private int chosen = START;
    private boolean watched;
    private boolean thorough;

    /** The pool that is being filled, as far as it has come. */
    private @Nullable Pool filling;

    private @Nullable Measured last;

    OutcomeModel(CurrentRun currentRun, ProposalModel proposalModel, ModeSearches searches, BackgroundWork background) {
        this.currentRun = currentRun;
        this.proposalModel = proposalModel;
        this.searches = searches;
        origins = background.measurement(Activity.PAYOFF);
        pools = background.measurement(Activity.PAYOFF);
        currentRun.onNewProblem(() -> {
            chosen = START;
            filling = null;
            last = null;
        });
    }

    public void choose(int mode) {
        chosen = mode;
    }

    /** Whether the outcomes are measured in full, and not just roughly. */
    public void setThorough(boolean wanted) {
        thorough = wanted;
    }

    /** On a slow target, they are measured only while the Tune tab shows them. */
    public void setWatched(boolean shown) {
        watched = shown;
        thorough &= shown;
        if (!isResting()) return;
        origins.cancel();
        pools.cancel();
        searches.cancelModes();
    }

    private boolean isResting() {
        return !watched && currentRun.model().isSlow();
    }

    /** The modes, once it is known that there are several. */
    public Optional<KnownModes> modes() {
        return isResting() ? Optional.empty() : searches.modes().filter(found -> found.count() > 1);
    }

    public Optional<Origin> origin() {
        List<Double> start =
                Arrays.stream(currentRun.scenario().get().start()).boxed().toList();
        return modes().map(modes -> new Draw(modes, chosen, start))
                .flatMap(draw -> origins.of(draw).filter(drawn -> drawn.getKey().equals(draw)))
                .map(Map.Entry::getValue);
    }

    /** The parameter whose Na and Nb are tuned, if there is one. */
    public OptionalInt weighted() {
        return Plan.weighted(currentRun.tuning(), proposalModel.tunedParameter());
    }

    /** Starts whatever the present setting needs, and gives the newest result. */
    public Optional<Measured> measured() {
        Tuning tuning = currentRun.tuning();
        Optional<Origin> origin = origin();
        Optional<Pool> newest = origin.isPresent() && tuning.isReady()
                ? fill(origin.get(), tuning)
                : Optional.ofNullable(last).map(Measured::pool);
        if (newest.isEmpty()) return Optional.empty();
        Pool pool = newest.get();
        boolean here = isResting() || origin.equals(Optional.of(pool.origin()));
        boolean current = here && serves(pool, tuning);
        // A pool that no longer serves keeps the shares that it last showed.
        Shares stale = last != null && last.pool().equals(pool) ? last.shares() : pool.shares();
        last = new Measured(pool, current ? pool.of(tuning) : stale, current);
        return Optional.of(last);
    }

    private Optional<Pool> fill(Origin origin, Tuning tuning) {
        if (filling == null || !filling.origin().equals(origin) || isOutgrown(filling, tuning))
            filling = Pools.empty(origin, Plan.around(tuning, weighted()));
        Plan plan = filling.plan();
        Optional<Pool> newest = pools.of(new Fill(plan, thorough, new Uncompared<>(filling)));
        newest.filter(pool -> pool.plan().equals(plan)).ifPresent(pool -> filling = pool);
        return newest;
    }

    /** During a drag each pool is given the time for its first picture, or none would ever be seen. */
    private boolean isOutgrown(Pool pool, Tuning tuning) {
        if (proposalModel.isDragging())
            return !serves(pool, tuning)
                    && (pool.excursions() > 0 || currentRun.model().isCostly());
        int horizon = pool.plan().horizon();
        return !serves(pool, tuning)
                || (weighted().isPresent() && horizon < Tuning.MAX_STAGES && tuning.stages() > CRAMPED * horizon);
    }

    private boolean serves(Pool pool, Tuning tuning) {
        return pool.plan().parameter().equals(weighted()) && pool.plan().serves(tuning, currentRun.model());
    }

    /** What to say while there is no result. */
    public String placeholder() {
        if (searches.modes().isEmpty()) return searches.placeholder();
        if (modes().isEmpty()) return "The search found only one mode, so no excursion can change mode.";
        return origins.placeholder(pools.placeholder("Measuring…"));
    }

    /** The same in a few words. */
    public String briefPlaceholder() {
        if (isResting()) return "The Tune tab measures the outcomes.";
        if (searches.modes().isPresent() && modes().isEmpty()) return "Only one mode was found.";
        return placeholder().contains("…") ? "Measuring the outcomes…" : "The outcomes cannot be measured.";
    }
}
