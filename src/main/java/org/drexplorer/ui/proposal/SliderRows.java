package org.drexplorer.ui.proposal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.drexplorer.figure.Axis;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.drexplorer.ui.control.SliderEntry;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.ProposalModel;

/** A column of sliders that retune the sampler, and follow its tuning. */
public final class SliderRows {
    private final CurrentRun currentRun;
    private final ProposalModel proposalModel;
    private final VBox box;
    private final boolean inLesson;
    private final Map<String, SliderEntry> entries = new LinkedHashMap<>();

    public SliderRows(CurrentRun currentRun, ProposalModel proposalModel, VBox box, boolean inLesson) {
        this.currentRun = currentRun;
        this.proposalModel = proposalModel;
        this.box = box;
        this.inLesson = inLesson;
        box.addEventHandler(MouseEvent.MOUSE_EXITED, event -> {
            if (!entries.isEmpty()) showKeys(List.copyOf(entries.keySet()));
        });
    }

    /** Makes the sliders afresh next time, with ranges that suit the values then. */
    public void forget() {
        entries.clear();
    }

    /** Shows the sliders of these scenario keys, as far as the present tuning has them. */
    public void showKeys(List<String> keys) {
        List<Axis> all = IntStream.range(0, currentRun.tuning().jumps().size())
                .boxed()
                .flatMap(i -> ProposalSliders.of(currentRun.model(), currentRun.tuning(), i).stream())
                .toList();
        show(keys.stream()
                .flatMap(key ->
                        all.stream().filter(axis -> axis.key().equals(key)).limit(1))
                .toList());
    }

    void show(List<Axis> sliders) {
        if (!sliders.stream().map(Axis::key).toList().equals(List.copyOf(entries.keySet())) || sliders.isEmpty()) {
            entries.clear();
            for (Axis axis : sliders) {
                String id = (inLesson ? "lesson_" : "")
                        + axis.key().replaceFirst("^[^.]*\\.", "").replace(".jump.", "_");
                SliderEntry entry = new SliderEntry(
                        id,
                        axis,
                        axis.key().equals(Tuning.STAGES),
                        text -> proposalModel.retune(Settings.of(axis.key(), text)));
                entry.setWords(ProposalSliders.inBrief(axis.key()), inLesson);
                entries.put(axis.key(), entry);
            }
            box.getChildren().setAll(entries.values());
        }
        for (Axis axis : sliders) {
            double value =
                    ((Number) currentRun.tuning().settings().value(axis.key()).orElseThrow()).doubleValue();
            SliderEntry entry = Objects.requireNonNull(entries.get(axis.key()));
            if (!proposalModel.isDragging()) entry.refit(axis, value);
            entry.show(value);
        }
    }

    public Optional<Node> slider(String key) {
        return Optional.ofNullable(entries.get(key));
    }
}
