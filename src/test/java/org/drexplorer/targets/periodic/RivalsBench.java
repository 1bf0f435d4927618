package org.drexplorer.targets.periodic;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Progress;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Chain;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;

/** For each series named, how many of 8 chains get from each of its rivals, highest first, to the main peak in 100,000 steps. */
public final class RivalsBench {
    private RivalsBench() {}

    public static void main(String[] files) {
        for (String file : files) {
            Scenario scenario = ScenarioFile.open("periodic", Path.of(file), Settings.EMPTY);
            System.out.println(Path.of(file).getFileName() + " "
                    + scenario.tuning().jumps().get(0) + " p "
                    + scenario.tuning().probability() + " " + arrivals(Path.of(file), Integer.MAX_VALUE));
        }
    }

    static List<Long> arrivals(Path data, int rivals) {
        Scenario usual = ScenarioFile.open("periodic", data, Settings.EMPTY);
        Periodogram periodogram = ((PeriodicModel) usual.model()).periodogram();
        return periodogram.peaks().stream()
                .skip(1)
                .sorted(Comparator.comparingDouble(peak -> -peak.height()))
                .limit(rivals)
                .map(rival -> {
                    Scenario scenario = Scenario.of(
                                    usual.problem()
                                            .given()
                                            .with(usual.settings().only(PeriodicKind::isFitted))
                                            .with("parameter.frequency.start", rival.frequency()),
                                    usual.problem().data())
                            .prepared(Progress.NONE);
                    return Cores.map(8, k -> {
                                Chain chain = new Chain(scenario, k);
                                return IntStream.range(0, 100_000)
                                        .anyMatch(step ->
                                                Math.abs(chain.step().state().point()[0] - periodogram.best())
                                                        < 2 * periodogram.main().width());
                            })
                            .stream()
                            .filter(reached -> reached)
                            .count();
                })
                .toList();
    }
}
