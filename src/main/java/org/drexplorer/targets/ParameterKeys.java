package org.drexplorer.targets;

import java.util.OptionalDouble;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Parameter;

/** Reads the keys of one {@code [[parameter]]}, with a target's own values as defaults. */
public record ParameterKeys(SettingsReader settings, String name) {
    public static String key(String name, String field) {
        return "parameter." + name + "." + field;
    }

    public String key(String field) {
        return key(name, field);
    }

    public boolean has(String field) {
        return settings.has(key(field));
    }

    public Parameter bounded(double min, double max) {
        settings.use(key("name"), name);
        return checked(
                settings.number(key("min"), min, SettingsReader.ANY),
                settings.number(key("max"), max, SettingsReader.ANY),
                false);
    }

    /** A parameter whose bounds the scenario must give, and which it may make periodic. */
    public Parameter declared() {
        settings.use(key("name"), name);
        return checked(
                settings.number(key("min"), SettingsReader.ANY),
                settings.number(key("max"), SettingsReader.ANY),
                settings.flag(key("periodic"), false));
    }

    /** An angle: periodic while its range is one whole period, and bounded if the scenario narrows it. */
    public Parameter angle(double period) {
        Parameter range = bounded(0, period);
        if (range.width() > period * (1 + 1e-9)) {
            throw settings.error(
                    key(has("max") ? "max" : "min"), "the range must not be wider than one period, " + period);
        }
        return new Parameter(name, range.min(), range.max(), range.width() > period * (1 - 1e-9));
    }

    public double start(Parameter parameter, double fallback) {
        Range bounds = new Range(parameter.min(), parameter.max());
        Range inside = bounds.padded(-1e-6);
        double start = settings.number(key("start"), inside.clamp(parameter.wrap(fallback)), SettingsReader.ANY);
        if (!parameter.periodic() && !bounds.contains(start)) {
            throw settings.error(
                    key("start"),
                    Numbers.plain(start, 15) + " is outside the bounds, " + Numbers.plain(bounds.min(), 15) + " to "
                            + Numbers.plain(bounds.max(), 15));
        }
        return start;
    }

    /** Reads the remaining keys: start, step and truth. */
    public Variable variable(
            Parameter parameter, Quantity quantity, double start, double step, OptionalDouble truth, Range view) {
        return new Variable(
                parameter,
                quantity,
                start(parameter, start),
                settings.number(key("step"), step, SettingsReader.POSITIVE),
                has("truth") ? OptionalDouble.of(settings.number(key("truth"), SettingsReader.ANY)) : truth,
                parameter.periodic() ? view : new Range(parameter.min(), parameter.max()).limit(view));
    }

    private Parameter checked(double min, double max, boolean periodic) {
        if (!(min < max)) {
            throw settings.error(
                    key(has("min") ? "min" : "max"),
                    "min (" + Numbers.plain(min, 15) + ") must be below max (" + Numbers.plain(max, 15) + ")");
        }
        return new Parameter(name, min, max, periodic);
    }
}
