package org.drexplorer.targets.formula;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.ParameterKeys;
import org.drexplorer.targets.Quantity;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Variable;
import org.drexplorer.targets.outside.OutsideDensity;
import org.jspecify.annotations.Nullable;

/** A density whose parameters the scenario declares in full. */
public final class DeclaredModel implements Model {
    public static final int MAX_PARAMETERS = 20;

    /** Names head the columns of chain files, where a trailing "__" marks the sampler's own. */
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]{0,39}(?<!__)");

    private final String title;
    private final List<Variable> variables;
    private final LogDensity density;
    /** Threads that ask at the same time may each search, and find the same points. None waits, so each can be cancelled. */
    private volatile @Nullable List<double[]> promising;

    public DeclaredModel(String title, List<Variable> variables, LogDensity density) {
        this.title = title;
        this.variables = variables;
        this.density = density;
    }

    /** The keys that declare a parameter. Numbers may be given as typed text. */
    public static Settings keys(String name, Object min, Object max, Object start, Object step, boolean periodic) {
        checkName(name, BadInput::new);
        ParameterKeys keys = new ParameterKeys(new SettingsReader(Settings.EMPTY), name);
        return Settings.of(keys.key("name"), name)
                .with(keys.key("min"), min)
                .with(keys.key("max"), max)
                .with(keys.key("start"), start)
                .with(keys.key("step"), step)
                .with(keys.key("periodic"), periodic);
    }

    private static void checkName(String name, Function<String, BadInput> error) {
        if (!NAME.matcher(name).matches())
            throw error.apply(
                    "'" + name
                            + "' cannot name a parameter: use up to 40 letters, digits and _, with a letter first and no __ at the end");
    }

    public static List<Variable> read(SettingsReader settings) {
        List<String> names = settings.given().children("parameter.").stream()
                .filter(name -> settings.given().has(ParameterKeys.key(name, "name")))
                .toList();
        if (names.isEmpty())
            throw settings.error("target.kind", "this target needs at least one [[parameter]] with a name");
        if (names.size() > MAX_PARAMETERS)
            throw settings.error(
                    ParameterKeys.key(names.get(MAX_PARAMETERS), "name"),
                    "the limit is " + MAX_PARAMETERS + " parameters");
        return names.stream()
                .map(name -> {
                    ParameterKeys keys = new ParameterKeys(settings, name);
                    checkName(name, reason -> settings.error(keys.key("name"), reason));
                    Parameter parameter = keys.declared();
                    Range bounds = new Range(parameter.min(), parameter.max());
                    return keys.variable(
                            parameter,
                            new Quantity(name, "", "The parameter " + name),
                            bounds.at(0.5),
                            bounds.width() / 50,
                            OptionalDouble.empty(),
                            bounds);
                })
                .toList();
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
