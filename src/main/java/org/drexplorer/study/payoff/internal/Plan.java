package org.drexplorer.study.payoff.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Proposal;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.learn.LearnedKeys;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Settings;

/**
 * The settings that one pool of excursions serves: any of some values of Na, and any number of stages up to a horizon.
 *
 * @param parameter whose Na is varied; empty if the tuning has no Na and Nb
 * @param nas the values of Na for which the tables are built, rising; between them the shares are interpolated
 */
public record Plan(Tuning tuning, OptionalInt parameter, double[] nas, int horizon) {
    /** Once the kind of first jump is given, Na acts only through Eq. 4, and smoothly in its logit. */
    private static final double[] NAS = {1e-4, 0.003, 0.02, 0.08, 0.25, 0.5, 0.75, 0.92, 0.98, 0.997, 0.9999};

    private static final int SHORTEST_HORIZON = 30;

    /** With more stages than this, looking beyond them is costly. */
    private static final int LONG = 300;

    /** For this very setting, and no other. */
    public static Plan only(Tuning tuning, OptionalInt wanted) {
        OptionalInt parameter = weighted(tuning, wanted);
        return new Plan(tuning, parameter, new double[] {naOf(tuning, parameter)}, tuning.mostStages());
    }

    /** For this setting with any Na, and with fewer stages or somewhat more. */
    public static Plan around(Tuning tuning, OptionalInt wanted) {
        OptionalInt parameter = weighted(tuning, wanted);
        if (parameter.isEmpty()) return only(tuning, wanted);
        double[] nas = DoubleStream.concat(Arrays.stream(NAS), DoubleStream.of(naOf(tuning, parameter)))
                .distinct()
                .sorted()
                .toArray();
        int horizon = (int) Numbers.round(tuning.stages() * (tuning.stages() <= LONG ? 4.0 : 2.0), 2);
        return new Plan(tuning, parameter, nas, Math.min(Tuning.MAX_STAGES, Math.max(SHORTEST_HORIZON, horizon)));
    }

    /** The wanted parameter if it has a 3-Gaussian jump, or else the first that has one; none if the method has no Nb. */
    public static OptionalInt weighted(Tuning tuning, OptionalInt wanted) {
        if (!tuning.rule().uses("nb")) return OptionalInt.empty();
        return wanted.isPresent() && tuning.jumps().get(wanted.getAsInt()) instanceof Jump.Triple
                ? wanted
                : tuning.tripleIndex();
    }

    private static double naOf(Tuning tuning, OptionalInt parameter) {
        return parameter.isPresent() ? ((Jump.Triple) tuning.jumps().get(parameter.getAsInt())).na() : 0;
    }

    /** The Na of a tuning, for the parameter that is varied here. */
    public double na(Tuning of) {
        return naOf(of, parameter);
    }

    /** The 3-Gaussian of a tuning, for the parameter that is varied here. There must be one. */
    public Jump.Triple triple(Tuning of) {
        return (Jump.Triple) of.jumps().get(parameter.getAsInt());
    }

    /** The scenario key of a setting of that 3-Gaussian, such as "na". */
    public String key(Model model, String setting) {
        return JumpKeys.key(model.jumping().get(parameter.getAsInt()).name(), setting);
    }

    Plan withNb(double nb, Model model) {
        return new Plan(tuning.with(Settings.of(key(model, "nb"), nb), model), parameter, nas, horizon);
    }

    Proposal proposal(double na, Model model) {
        return (parameter.isEmpty() ? tuning : tuning.with(Settings.of(key(model, "na"), na), model)).proposal();
    }

    /** Whether its pool gives the outcomes of another tuning without a new evaluation. */
    public boolean serves(Tuning other, Model model) {
        return servesButFor(other, model);
    }

    /** The same, if these settings of the 3-Gaussian were left as they are here. */
    public boolean servesButFor(Tuning other, Model model, String... settings) {
        if (parameter.isEmpty()) return ofExcursion(tuning).equals(ofExcursion(other));
        String[] free = Stream.concat(
                        Stream.of(Tuning.STAGES),
                        Stream.concat(Stream.of("na"), Stream.of(settings)).map(setting -> key(model, setting)))
                .toArray(String[]::new);
        return ofExcursion(tuning, free).equals(ofExcursion(other, free))
                && other.stages() <= horizon
                && Range.of(nas).contains(na(other));
    }

    /** The settings that an excursion depends on: all but how often one is made, and a mixture that it does not use. */
    public static Map<String, Settings.Entry> ofExcursion(Tuning tuning, String... leftOut) {
        return tuning.settings()
                .without(key -> key.endsWith(".probability")
                        || (LearnedKeys.owns(key) && !tuning.rule().learns())
                        || List.of(leftOut).contains(key))
                .entries();
    }

    /** The numbers of stages for which sums are kept: this tuning's, and every one of two digits. */
    int[] lengths() {
        IntStream round = IntStream.iterate(
                1, n -> n < horizon, n -> n + (n < 100 ? 1 : n < 1000 ? 10 : n < 10_000 ? 100 : 1000));
        return IntStream.concat(nas.length == 1 ? IntStream.empty() : round, IntStream.of(tuning.mostStages(), horizon))
                .distinct()
                .sorted()
                .toArray();
    }
}
