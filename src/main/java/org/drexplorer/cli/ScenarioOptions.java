package org.drexplorer.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.drexplorer.common.BadInput;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change a scenario. */
final class ScenarioOptions {
    @Option(names = "--data", paramLabel = "FILE", description = "Analyse this data file.")
    private @Nullable Path data;

    @Option(names = "--steps", paramLabel = "N", description = "Steps in each chain.")
    private @Nullable String steps;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the random numbers.")
    private @Nullable String seed;

    @Option(names = "--chains", paramLabel = "N", description = "Number of chains.")
    private @Nullable String chains;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change a scenario key, such as delayed_rejection.stages=200.")
    private List<String> assignments = new ArrayList<>();

    Scenario open(String source) {
        return ScenarioFile.open(source, data, overrides());
    }

    boolean hasData() {
        return data != null;
    }

    boolean changesAnything() {
        return data != null || !overrides().keys().isEmpty();
    }

    private Settings overrides() {
        Map<String, Settings.Entry> entries = new LinkedHashMap<>();
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            if (equals < 1)
                throw new BadInput("--set " + assignment, "write KEY=VALUE, such as delayed_rejection.stages=200");
            String value = assignment.substring(equals + 1).strip().replaceFirst("^([\"'])(.*)\\1$", "$2");
            entries.put(assignment.substring(0, equals).strip(), new Settings.Entry(value, "--set"));
        }
        if (steps != null) entries.put("steps", new Settings.Entry(steps, "--steps"));
        if (seed != null) entries.put("seed", new Settings.Entry(seed, "--seed"));
        if (chains != null) entries.put("chains", new Settings.Entry(chains, "--chains"));
        return new Settings(entries);
    }
}
