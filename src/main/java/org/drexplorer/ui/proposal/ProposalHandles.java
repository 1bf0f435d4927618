package org.drexplorer.ui.proposal;

import org.drexplorer.figure.Figure;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.catalogue.internal.NamedPlot;
import org.drexplorer.figure.chain.ProposalPlot;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Settings;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.ProposalModel;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.PlotContent;
import org.drexplorer.ui.plot.Plots;
import org.drexplorer.ui.view.Shared;

/** The plot of q_a and q_b of the parameter on show, whose handles retune the sampler. */
@Shared
public final class ProposalHandles {
    private record Densities(Model model, Tuning tuning, int parameter) implements PlotContent {
        @Override
        public Figure figure() {
            return ProposalPlot.of(model, tuning, parameter);
        }

        @Override
        public Recipe recipe() {
            return NamedPlot.PROPOSAL.inWindow().with(Viewpoint.PARAMETER, parameter);
        }
    }

    private final CurrentRun currentRun;
    private final ProposalModel proposalModel;
    private final Plots plots;

    ProposalHandles(CurrentRun currentRun, ProposalModel proposalModel, Plots plots) {
        this.currentRun = currentRun;
        this.proposalModel = proposalModel;
        this.plots = plots;
    }

    public void attach(FigureView view) {
        view.attach(plots);
        view.gestures().setOnDrag((handle, x, y) -> {
            int index = proposalModel.parameter().get();
            if (currentRun.tuning().jumps().get(index) instanceof Jump.Moving moving)
                proposalModel.retune(Settings.of(
                        JumpKeys.key(currentRun.model().jumping().get(index).name(), handle),
                        ProposalPlot.dragged(moving, handle, x, y)));
        });
    }

    public void show(FigureView view) {
        view.show(new Densities(
                currentRun.model(),
                currentRun.tuning(),
                proposalModel.parameter().get()));
    }
}
