package org.drexplorer.study;

import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.drexplorer.common.BadInput;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.Sampler;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TargetKind;
import org.drexplorer.targets.formula.DeclaredModel;
import org.jspecify.annotations.Nullable;

/** The scenario of a Java program's own sampler. It gives the same chain, but no file can hold its density. */
public final class ProgramScenario {
    private static final String KIND = "java";

    private ProgramScenario() {}

    public static Scenario of(Sampler sampler) {
        Settings settings = Settings.of("seed", sampler.seed())
                .with(Tuning.PROBABILITY, sampler.probability())
                .with(Tuning.STAGES, (long) sampler.stages())
                .with((sampler.climbs() ? Tuning.Method.CLIMBING : Tuning.Method.PAPER).setting());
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
        Lock lock = new ReentrantLock(true);
        LogDensity oneAtATime = point -> {
            lock.lock();
            try {
                return sampler.density().at(point);
            } finally {
                lock.unlock();
            }
        };
        return Scenario.of(new SettingsReader(settings), null, new TargetKind() {
            @Override
            public String name() {
                return KIND;
            }

            @Override
            public Model build(SettingsReader reader, @Nullable Table data) {
                reader.use("target.kind", KIND);
                return new DeclaredModel("Your target", DeclaredModel.read(reader), oneAtATime);
            }
        });
    }

    public static boolean isSavable(Scenario scenario) {
        return !scenario.problem().used().value("target.kind").equals(Optional.of(KIND));
    }

    /** Refuses to save what could never be opened. */
    public static void checkSavable(Scenario scenario) {
        if (!isSavable(scenario)) {
            throw new BadInput(
                    "this target is Java code, which a scenario file cannot hold. File > Export for Tracer saves the chains");
        }
    }
}
