package org.drexplorer.study.payoff;

import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.mcmc.Step;
import org.drexplorer.study.Tuning;

/**
 * What the user pays for, and so what a tuning is to be best for.
 *
 * @param workers how many evaluations make a round; 1 for the other kinds
 */
public record CostMeasure(Kind kind, int workers) {
    public enum Kind {
        EVALUATIONS,
        /** Steps of the chain, which is the paper's measure: an excursion is one, however long. */
        STEPS,
        /** Rounds of evaluations made side by side. */
        WORKERS
    }

    public static final int MOST_WORKERS = 256;
    public static final CostMeasure EVALUATIONS = new CostMeasure(Kind.EVALUATIONS, 1);
    public static final CostMeasure STEPS = new CostMeasure(Kind.STEPS, 1);

    private static final String WORKERS_PREFIX = "workers=";

    public CostMeasure {
        if (workers < 1 || workers > (kind == Kind.WORKERS ? MOST_WORKERS : 1))
            throw new IllegalArgumentException(kind + " cannot have " + workers + " workers");
    }

    public static CostMeasure ofWorkers(int workers) {
        return new CostMeasure(Kind.WORKERS, workers);
    }

    /**
     * The opposite of {@link #word}.
     *
     * @throws BadInput for any other text
     */
    public static CostMeasure parse(String word) {
        if (word.equals(EVALUATIONS.word())) return EVALUATIONS;
        if (word.equals(STEPS.word())) return STEPS;
        if (!word.startsWith(WORKERS_PREFIX))
            throw new BadInput("the cost must be evaluations, steps or workers=N, not '" + word + "'");
        String count = word.substring(WORKERS_PREFIX.length());
        int workers = count.matches("[0-9]{1,9}") ? Integer.parseInt(count) : 0;
        if (workers < 1 || workers > MOST_WORKERS)
            throw new BadInput("in the cost workers=N, N must be a whole number from 1 to " + MOST_WORKERS + ", not '"
                    + count + "'");
        return ofWorkers(workers);
    }

    /** As it is typed: "evaluations", "steps" or "workers=4". */
    public String word() {
        return switch (kind) {
            case EVALUATIONS -> "evaluations";
            case STEPS -> "steps";
            case WORKERS -> WORKERS_PREFIX + workers;
        };
    }

    /** In the plural: "evaluations", "steps" or "rounds of 4 workers". */
    public String unit() {
        return kind == Kind.WORKERS ? "rounds of " + Numbers.count(workers, "worker") : word();
    }

    /** The cost of one step of a chain, which took so many evaluations. */
    public double of(Tuning tuning, Step step, long evaluations) {
        return switch (kind) {
            case EVALUATIONS -> (double) evaluations;
            case STEPS -> 1;
            case WORKERS -> tuning.rule().rounds(tuning, step, evaluations, workers);
        };
    }

    /** How many stages of a blind excursion cost no more than one does. */
    int stagesAtOnce() {
        return kind == Kind.STEPS ? Integer.MAX_VALUE : workers;
    }
}
