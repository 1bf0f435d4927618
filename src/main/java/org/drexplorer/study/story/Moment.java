package org.drexplorer.study.story;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.StageProposal;
import org.drexplorer.mcmc.State;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.WorkedCell;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.method.Sketch;

/**
 * An excursion at one point of its playing. Every view of it is drawn from the same moment.
 *
 * @param stage the last stage that has been proposed, from 1
 * @param column how far left that stage's row of the table has been worked out; at 0 the stage is decided
 * @param flight how far the first jump has flown, from 0 to 1
 */
public record Moment(RecordedExcursion recorded, int stage, int column, double flight) {
    /** An α below this counts as almost zero. */
    public static final double CHANCE = 0.001;

    public static Moment atEnd(RecordedExcursion recorded) {
        return new Moment(recorded, recorded.excursion().stages(), 0, 1);
    }

    /** The method's own drawing, where it has one. Its beats then take the place of the second row's cells. */
    public Optional<Sketch> sketch() {
        return recorded.tuning().rule().sketch(excursion());
    }

    /** The moment of a sketch's beat, from 0. */
    public static Moment atBeat(RecordedExcursion recorded, int beat) {
        int last = atEnd(recorded).sketch().orElseThrow().beats().size() - 1;
        return beat == 0 ? new Moment(recorded, 1, 0, 1) : new Moment(recorded, 2, last - Math.min(last, beat), 1);
    }

    /** The beat of its sketch that this moment is at. */
    public int beat() {
        return stage == 1 ? 0 : sketch().orElseThrow().beats().size() - 1 - column;
    }

    public Excursion excursion() {
        return recorded.excursion();
    }

    /** The last stage whose verdict is known. */
    public int decided() {
        return column == 0 && flight >= 1 ? stage : stage - 1;
    }

    public boolean isOver() {
        return decided() == excursion().stages();
    }

    public boolean hasMoved() {
        return isOver() && excursion().accepted();
    }

    /** Where the chain is. */
    public State position() {
        return hasMoved() ? excursion().last() : excursion().origin();
    }

    /** A stage's log density, less the origin's. */
    public double gain(int of) {
        return excursion().path().get(of).logDensity() - excursion().origin().logDensity();
    }

    /** The mixture g that its first stage was drawn from, if its method has one. */
    public Optional<Mixture> mixture() {
        return recorded.tuning().mixture();
    }

    /** The log of the ratio that a stage is chiefly judged by: of w = π/g for a draw from a mixture, and otherwise of π. */
    public double merit(int of) {
        return gain(of)
                - mixture()
                        .filter(unused -> of == 1)
                        .map(g -> g.logDensity(excursion().path().get(1).point())
                                - g.logDensity(excursion().origin().point()))
                        .orElse(0.0);
    }

    /** A cell of its table worked out, in the words of its method. */
    public WorkedCell worked(WorkedTable table, int i, int j) {
        WorkedCell cell = WorkedCell.of(table, i, j);
        if (mixture().isEmpty()) return cell;
        return new WorkedCell(
                i, j, cell.likelihood(), cell.proposal(), cell.rejection(), cell.alpha(), MixtureCaption.of(cell));
    }

    /** The chance with which the sampler would accept a stage. */
    public double alpha(int of) {
        return excursion().alpha()[of - 1];
    }

    /** The decided stages that had a chance. */
    public int[] chances() {
        return IntStream.rangeClosed(1, decided())
                .filter(of -> alpha(of) >= CHANCE)
                .toArray();
    }

    /** The stage on which the outcome turned: the accepted one, or else the one that came nearest. */
    public int decidingStage() {
        if (excursion().accepted()) return excursion().stages();
        return IntStream.rangeClosed(1, excursion().stages())
                .boxed()
                .max(Comparator.<Integer>comparingDouble(of -> alpha(of) > 0 ? alpha(of) : 0)
                        .thenComparingDouble(this::gain))
                .orElseThrow();
    }

    /** The centre that each stage so far was drawn around, stage 1 first. */
    public List<double[]> centres() {
        StageProposal proposal = excursion().proposal().startAt(excursion().origin());
        List<double[]> centres = new ArrayList<>();
        for (int of = 1; of <= stage; of++) {
            centres.add(proposal.centre());
            proposal.advance(excursion().path().get(of));
        }
        return centres;
    }
}
