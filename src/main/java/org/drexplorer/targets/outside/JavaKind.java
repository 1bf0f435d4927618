package org.drexplorer.targets.outside;

import java.util.Optional;
import org.drexplorer.common.ModelUnavailable;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TargetKind;
import org.drexplorer.targets.formula.DeclaredModel;
import org.jspecify.annotations.Nullable;

/** {@code kind = "java"}: the target of a Java program. No file holds its density, so without the program its runs can only be looked at. */
public record JavaKind(Optional<LogDensity> density) implements TargetKind {
    public static final String NAME = "java";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Model build(SettingsReader settings, @Nullable Table data) {
        settings.use("target.kind", NAME);
        int workers = OutsideDensity.workersIn(settings);
        LogDensity own = density.orElse(point -> {
            throw new ModelUnavailable(
                    "this target is Java code, which only the program that holds it can evaluate or resume (Runs.resume, Explorer.open)",
                    false);
        });
        return new DeclaredModel(
                "Your target",
                DeclaredModel.read(settings),
                new OutsideDensity(own, own.isThreadSafe() ? workers : 1, true, OutsideDensity.slowIn(settings)));
    }
}
