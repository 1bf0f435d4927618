package org.drexplorer.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.drexplorer.mcmc.AlphaTable;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Target;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Variable;

/** A short excursion over a one-dimensional target, whose points the user places. Every stage counts as rejected. */
public record Sandbox(Model model, List<Double> points) {
    /** Where the stages lie at first, around the landing of a big jump, in small steps. The second is lower than the first,
     * so that both backward α values of the last row lie between 0 and 1. */
    private static final double[] OFFSETS = {-1.1, 1.4, 0.3};

    public static boolean suits(Model model) {
        return model.variables().size() == 1 && model.exact().isPresent();
    }

    public static Sandbox on(Model model, Tuning tuning) {
        Variable x = model.variables().get(0);
        double reach = tuning.jumps().get(0) instanceof Jump.Moving moving ? moving.reach() : 0;
        double landing = x.start() + (x.start() > x.view().at(0.5) ? -reach : reach);
        return new Sandbox(
                model,
                DoubleStream.concat(
                                DoubleStream.of(x.start()),
                                Arrays.stream(OFFSETS).map(offset -> landing + offset * x.step()))
                        .boxed()
                        .toList());
    }

    /** The same with one point moved. The origin is kept within the bounds, where a chain can be. */
    public Sandbox moved(int index, double to) {
        List<Double> moved = new ArrayList<>(points);
        moved.set(index, index == 0 ? model.variables().get(0).bounds().clamp(to) : to);
        return new Sandbox(model, List.copyOf(moved));
    }

    public RecordedExcursion excursion(Tuning tuning) {
        Target target = model.newTarget();
        List<State> path = points.stream()
                .map(x -> new State(new double[] {x}, target.logDensity(new double[] {x})))
                .toList();
        AlphaTable table = new AlphaTable(tuning.proposal(), path.get(0));
        return new RecordedExcursion(
                0,
                new Excursion(
                        tuning.proposal(),
                        path,
                        path.stream().skip(1).mapToDouble(table::add).toArray(),
                        false),
                tuning);
    }
}
