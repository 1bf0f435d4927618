package org.drexplorer.study.payoff.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.Proposal;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.Tuning;

/**
 * Excursions from one mode, drawn once, and their outcomes under every setting of a {@link Plan}. Immutable.
 *
 * <p>Later stages do not depend on Na. So the pool holds excursions whose first jump is a side one and excursions whose
 * first jump is central, builds their tables for each Na, and mixes the two kinds as Na does. An excursion's random
 * numbers depend only on its place in the pool, so the outcomes move smoothly from one setting to the next.
 */
public final class Pool {
    /** So many of each kind are kept, to be shown. */
    public static final int EXAMPLES = 30;

    /** The work is cut into the same parts on every machine. */
    private static final int PARTS = 4;

    /** With more stages than this, only one excursion in {@link #THINNING} goes on beyond them. */
    private static final int SHORT = 40;

    private static final int THINNING = 4;

    /** The excursions of one kind of first jump. */
    private record Kind(Tally tally, List<Example.Source> kept) {
        Kind plus(Kind more) {
            return new Kind(
                    tally.plus(more.tally),
                    Stream.concat(kept.stream(), more.kept.stream()).toList());
        }
    }

    private record Part(List<Kind> kinds, long work) {}

    private final Origin origin;
    private final Plan plan;
    private final int stream;
    private final int[] lengths;

    /** Side jumps, then central ones. A plan with no Na has only the first. */
    private final List<Kind> kinds;

    private final long work;

    /** An empty pool. Those of different streams share no random numbers. */
    Pool(Origin origin, Plan plan, int stream) {
        this.origin = origin;
        this.plan = plan;
        this.stream = stream;
        lengths = plan.lengths();
        kinds = Collections.nCopies(
                plan.parameter().isPresent() ? 2 : 1,
                new Kind(new Tally(plan.nas().length, lengths.length), List.of()));
        work = 0;
    }

    private Pool(Pool before, Part more) {
        origin = before.origin;
        plan = before.plan;
        stream = before.stream;
        lengths = before.lengths;
        kinds = IntStream.range(0, more.kinds().size())
                .mapToObj(k -> before.kinds.get(k).plus(more.kinds().get(k)))
                .toList();
        work = before.work + more.work();
    }

    /** This pool with so many more excursions, at least 4, drawn on all cores. */
    Pool grown(int excursions) {
        double na = plan.na(plan.tuning());
        double share = plan.nas().length == 1 ? new Range(0.1, 0.9).clamp(na) : (na + 0.5) / 2;
        int central = kinds.size() == 1 ? 0 : (int) new Range(2, excursions - 2).clamp(Math.rint(share * excursions));
        int[] counts = {excursions - central, central};
        Pool grown = this;
        for (Part part : Cores.map(PARTS, k -> part(k, counts))) grown = new Pool(grown, part);
        return grown;
    }

    private Part part(int part, int[] counts) {
        Probe probe = new Probe(origin);
        List<Proposal> proposals = Arrays.stream(plan.nas())
                .mapToObj(na -> plan.proposal(na, origin.model()))
                .toList();
        List<Kind> made = new ArrayList<>();
        long stages = 0;
        for (int kind = 0; kind < kinds.size(); kind++) {
            Proposal drawing = plan.proposal(kind, origin.model());
            Kind into = new Kind(new Tally(proposals.size(), lengths.length), new ArrayList<>());
            int before = kinds.get(kind).tally().count();
            for (int k = before + part * counts[kind] / PARTS; k < before + (part + 1) * counts[kind] / PARTS; k++) {
                Progress.checkCancelled();
                int place = kinds.size() * k + kind;
                long seed = new SplitMix64(origin.modes().scenario().seed()).nextLong() + ((long) stream << 32) + place;
                Route.Packed start = new Route.Packed(drawing, origin.draw(place + 2477 * stream), seed);
                if (plan.tuning().rule().hasTable()) {
                    Route route = walked(new Route(start, probe), proposals, weightBeyond(k, seed), into.tally());
                    stages += route.stagesDrawn();
                    if (k < EXAMPLES) into.kept().add(Example.ofRoute(route.packed(), origin));
                } else {
                    Example.Source source = stepped(start, probe, into.tally());
                    stages++;
                    if (k < EXAMPLES) into.kept().add(source);
                }
                into.tally().counted();
            }
            made.add(into);
        }
        return new Part(made, Math.max(stages, probe.evaluations()));
    }

    /** Only some long excursions go on beyond the plan's own stages, and what they gain there counts for the others too. */
    private int weightBeyond(int index, long seed) {
        if (plan.tuning().stages() <= SHORT || index < EXAMPLES) return 1;
        return new SplitMix64(-seed).nextInt(THINNING) == 0 ? THINNING : 0;
    }

