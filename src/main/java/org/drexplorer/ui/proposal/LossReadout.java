package org.drexplorer.ui.proposal;

import java.util.OptionalInt;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.mcmc.Centre;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.Tuning;
import org.drexplorer.tuning.Losses;
import org.drexplorer.ui.model.BackgroundValue;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.FirstPicture;
import org.drexplorer.ui.model.Work;
import org.drexplorer.ui.view.Controls;

/** The expected loss of the present setting, in the proposal panel, with a warning where it is too large. */
final class LossReadout {
    /** Below this level acceptance, a later stage is almost never accepted. */
    private static final double LOWEST_USEFUL = 0.003;

    private record Simulate(Jump.Triple jump, int stages, FirstPicture firstPicture) implements Work<Losses> {
        @Override
        public void run(Consumer<Losses> publish) {
            firstPicture.await();
            publish.accept(Losses.quick(jump, stages));
        }
    }

    private final FirstPicture firstPicture;
    private final Label loss;
    private final Label warning;
    private final BackgroundValue<Losses> losses;

    LossReadout(BackgroundWork background, Label loss, Label warning) {
        this.loss = loss;
        firstPicture = background.firstPicture();
        this.warning = warning;
        losses = background.perWindow();
    }

    void refresh(Tuning tuning, OptionalInt parameter) {

        if (tuning.rule().learns()) {
            show("", "");
            return;
        }
        if (parameter.isEmpty() || !tuning.rule().uses("nb")) {
            show(
                    "The paper's losses apply only to later stages with a 3-Gaussian proposal, which this setting does not have.",
                    "");
            return;
        }
        Jump.Triple jump = (Jump.Triple) tuning.jumps().get(parameter.getAsInt());
        if (!Losses.supports(jump)) {
            show(Losses.UNSUPPORTED + ".", "");
            return;
        }
        losses.request(new Simulate(jump, tuning.stages(), firstPicture));
        losses.value()
                .ifPresent(found -> show(
                        "Expected loss" + (tuning.centre() == Centre.MEAN ? "" : ", for the mean") + ":\nAP "
                                + rough(found.measured()) + ", CPE " + rough(found.cpe()) + "\nLevel acceptance "
                                + Numbers.fixed(100 * found.levelAcceptance().value(), 1) + "%"
                                + (Losses.ruledByRarePaths(jump)
                                        ? "\nFor modes this narrow, go by the level acceptance."
                                        : ""),
                        found.levelAcceptance().value() >= LOWEST_USEFUL
                                ? ""
                                : "Stages after the first will almost never be accepted. "
                                        + (found.cpe().value()
                                                        < found.measured().value()
                                                ? "Raise Nb, or widen σ₁."
                                                : jump.nb() == 1
                                                        ? "Move Na away from 0 and Nb away from 1."
                                                        : "Bring Na closer to Nb.")));
    }

    private static String rough(Estimate estimate) {
        return Math.abs(estimate.value()) < 1
                ? Numbers.fixed(estimate.value(), 1)
                : Numbers.pretty(estimate.value(), 2);
    }

    private void show(String expected, String caution) {
        Controls.showText(loss, expected);
        Controls.showText(warning, caution);
    }
}
