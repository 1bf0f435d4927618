package org.drexplorer.ui.proposal;

import java.util.List;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.chain.ProposalPlot;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Settings;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.session.Session;

/** The plot of q_a and q_b of the parameter on show, whose handles retune the sampler. */
public final class ProposalHandles {
    private ProposalHandles() {}

    public static void attach(Session session, FigureView view) {
        view.attach(session);
        view.gestures().setOnDrag((handle, x, y) -> {
            int index = session.parameter().get();
            if (session.tuning().jumps().get(index) instanceof Jump.Moving moving)
                session.retune(Settings.of(
                        JumpKeys.key(session.model().variables().get(index).name(), handle),
                        ProposalPlot.dragged(moving, handle, x, y)));
        });
    }

    public static void show(Session session, FigureView view) {
        int index = session.parameter().get();
        Model model = session.model();
        Tuning tuning = session.tuning();
        view.show(
                List.of(model, tuning, index),
                () -> ProposalPlot.of(model, tuning, index),
                () -> Recipe.of("window-proposal").with(Viewpoint.PARAMETER, index));
    }
}