    private Route walked(Route route, List<Proposal> proposals, int weightBeyond, Tally tally) {
        int own = plan.tuning().mostStages();
        for (int na = 0; na < proposals.size(); na++) {
            Walk walk = new Walk(route, proposals.get(na));
            double[] before = walk.quantities();
            for (int length = 0; length < lengths.length; length++) {
                int end = weightBeyond == 0 ? Math.min(own, lengths[length]) : lengths[length];
                while (walk.stage() < end && !walk.isOver()) walk.advance();
                double[] now = walk.quantities();
                if (lengths[length] <= own) before = now;
                else for (int k = 0; k < now.length; k++) now[k] = before[k] + weightBeyond * (now[k] - before[k]);
                tally.add(na, length, now);
            }
        }
        return route;
    }

    /** A method with no table is run as the sampler runs it, and its outcome is counted. */
    private Example.Source stepped(Route.Packed start, Probe probe, Tally tally) {
        UniformRandomProvider random = Streams.of(start.seed(), 0);
        long before = probe.target().evaluations();
        Excursion made = Objects.requireNonNull(plan.tuning()
                .rule()
                .move(plan.tuning())
                .step(start.origin(), probe.target(), random)
                .excursion());
        double uniform = random.nextDouble();
        Outcome outcome = Example.ofMade(made, uniform, origin, 0, probe).outcome();
        tally.add(0, 0, Tally.quantities(other -> other == outcome ? 1 : 0, (double)
                (probe.target().evaluations() - before)));
        return (tuning, variable, later) -> Example.ofMade(made, uniform, origin, variable, later);
    }

    public Origin origin() {
        return origin;
    }

    public Plan plan() {
        return plan;
    }

    public int excursions() {
        return kinds.stream().mapToInt(kind -> kind.tally().count()).sum();
    }

    /** The evaluations so far, or the stages drawn if those are more, as they are where many fall outside the bounds. */
    public long work() {
        return work;
    }

    /** The outcomes of the plan's own setting. */
    public Shares shares() {
        return of(plan.tuning());
    }

    /** The outcomes of a tuning that the plan serves. */
    public Shares of(Tuning tuning) {
        return at(plan.na(tuning), tuning.mostStages());
    }

    /** The outcomes of another Na and number of stages, with no evaluation. */
    public Shares at(double na, int stages) {
        Between across = Between.of(Arrays.stream(plan.nas()).map(Pool::logit).toArray(), logit(na));
        Between along = Between.of(Arrays.stream(lengths).asDoubleStream().toArray(), stages);
        List<Estimate> all = new ArrayList<>();
        for (int index = 0; index < Tally.QUANTITIES; index++) {
            int quantity = index;
            double value = 0;
            double variance = 0;
            for (int kind = 0; kind < kinds.size(); kind++) {
                Tally tally = kinds.get(kind).tally();
                double weight = kind == 0 ? 1 - na : na;
                value += weight * across.mix(i -> along.mix(j -> tally.mean(i, j, quantity)));
                variance += weight * weight * across.mix(i -> along.mix(j -> tally.variance(i, j, quantity)));
            }
            all.add(new Estimate(Math.max(0, value), Math.sqrt(variance)));
        }
        return new Shares(
                all.subList(0, Tally.CHANGED),
                all.get(Tally.CHANGED),
                all.get(Tally.COST).value(),
                excursions());
    }

    private static double logit(double na) {
        return new Range(-40, 40).clamp(Math.log(na / (1 - na)));
    }

    /** A place between two neighbouring nodes, or at the nearer end. */
    private record Between(int low, int high, double share) {
        static Between of(double[] nodes, double value) {
            int high = 0;
            while (high < nodes.length - 1 && nodes[high] < value) high++;
            int low = Math.max(0, high - 1);
            return new Between(
                    low,
                    high,
                    nodes[high] <= nodes[low]
                            ? 1
                            : new Range(0, 1).clamp((value - nodes[low]) / (nodes[high] - nodes[low])));
        }

        double mix(IntToDoubleFunction at) {
            return (1 - share) * at.applyAsDouble(low) + share * at.applyAsDouble(high);
        }
    }

    /**
     * The first {@link #EXAMPLES} excursions of a tuning that the plan serves, or as many as there are, sorted by outcome.
     * None is picked for how it ends. This builds their tables again.
     */
    public List<Example> examples(Tuning tuning, int variable) {
        double na = plan.na(tuning);
        int count = EXAMPLES;
        while (!holds(count, na)) count--;
        int central = (int) Math.round(count * na);
        int side = count - central;
        Probe probe = new Probe(origin);
        return IntStream.range(0, kinds.size())
                .boxed()
                .flatMap(kind -> kinds.get(kind).kept().stream().limit(kind == 0 ? side : central))
                .map(source -> source.under(tuning, variable, probe))
                .sorted(Comparator.comparing(Example::outcome))
                .toList();
    }

    private boolean holds(int count, double na) {
        long central = Math.round(count * na);
        return count - central <= kinds.get(0).kept().size()
                && central <= kinds.get(kinds.size() - 1).kept().size();
    }
}
