package org.drexplorer.ui.tune;

import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.drexplorer.ui.control.SliderEntry;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.ProposalModel;
import org.drexplorer.ui.view.Shared;

/** Changes the 3-Gaussian jump that is being tuned, for the handles on the Tune tab's maps. */
@Shared
final class JumpEditor {
    private final CurrentRun currentRun;
    private final ProposalModel proposalModel;

    JumpEditor(CurrentRun currentRun, ProposalModel proposalModel) {
        this.currentRun = currentRun;
        this.proposalModel = proposalModel;
    }

    /** Why a view of the 3-Gaussian has nothing to show. */
    String noTriple() {
        return "This needs a 3-Gaussian jump"
                + (currentRun.tuning().rule().learns()
                        ? ", and the learned mixture makes no jumps. Choose another method"
                        : ". Give a parameter one")
                + " in the proposal panel.";
    }

    /** Sets Na and Nb of the parameter that is being tuned, from a handle on a map. */
    void dragWeights(double na, double nb) {
        proposalModel
                .tunedParameter()
                .ifPresent(i ->
                        proposalModel.retune(weights(i, SliderEntry.roundWeight(na), SliderEntry.roundWeight(nb))));
    }

    /** Nb is left alone if the method has no use for it. */
    Settings weights(int parameter, double na, double nb) {
        String name = currentRun.model().jumping().get(parameter).name();
        return currentRun.tuning().rule().uses("nb")
                ? JumpKeys.weights(name, na, nb)
                : Settings.of(JumpKeys.key(name, "na"), na);
    }

    static Settings draggedStages(double stages) {
        return Settings.of(
                Tuning.STAGES, (long) new Range(1, Tuning.MAX_STAGES).clamp(Numbers.round(Math.rint(stages), 2)));
    }
}
