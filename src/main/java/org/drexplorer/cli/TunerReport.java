package org.drexplorer.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.tuning.PinnedFigure;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.TuningSearch;
import org.drexplorer.study.tune.Finalist;
import org.drexplorer.study.tune.TunerResult;
import org.drexplorer.targets.SettingsReader;

/** A tuner's result as a table and as JSON. */
final class TunerReport {
    private TunerReport() {}

    static List<List<String>> table(TunerResult result) {
        return Stream.concat(
                        Stream.of(List.of(
                                "", "least ESS per 1,000 " + result.cost().unit(), "evaluations", "", "settings")),
                        Stream.concat(result.finalists().stream(), Stream.of(result.before()))
                                .distinct()
                                .map(finalist -> List.of(
                                        finalist.name(),
                                        finalist.score().leastEss().text(),
                                        Numbers.count(finalist.score().evaluations()),
                                        finalist.note(),
                                        brief(finalist))))
                .toList();
    }

    private static String brief(Finalist finalist) {
        Tuning tuning = finalist.tuning();
        return tuning.mixture()
                .map(mixture -> Numbers.count(mixture.components().size(), "component"))
                .orElseGet(() -> PinnedFigure.settings(finalist.scenario().model(), tuning) + ", p "
                        + Numbers.pretty(tuning.probability(), 2));
    }

    static Map<String, Object> json(TunerResult result, Finalist adopted, long evaluations) {
        LearnedModes modes = result.modes();
        return Json.object(
                "before", result.changesOfMode(result.before()),
                "after", result.changesOfMode(adopted),
                "settings", settings(adopted.tuning()),
                "likelihood_evaluations", evaluations,
                "verdict", result.verdict(),
                "warnings", result.warnings(),
                "cost", result.cost().word(),
                "adopted", adopted.name(),
                "finalists", result.finalists().stream().map(TunerReport::json).toList(),
                "given", json(result.before()),
                "search",
                        Json.object(
                                "complete", modes.complete(),
                                "climbs", modes.climbs(),
                                "modes", modes.modes().size(),
                                "smallest_basin", modes.smallestBasin()));
    }

    private static Map<String, Object> json(Finalist finalist) {
        return Json.object(
                "name",
                finalist.name(),
                "method",
                SettingsReader.wordFor(finalist.tuning().method()),
                "settings",
                settings(finalist.tuning()),
                "mean",
                finalist.score().leastEss().value(),
                "se",
                finalist.score().leastEss().error(),
                "steps",
                finalist.score().steps(),
                "modes_missed",
                finalist.score().missed(),
                "likelihood_evaluations",
                finalist.score().evaluations());
    }

    static Map<String, Object> settings(Tuning tuning) {
        Map<String, Object> settings = new LinkedHashMap<>();
        TuningSearch.keys(tuning)
                .forEach(key -> settings.put(key, tuning.settings().value(key).orElseThrow()));
        return settings;
    }
}
