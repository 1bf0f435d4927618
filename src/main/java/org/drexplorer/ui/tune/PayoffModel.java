package org.drexplorer.ui.tune;

import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import org.drexplorer.common.Activity;
import org.drexplorer.figure.tuning.NaPayoff;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.ChainCheck;
import org.drexplorer.study.payoff.Counted;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.PayoffMap;
import org.drexplorer.study.payoff.PayoffReading;
import org.drexplorer.study.payoff.StageCurve;
import org.drexplorer.study.payoff.internal.Plan;
import org.drexplorer.targets.Settings;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Measurement;
import org.drexplorer.ui.model.ModeSearches;
import org.drexplorer.ui.model.Uncompared;
import org.drexplorer.ui.view.Shared;
import org.jspecify.annotations.Nullable;

/** The payoff map and the stage curve of the present tuning, and what they say. Asking for one starts its measurement. */
@Shared
final class PayoffModel {
    /** A measurement, and whether it is of the present settings or of earlier ones. */
    record Newest<T>(T value, boolean current) {
        Optional<T> ifCurrent() {
            return current ? Optional.of(value) : Optional.empty();
        }
    }

    /** What a sentence was written from. */
    private record Read(PayoffMap map, StageCurve curve, Counted counted, Optional<ChainCheck> check) {}

    private final CurrentRun currentRun;
    private final ModeSearches searches;
    private final CostChoice cost;
    private final Measurement<PayoffMap> maps;
    private final Measurement<StageCurve> curves;
    private final BestCheck check;
    private @Nullable Read read;
    private String reading = "";

    PayoffModel(CurrentRun currentRun, ModeSearches searches, CostChoice cost, BackgroundWork background) {
        this.currentRun = currentRun;
        this.searches = searches;
        this.cost = cost;
        maps = background.measurement(Activity.PAYOFF);
        curves = background.measurement(Activity.PAYOFF);
        check = new BestCheck(background);
    }

    Node newCostControl() {
        return cost.newControl("payoffCost");
    }

    /** The modes, if there are several. */
    Optional<KnownModes> modes() {
        return searches.modes().filter(KnownModes::hasChoice);
    }

    String whyNoModes() {
        return searches.modes().map(KnownModes::describe).orElseGet(searches::placeholder);
    }

    Optional<Newest<StageCurve>> curve(KnownModes modes) {
        Tuning tuning = currentRun.tuning();
        return curves.of(new PayoffPlots.MeasureCurve(
                        modes, Plan.ofExcursion(tuning), new Uncompared<>(tuning), cost.get()))
                .map(curve -> new Newest<>(
                        curve,
                        curve.cost().equals(cost.get())
                                && Plan.ofExcursion(curve.tuning()).equals(Plan.ofExcursion(tuning))));
    }

    Optional<Newest<PayoffMap>> map(KnownModes modes, int parameter) {
        Tuning tuning = currentRun.tuning();
        return maps.of(new PayoffPlots.MeasureMap(
                        modes, behindMap(tuning, parameter), new Uncompared<>(tuning), parameter, cost.get()))
                .map(map -> new Newest<>(
                        map,
                        map.cost().equals(cost.get())
                                && behindMap(map.tuning(), parameter).equals(behindMap(tuning, parameter))));
    }

    private Map<String, Settings.Entry> behindMap(Tuning tuning, int parameter) {
        String name = currentRun.model().jumping().get(parameter).name();
        return Plan.ofExcursion(tuning, JumpKeys.key(name, "na"), JumpKeys.key(name, "nb"));
    }

    String curvePlaceholder() {
        return curves.placeholder("Measuring…");
    }

    String mapPlaceholder() {
        return maps.placeholder("Measuring…");
    }

    /** The sentence on the present tuning's map and curve. The last one stands while only the curve is behind. */
    String reading(KnownModes modes, Optional<PayoffMap> map, Optional<StageCurve> curve, Counted counted) {
        Tuning tuning = currentRun.tuning();
        if (map.isEmpty()) {
            check.cancel();
            read = null;
            reading = maps.placeholder("Measuring these settings…");
            return reading;
        }
        Optional<ChainCheck> checked = check.of(modes, tuning, map.get(), counted);
        if (curve.isEmpty() || new Read(map.get(), curve.get(), counted, checked).equals(read)) return reading;
        read = new Read(map.get(), curve.get(), counted, checked);
        double na = ((Jump.Triple) tuning.jumps().get(map.get().parameter())).na();
        reading = (tuning.rule().uses("nb")
                        ? PayoffReading.of(modes, map.get(), curve.get(), counted, checked)
                        : NaPayoff.reading(modes, map.get(), counted, na)
                                + checked.map(found -> " " + found.text()).orElse(""))
                + (tuning.rule().isExact() ? "" : " This is measured with Eq. 4, not with the naive retry.");
        return reading;
    }

    void stopMap() {
        maps.cancel();
        check.cancel();
    }

    void stop() {
        stopMap();
        curves.cancel();
        if (currentRun.model().isSlow()) searches.cancelModes();
    }
}
