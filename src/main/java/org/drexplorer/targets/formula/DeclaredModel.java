package org.drexplorer.targets.formula;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.drexplorer.common.BadInput;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Prior;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.ParameterKeys;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Variable;
import org.drexplorer.targets.formula.internal.Declared;
import org.drexplorer.targets.outside.OutsideDensity;
import org.jspecify.annotations.Nullable;

/** A density whose parameters the scenario declares in full. */
public final class DeclaredModel implements Model {
    public static final int MAX_PARAMETERS = Declared.MOST;

    private final String title;
    private final List<Variable> variables;
    private final List<Prior> priors;
    private final LogDensity density;
    /** Threads that ask at the same time may each search, and find the same points. None waits, so each can be cancelled. */
    private volatile @Nullable List<double[]> promising;

    public DeclaredModel(String title, List<Variable> variables, LogDensity density) {
        this(
                title,
                variables,
                variables.stream().map(Variable::parameter).map(Prior::uniform).toList(),
                density);
    }

    /** The density must include these priors, by their {@link Prior#logRatio}. */
    public DeclaredModel(String title, List<Variable> variables, List<Prior> priors, LogDensity density) {
        this.priors = priors;
        this.title = title;
        this.variables = variables;
        this.density = density;
    }

    /** The keys that declare a parameter. Numbers may be given as typed text. */
    public static Settings keys(String name, Object min, Object max, Object start, Object step, boolean periodic) {
        Declared.checkName(name, BadInput::new);
        ParameterKeys keys = new ParameterKeys(new SettingsReader(Settings.EMPTY), name);
        return Settings.of(keys.key("name"), name)
                .with(keys.key("min"), min)
                .with(keys.key("max"), max)
                .with(keys.key("start"), start)
                .with(keys.key("step"), step)
                .with(keys.key("periodic"), periodic);
    }

    /** The parameters of a target that takes neither priors nor fixed values. */
    public static List<Variable> read(SettingsReader settings) {
        Declared declared = Declared.read(settings);
        for (String name : declared.names()) {
            if (declared.fixed().containsKey(name))
                throw settings.error(
                        ParameterKeys.key(name, "max"), "only a formula or a server can hold a parameter fixed");
        }
        for (Prior prior : declared.priors()) {
            if (!prior.isUniform())
                throw settings.error(
                        ParameterKeys.key(prior.scaled().name(), "prior"), "only a formula or a server takes a prior");
        }
        return declared.variables();
    }

    @Override
    public List<Prior> priors() {
        return priors;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public List<double[]> promisingPoints() {
        List<double[]> found = promising;
        if (found == null) {
            found = Model.super.promisingPoints();
            promising = found;
        }
        return found;
    }

    @Override
    public LogDensity newDensity() {
        return density;
    }

    @Override
    public List<Jump> proposedJumps() {
        return Collections.nCopies(variables.size(), new Jump.None());
    }

    @Override
    public Optional<OutsideDensity> outside() {
        return density instanceof OutsideDensity outside ? Optional.of(outside) : Optional.empty();
    }
}
