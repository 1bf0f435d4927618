package org.drexplorer.study;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.targets.ParameterKeys;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;

/** A parameter's {@code jump} as scenario keys: five for a 3-Gaussian, {@code sigma} for a Gaussian, or {@code false}. */
public final class JumpKeys {
    private static final Pattern KEY = Pattern.compile("(parameter\\.[^.]+\\.jump)(\\..*)?");
    private static final List<String> TRIPLE = List.of("sigma1", "sigma2", "mu", "na", "nb");

    private JumpKeys() {}

    public static String key(String parameter, String field) {
        return ParameterKeys.key(parameter, "jump." + field);
    }

    public static Settings of(String parameter, Jump jump) {
        if (jump instanceof Jump.Single single) return Settings.of(key(parameter, "sigma"), single.sigma());
        if (!(jump instanceof Jump.Triple triple)) return Settings.of(ParameterKeys.key(parameter, "jump"), false);
        return Settings.of(key(parameter, "sigma1"), triple.sigma1())
                .with(key(parameter, "sigma2"), triple.sigma2())
                .with(key(parameter, "mu"), triple.mu())
                .with(key(parameter, "na"), triple.na())
                .with(key(parameter, "nb"), triple.nb());
    }

    public static Settings weights(String parameter, double na, double nb) {
        return Settings.of(key(parameter, "na"), na).with(key(parameter, "nb"), nb);
    }

    static boolean owns(String key) {
        return KEY.matcher(key).matches();
    }

    /** Whether two keys give the same parameter jumps of different kinds. */
    static boolean conflict(String a, String b) {
        Matcher first = KEY.matcher(a);
        Matcher second = KEY.matcher(b);
        return first.matches()
                && second.matches()
                && first.group(1).equals(second.group(1))
                && !kind(first).equals(kind(second));
    }

    private static String kind(Matcher key) {
        return key.group(2) == null ? "none" : key.group(2).equals(".sigma") ? "single" : "triple";
    }

    /** A parameter that the scenario lists without a jump has none. One that it does not list has the target's own. */
    static Jump read(SettingsReader settings, String parameter, Jump proposed) {
        String off = ParameterKeys.key(parameter, "jump");
        boolean triple = TRIPLE.stream()
                        .filter(field -> settings.has(key(parameter, field)))
                        .count()
                > 0;
        if (settings.has(key(parameter, "sigma"))) {
            if (triple)
                throw settings.error(key(parameter, "sigma"), "give either sigma, or sigma1, sigma2, mu, na and nb");
            return new Jump.Single(settings.number(key(parameter, "sigma"), SettingsReader.POSITIVE));
        }
        Jump jump;
        if (triple) {
            Settings defaults = of(parameter, proposed);
            double[] v = TRIPLE.stream()
                    .mapToDouble(field -> {
                        String key = key(parameter, field);
                        Range limits = field.startsWith("n") ? SettingsReader.PROBABILITY : SettingsReader.POSITIVE;
                        return defaults.value(key)
                                .map(value -> settings.number(key, (Double) value, limits))
                                .orElseGet(() -> settings.number(key, limits));
                    })
                    .toArray();
            jump = new Jump.Triple(v[0], v[1], v[2], v[3], v[4]);
        } else if (settings.has(off)) {
            if (settings.flag(off, false))
                throw settings.error(off, "must be a table, such as { sigma = 0.3 }, or false");
            jump = new Jump.None();
        } else {
            jump = settings.given().has(ParameterKeys.key(parameter, "name")) ? new Jump.None() : proposed;
        }
        of(parameter, jump).entries().forEach((key, entry) -> settings.use(key, entry.value()));
        return jump;
    }
}
