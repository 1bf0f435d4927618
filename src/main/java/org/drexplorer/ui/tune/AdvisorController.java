package org.drexplorer.ui.tune;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.concurrent.Worker;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.tuning.ProfileFigure;
import org.drexplorer.io.Lesson;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.AdvisedPayoff;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Scan;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Variable;
import org.drexplorer.tuning.Advice;
import org.drexplorer.tuning.ModeSpacing;
import org.drexplorer.ui.model.BackgroundValue;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.model.ModeSearches;
import org.drexplorer.ui.model.ProposalModel;
import org.drexplorer.ui.model.Work;
import org.drexplorer.ui.view.View;

/** The advisor: σ₁, σ₂ and μ from the target, and Na and Nb by the paper's recipe. */
final class AdvisorController implements View {
    /** The two highest modes along a parameter, if it has two. */
    private record Reading(Optional<ModeSpacing> spacing) {}

    private record ScanTarget(Model model, int parameter) implements Work<Reading> {
        @Override
        public void run(Consumer<Reading> publish) {
            Scan scan = ProfileFigure.scan(model, parameter);
            publish.accept(new Reading(ModeSpacing.read(scan.range(), scan.values())));
        }
    }

    private final CurrentRun currentRun;
    private final ProposalModel proposalModel;
    private final ModeSearches searches;
    private final LossMaps losses;
    private final JumpEditor jumpEditor;
    private final Jobs jobs;

    private final BackgroundValue<Reading> reading;

    private Settings changes = Settings.EMPTY;
    private boolean readingWanted;

    @FXML
    private Button suggest;

    @FXML
    private Button adopt;

    @FXML
    private Label advice;

    AdvisorController(
            CurrentRun currentRun,
            ProposalModel proposalModel,
            ModeSearches searches,
            LossMaps losses,
            JumpEditor jumpEditor,
            BackgroundWork background,
            Jobs jobs) {
        this.currentRun = currentRun;
        this.proposalModel = proposalModel;
        this.searches = searches;
        this.losses = losses;
        this.jumpEditor = jumpEditor;
        this.jobs = jobs;

        reading = background.perProblem();
    }

    @FXML
    void initialize() {

        String introduction = advice.getText();
        Runnable forget = () -> {
            reading.clear();

            offer(introduction, Optional.empty(), Settings.EMPTY);
        };
        currentRun.onNewProblem(forget);
        proposalModel.parameter().addListener((property, before, now) -> forget.run());
    }

    @Override
    public void act(Lesson.Action action) {
        if (action == Lesson.Action.READ_TARGET) read();
        if (action == Lesson.Action.ADVISE) suggest();
    }

    @FXML
    void read() {
        readingWanted = true;
        offer("Scanning the target…", Optional.empty(), Settings.EMPTY);
    }

    @FXML
    void suggest() {
        if (proposalModel.tunedParameter().isEmpty()) {
            offer(jumpEditor.noTriple(), Optional.empty(), Settings.EMPTY);
            return;
        }
        Jump.Triple jump = proposalModel.tunedJump().orElseThrow();
        Scenario scenario = currentRun.scenario().get().tunedTo(currentRun.tuning());
        Optional<KnownModes> known = searches.modes();
        double tolerance = losses.tolerance();
        String name = scenario.model()
                .jumping()
                .get(proposalModel.tunedParameter().getAsInt())
                .name();
        Worker<?> search = jobs.run(
                "Searching for Na and Nb",
                progress -> {
                    Advice found = Advice.of(jump, scenario.tuning().stages(), tolerance, progress);
                    return Map.entry(
                            found,
                            found.setting()
                                    .map(setting -> figures(setting, name, scenario, known))
                                    .orElse(""));
                },
                result -> {
                    if (!scenario.model().equals(currentRun.model())) return;
                    Optional<Jump.Triple> advised = result.getKey().setting().map(Advice.Setting::jump);
                    offer(
                            String.join("\n\n", result.getKey().steps()) + result.getValue(),
                            advised,
                            advised.map(triple -> JumpKeys.of(name, triple)).orElse(Settings.EMPTY));
                });
        suggest.disableProperty().bind(search.runningProperty());
    }

    /** The losses and the payoff of an advised setting, as a paragraph. This takes a second. */
    private static String figures(Advice.Setting setting, String name, Scenario scenario, Optional<KnownModes> known) {
        String losses = "\n\nAP loss " + setting.losses().measured().text() + ", CPE loss "
                + setting.losses().cpe().text() + ". ";
        if (scenario.model().isCostly()) return losses + "The payoff map measures it on this target.";
        KnownModes modes = known.orElseGet(() -> KnownModes.of(scenario));
        Tuning advised = scenario.tuning().with(JumpKeys.of(name, setting.jump()), scenario.model());
        return losses
                + (modes.hasChoice()
                        ? AdvisedPayoff.of(modes, advised).text("On this target") + " The payoff map shows the best."
                        : modes.describe());
    }

    @FXML
    void adopt() {
        proposalModel.retune(changes);
        offer(advice.getText(), Optional.empty(), Settings.EMPTY);
    }

    private void offer(String text, Optional<Jump.Triple> jump, Settings keys) {
        advice.setText(text);

        changes = keys;
        adopt.setDisable(jump.isEmpty());
    }

    private void offerReading(Reading found, Variable variable, Jump now) {
        found.spacing()
                .ifPresentOrElse(
                        modes -> {
                            Jump.Triple jump = new Jump.Triple(
                                    modes.sigma1(),
                                    modes.sigma2(),
                                    modes.mu(),
                                    now instanceof Jump.Triple t ? t.na() : 0.15,
                                    now instanceof Jump.Triple t ? t.nb() : 0.95);
                            offer(
                                    "Along " + variable.name() + ", the second highest mode lies μ = "
                                            + Numbers.pretty(jump.mu(), 9)
                                            + " from the highest.\n\nTheir half-widths, where the log density has fallen by 2, give σ₁ = "
                                            + Numbers.pretty(jump.sigma1(), 3) + " and σ₂ = "
                                            + Numbers.pretty(jump.sigma2(), 3) + ".",
                                    Optional.of(jump),
                                    JumpKeys.of(variable.name(), jump));
                        },
                        () -> offer(
                                "Along " + variable.name()
                                        + " the target has a single mode, so there is no distance for a big jump to cover.",
                                Optional.empty(),
                                Settings.EMPTY));
    }

    @Override
    public void refresh(Snapshot run) {
        if (!readingWanted) return;
        int index = proposalModel.parameter().get();
        reading.request(new ScanTarget(run.model(), index));
        reading.value().ifPresent(found -> {
            offerReading(
                    found,
                    run.model().jumping().get(index),
                    currentRun.tuning().jumps().get(index));
            readingWanted = false;
        });
    }
}
