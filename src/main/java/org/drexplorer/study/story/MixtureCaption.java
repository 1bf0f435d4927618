package org.drexplorer.study.story;

import org.drexplorer.common.Numbers;
import org.drexplorer.study.WorkedCell;

/** The words for a step whose first stage is a draw from a mixture, and whose second is a local step. */
final class MixtureCaption {
    static final String WAITING =
            "Every step tries a draw from the mixture, and takes a local step if that is rejected.";

    private MixtureCaption() {}

    /** What follows the step's number, unless it has been accepted. */
    static String of(Moment moment) {
        if (moment.decided() == 0) return " begins with a draw from the mixture g, which ignores where the chain is…";
        if (moment.stage() == 1) return ": " + draw(moment) + ". Rejected, so a local step is next.";
        if (!moment.isOver())
            return ", stage 2: the draw was rejected, so it tries a local step, shaped like the mixture where the chain is.";
        return ": the draw from the mixture had " + chance(moment, 1) + " and the local step " + chance(moment, 2)
                + ". Both were rejected, so the chain repeats its point.";
    }

    /** What the accepted stage found. */
    static String found(Moment moment) {
        return moment.stage() == 1
                ? draw(moment)
                : "after a rejected draw, the local step found a point " + Caption.likelihood(moment.gain(2));
    }

    private static String draw(Moment moment) {
        double merit = moment.merit(1);
        if (!Double.isFinite(merit)) return "a draw from the mixture found a point of zero density";
        return "a draw from the mixture had "
                + (merit < -2
                        ? Numbers.exponential(-merit) + " times less weight w = π/g than"
                        : Numbers.exponential(merit) + " times the weight w = π/g of")
                + " the chain's point";
    }

    private static String chance(Moment moment, int stage) {
        return moment.alpha(stage) > 0 ? "a chance of " + Caption.percent(moment.alpha(stage)) : "no chance";
    }

    /** Why a cell has its value. Zeros and unreachable cells have the same reasons as in any table. */
    static String of(WorkedCell cell) {
        if (cell.j() - cell.i() > 1)
            return "Here q_{1} is the mixture g, which cancels, and q_{2} is the local step. " + cell.explanation();
        if (Double.isNaN(cell.alpha()) || Double.isInfinite(cell.likelihood().log())) return cell.explanation();
        return "A draw from the mixture: q_{1} is its density g, wherever the chain is. So the two points are compared by"
                + " their weights w = π/g, and not by the likelihood alone.";
    }
}
