package org.drexplorer.io.chains.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;

/**
 * What the rows of a file are. This is the one place that decides it, from the user's choice, the header and the numbers, in that order.
 *
 * @param walkers how many take turns, or 1
 * @param reason why, as a clause; empty for the usual case
 */
record Rows(Kind kind, int walkers, String reason) {
    enum Kind {
        /** One Markov chain, or several that a column tells apart. */
        CHAIN,
        /** The walkers of an ensemble, each with one row of every step. */
        WALKERS,
        /** Samples whose order is not that of a chain's steps. */
        SAMPLES,
        /** Weighted rows that look independent. They are samples, unless another file shows that they are a chain. */
        INDEPENDENT
    }

    private static final String CHOSEN = "as you chose";

    /** Above this share of rows that repeat a distant one, the ESS of a chain is too high to pass over. */
    private static final double RESAMPLED = 0.1;

    /** Decides, and warns of each sign against the decision. */
    static Rows decide(ChainTable table, ChainLayout layout, int labelled, ReadAs reading, Consumer<String> warn) {
        RowOrder order = RowOrder.of(layout.columns());
        Rows seen = seen(layout, labelled, order);
        Rows rows = chosen(table, labelled, reading)
                .or(() -> stated(table, labelled))
                .orElse(seen);
        if (!seen.reason.isEmpty()
                && seen.kind != Kind.INDEPENDENT
                && (seen.kind != rows.kind || seen.walkers != rows.walkers))
            warn.accept("its rows look like " + seen.noun() + ", " + seen.reason
                    + ". If they are, these results are wrong: give --rows " + seen.word());
        if (rows.kind == Kind.SAMPLES && seen.kind == Kind.CHAIN && rows.reason.equals(CHOSEN) && order.walks())
            warn.accept(
                    "each row is like the one before, as in a Markov chain. If it is one, Kish's effective size is too high: give --rows chain");
        if (rows.kind == Kind.WALKERS && seen.kind == Kind.CHAIN && order.walks())
            warn.accept(
                    "each row is like the one before, so its walkers may not take turns. If they follow one another, give --rows chain");
        if (rows.kind == Kind.CHAIN
                && layout.weights().isEmpty()
                && reading.rows().isEmpty()
                && seen.kind == Kind.CHAIN
                && order.resampledShare() > RESAMPLED)
            warn.accept(
                    "many rows repeat one far above them. If a part of the chain was written twice, its ESS is too high");
        // A posterior's ln L has a standard deviation of about √(d/2), and a prior's is far larger.
        if (seen.kind == Kind.SAMPLES
                && layout.weights().isEmpty()
                && order.likelihoodSpan() > 20 + 10 * Math.sqrt(layout.columns().size()))
            warn.accept(
                    "its likelihood spans far more than that of posterior samples, so these results are wrong: the rows need weights,"
                            + " or are a chain that is still climbing. If a column holds the weights, give --weight-column");
        return rows;
    }

    private static Optional<Rows> chosen(ChainTable table, int labelled, ReadAs reading) {
        if (reading.rows().isEmpty()) return Optional.empty();
        if (!reading.rows().startsWith(ReadAs.WALKERS))
            return Optional.of(new Rows(reading.rows().equals(ReadAs.CHAIN) ? Kind.CHAIN : Kind.SAMPLES, 1, CHOSEN));
        int walkers = Integer.parseInt(reading.rows().substring(ReadAs.WALKERS.length()));
        if (labelled > 1)
            throw new BadInput(
                    table.path().toString(),
                    "has a column that tells its chains apart, so its rows are not walkers in turn");

        return Optional.of(new Rows(Kind.WALKERS, walkers, CHOSEN));
    }

    private static Optional<Rows> stated(ChainTable table, int labelled) {
        CosmosisHeader header = table.cosmosis();
        if (table.isNamedEqualWeights())
            return Optional.of(new Rows(Kind.SAMPLES, 1, "since nested samplers give this name to a file"));
        if (header.isNested())
            return Optional.of(new Rows(Kind.SAMPLES, 1, "since its sampler is " + header.sampler()));
        return header.walkers() > 1 && labelled == 1
                ? Optional.of(new Rows(Kind.WALKERS, header.walkers(), "by its comment #walkers"))
                : Optional.empty();
    }

    private static Rows seen(ChainLayout layout, int labelled, RowOrder order) {
        Rows chain = new Rows(Kind.CHAIN, 1, "");
        if (labelled > 1) return chain;
        int walkers = order.walkers();
        if (walkers > 1)
            return new Rows(
                    Kind.WALKERS,
                    walkers,
                    "since each is most like the one " + Numbers.count(walkers, "row") + " before");
        boolean reweighted =
                layout.weights().filter(weights -> !weights.counts()).isPresent();
        if (reweighted ? order.likelihoodOnlyRises() : order.isNested())
            return new Rows(Kind.SAMPLES, 1, "since they are in order of likelihood, as nested sampling leaves them");
        if (order.resampledShare() > RESAMPLED && !order.walks())
            return new Rows(
                    Kind.SAMPLES, 1, "since many repeat one far above them, as when weighted samples are drawn again");

        return reweighted && !order.walks() && !layout.program().equals("Cobaya")
                ? new Rows(Kind.INDEPENDENT, 1, "since a row is no more like the next than like any other")
                : chain;
    }

    boolean areSteps() {
        return kind == Kind.CHAIN || kind == Kind.WALKERS;
    }

    /** What they are, in a few words. */
    String noun() {
        return switch (kind) {
            case CHAIN -> "a Markov chain";
            case WALKERS -> Numbers.count(walkers, "walker") + " in turn";
            case SAMPLES, INDEPENDENT -> "samples that are not a Markov chain";
        };
    }

    /** The same as {@link ReadAs#rows} has it. */
    String word() {
        return switch (kind) {
            case CHAIN -> ReadAs.CHAIN;
            case WALKERS -> ReadAs.WALKERS + walkers;
            case SAMPLES, INDEPENDENT -> ReadAs.SAMPLES;
        };
    }

    /** The decision in full, or nothing for a chain of equal weights that needed none. */
    Optional<String> statement(ChainLayout layout, int labelled) {
        if (reason.isEmpty() && layout.weights().isEmpty() && layout.program().isEmpty()) return Optional.empty();
        String weights = layout.weights()
                .filter(given -> StatUtils.min(given.values()) != 1 || StatUtils.max(given.values()) != 1)
                .map(given -> given.counts() && areSteps()
                        ? ". Each row stands for as many steps as " + given.source() + " says"
                        : ". The weights are from " + given.source())
                .orElse("");
        boolean guessed = !reason.isEmpty() && !reason.equals(CHOSEN);
        return Optional.of("read as " + (kind == Kind.CHAIN && labelled > 1 ? "Markov chains" : noun())
                + (reason.isEmpty() ? "" : ", " + reason)
                + (layout.program().isEmpty() ? "" : ". The layout is that of " + layout.program())
                + weights
                + (kind == Kind.WALKERS ? ". " + Members.DEPENDENT : "")
                + (guessed ? ". If the rows are one chain, give --rows chain" : ""));
    }
}
