package org.drexplorer.targets.formula.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.Prior;
import org.drexplorer.targets.ParameterKeys;
import org.drexplorer.targets.Quantity;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Variable;

/**
 * The {@code [[parameter]]} tables of a formula or a server.
 *
 * @param names of all the parameters, in their order
 * @param variables those that are sampled
 * @param priors one for each variable
 * @param fixed the values of the others
 */
public record Declared(List<String> names, List<Variable> variables, List<Prior> priors, Map<String, Double> fixed) {
    public static final Declared NONE = new Declared(List.of(), List.of(), List.of(), Map.of());
    public static final int MOST = 20;
    public static final String UNIFORM = "uniform";
    public static final String NORMAL = "normal";
    public static final List<String> PRIORS = List.of(UNIFORM, "log-uniform", NORMAL);

    /** Names head the columns of chain files, where a trailing "__" marks the sampler's own. */
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]{0,39}(?<!__)");

    /** The keys that a fixed parameter may keep, so that its bounds are all that a user has to change. */
    private static final Pattern IDLE = Pattern.compile("start|step|truth|periodic|prior|mean|sd|jump(\\..*)?");

    public static void checkName(String name, Function<String, BadInput> error) {
        if (!NAME.matcher(name).matches())
            throw error.apply(
                    "'" + name
                            + "' cannot name a parameter: use up to 40 letters, digits and _, with a letter first and no __ at the end");
    }

    public static Declared read(SettingsReader settings) {
        List<String> names = settings.given().children("parameter.").stream()
                .filter(name -> settings.given().has(ParameterKeys.key(name, "name")))
                .toList();
        if (names.isEmpty())
            throw settings.error("target.kind", "this target needs at least one [[parameter]] with a name");
        if (names.size() > MOST)
            throw settings.error(ParameterKeys.key(names.get(MOST), "name"), "the limit is " + MOST + " parameters");
        List<Variable> variables = new ArrayList<>();
        List<Prior> priors = new ArrayList<>();
        Map<String, Double> fixed = new LinkedHashMap<>();
        for (String name : names) {
            ParameterKeys keys = new ParameterKeys(settings, name);
            checkName(name, reason -> settings.error(keys.key("name"), reason));
            settings.use(keys.key("name"), name);
            double min = settings.number(keys.key("min"), SettingsReader.ANY);
            if (min == settings.number(keys.key("max"), SettingsReader.ANY)) {
                fixed.put(name, min);
                settings.given().under(keys.key("")).keys().stream()
                        .filter(IDLE.asMatchPredicate())
                        .forEach(keys::has);
            } else {
                Parameter parameter = keys.declared();
                Prior prior = prior(keys, parameter);
                priors.add(prior);
                variables.add(variable(keys, parameter, prior));
            }
        }
        if (variables.isEmpty())
            throw settings.error(
                    ParameterKeys.key(names.get(0), "max"),
                    "every parameter is held fixed, since its min equals its max, so there is nothing to sample");
        return new Declared(names, List.copyOf(variables), List.copyOf(priors), Collections.unmodifiableMap(fixed));
    }

    private static Prior prior(ParameterKeys keys, Parameter parameter) {
        SettingsReader settings = keys.settings();
        String kind = keys.has("prior") ? settings.choice(keys.key("prior"), PRIORS) : UNIFORM;
        for (String key : List.of("mean", "sd")) {
            if (keys.has(key) && !kind.equals(NORMAL))
                throw settings.error(keys.key(key), "belongs to prior = \"normal\", and this prior is " + kind);
        }
        try {
            return switch (kind) {
                case UNIFORM -> Prior.uniform(parameter);
                case NORMAL ->
                    Prior.normal(
                            parameter,
                            settings.number(keys.key("mean"), SettingsReader.ANY),
                            settings.number(keys.key("sd"), SettingsReader.POSITIVE));
                default -> Prior.logUniform(parameter);
            };
        } catch (IllegalArgumentException e) {
            throw settings.error(keys.key("prior"), String.valueOf(e.getMessage()));
        }
    }

    private static Variable variable(ParameterKeys keys, Parameter parameter, Prior prior) {
        Range bounds = new Range(parameter.min(), parameter.max());
        return keys.variable(
                parameter,
                new Quantity(parameter.name(), "", "The parameter " + parameter.name()),
                prior.quantile(0.5),
                prior.isUniform() ? bounds.width() / 50 : prior.quantile(0.51) - prior.quantile(0.49),
                OptionalDouble.empty(),
                bounds);
    }

    /** A point of the variables, with the fixed values in their places. */
    public double[] whole(double[] point) {
        if (fixed.isEmpty()) return point;
        double[] whole = new double[names.size()];
        for (int i = 0, free = 0; i < whole.length; i++) {
            Double value = fixed.get(names.get(i));
            whole[i] = value != null ? value : point[free++];
        }
        return whole;
    }

    /** What the priors add to the log likelihood. */
    public double logPrior(double[] point) {
        double sum = 0;
        for (int i = 0; i < point.length; i++) sum += priors.get(i).logRatio(point[i]);
        return sum;
    }

    /** Uniform priors are not added, so that a density keeps even the sign of its zero. */
    public boolean isUniform() {
        return priors.stream().allMatch(Prior::isUniform);
    }
}
