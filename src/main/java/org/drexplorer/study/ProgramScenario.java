package org.drexplorer.study;

import java.util.Arrays;
import java.util.Optional;
import org.drexplorer.common.BadInput;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.Sampler;
import org.drexplorer.study.learn.LearnedKeys;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.formula.DeclaredModel;
import org.drexplorer.targets.outside.JavaKind;
import org.drexplorer.targets.outside.OutsideDensity;

/** The scenario of a Java program's own sampler. It gives the same chain, but no file can hold its density. */
public final class ProgramScenario {
    private ProgramScenario() {}

    public static Scenario of(Sampler sampler) {
        Settings settings = Settings.of("seed", sampler.seed())
                .with(OutsideDensity.WORKERS, (long) sampler.workers())
                .with(Tuning.PROBABILITY, sampler.probability())
                .with(Tuning.STAGES, (long) sampler.stages())
                .with(OutsideDensity.SLOW, sampler.isSlow())
                .with((sampler.learns()
                                ? Tuning.Method.LEARNED
                                : sampler.climbs() ? Tuning.Method.CLIMBING : Tuning.Method.PAPER)
                        .setting())
                .with(sampler.modes().map(LearnedKeys::of).orElse(Settings.EMPTY))
                .with(sampler.correlation()
                        .map(matrix -> Settings.of(
                                Scenario.CORRELATION,
                                Arrays.stream(matrix)
                                        .map(row -> Arrays.stream(row).boxed().toList())
                                        .toList()))
                        .orElse(Settings.EMPTY));
        for (Sampler.Coordinate coordinate : sampler.coordinates()) {
            Parameter parameter = coordinate.parameter();
            settings = settings.with(DeclaredModel.keys(
                            parameter.name(),
                            parameter.min(),
                            parameter.max(),
                            coordinate.start(),
                            coordinate.step(),
                            parameter.periodic()))
                    .with(JumpKeys.of(parameter.name(), coordinate.jump()));
        }
        return Scenario.of(settings, null, unused -> new JavaKind(Optional.of(sampler.density())))
                .tried();
    }

    /** A saved scenario of a Java target, with its density put back. */
    public static Scenario holding(Scenario saved, LogDensity density) {
        if (isSavable(saved)) throw new BadInput("this run is not of a Java target; the resume command continues it");
        return Scenario.of(saved.settings(), null, unused -> new JavaKind(Optional.of(density)))
                .tried();
    }

    /** Whether a scenario file would be of use by itself. A run folder is, for any target. */
    public static boolean isSavable(Scenario scenario) {
        return !scenario.problem().used().value("target.kind").equals(Optional.of(JavaKind.NAME));
    }

    /** Refuses to save a scenario that could never be run. */
    public static void checkSavable(Scenario scenario) {
        if (!isSavable(scenario))
            throw new BadInput(
                    "this target is Java code, which a scenario file cannot hold. File > Save run keeps its chains and settings");
    }
}
