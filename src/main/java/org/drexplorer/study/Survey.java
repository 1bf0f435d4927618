package org.drexplorer.study;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Progress;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Settings;

/**
 * The measured map: changes of mode per 1000 likelihood evaluations, by excursions from the scenario's start.
 *
 * @param byWeights by {@link #NBS} (row) and {@link #NAS} (column), at the tuning's number of stages
 * @param byStages by {@link #STAGES}, at the tuning's weights
 */
public record Survey(Tuning tuning, int parameter, Estimate[][] byWeights, List<Estimate> byStages) {
    public static final List<Double> NAS = List.of(0.003, 0.03, 0.15, 0.4, 0.7, 0.98);
    public static final List<Double> NBS = List.of(0.5, 0.8, 0.95, 0.99, 0.999);
    public static final List<Integer> STAGES = List.of(1, 3, 10, 30, 100, 300, 1000, 2000);

    private static final int ROUNDS = 12;

    /** Publishes the map after each round of trials. The parameter must have a 3-Gaussian jump. */
    public static Survey measure(
            Scenario scenario, Tuning tuning, int parameter, Progress progress, Consumer<Survey> publish) {
        Model model = scenario.model();
        List<Tuning> tunings = Stream.concat(
                        NBS.stream()
                                .flatMap(nb -> NAS.stream()
                                        .map(na -> tuning.with(
                                                JumpKeys.weights(
                                                        model.variables()
                                                                .get(parameter)
                                                                .name(),
                                                        na,
                                                        nb),
                                                model))),
                        STAGES.stream().map(stages -> tuning.with(Settings.of(Tuning.STAGES, (long) stages), model)))
                .toList();
        List<Trial> trials = IntStream.range(0, tunings.size())
                .mapToObj(k -> new Trial(scenario, tunings.get(k), k))
                .toList();
        for (int round = 1; ; round++) {
            long rounds = round;
            List<Estimate> rates = Cores.map(trials.size(), k -> {
                trials.get(k)
                        .extendTo(rounds * Math.max(5000, 5L * tunings.get(k).stages()));
                return trials.get(k).rate();
            });
            int width = NAS.size();
            Survey survey = new Survey(
                    tuning,
                    parameter,
                    IntStream.range(0, NBS.size())
                            .mapToObj(row -> rates.subList(row * width, (row + 1) * width)
                                    .toArray(Estimate[]::new))
                            .toArray(Estimate[][]::new),
                    rates.subList(width * NBS.size(), rates.size()));
            publish.accept(survey);
            if (round == ROUNDS) return survey;
            progress.reach((double) round / ROUNDS);
        }
    }
}
