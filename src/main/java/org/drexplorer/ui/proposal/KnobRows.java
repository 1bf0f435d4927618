package org.drexplorer.ui.proposal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.drexplorer.figure.Axis;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.drexplorer.ui.control.SliderEntry;
import org.drexplorer.ui.session.Session;

/** A column of sliders that retune the sampler, and follow its tuning. */
public final class KnobRows {
    private final Session session;
    private final VBox box;
    private final boolean inLesson;
    private final Map<String, SliderEntry> entries = new LinkedHashMap<>();

    public KnobRows(Session session, VBox box, boolean inLesson) {
        this.session = session;
        this.box = box;
        this.inLesson = inLesson;
    }

    /** Makes the sliders afresh next time, with travels that suit the values then. */
    public void forget() {
        entries.clear();
    }

    /** Shows the sliders of these scenario keys, as far as the present tuning has them. */
    public void showKeys(List<String> keys) {
        List<Axis> all = IntStream.range(0, session.tuning().jumps().size())
                .boxed()
                .flatMap(i -> Knobs.of(session.model(), session.tuning(), i).stream())
                .toList();
        show(keys.stream()
                .flatMap(key ->
                        all.stream().filter(knob -> knob.key().equals(key)).limit(1))
                .toList());
    }

    void show(List<Axis> knobs) {
        if (!knobs.stream().map(Axis::key).toList().equals(List.copyOf(entries.keySet())) || knobs.isEmpty()) {
            entries.clear();
            for (Axis knob : knobs) {
                String id = (inLesson ? "lesson_" : "")
                        + knob.key().replaceFirst("^[^.]*\\.", "").replace(".jump.", "_");
                SliderEntry entry = new SliderEntry(
                        id,
                        knob,
                        knob.key().equals(Tuning.STAGES),
                        text -> session.retune(Settings.of(knob.key(), text)));
                entry.setWords(Knobs.inBrief(knob.key()), inLesson);
                entries.put(knob.key(), entry);
            }
            box.getChildren().setAll(entries.values());
        }
        entries.forEach((key, entry) ->
                entry.show(((Number) session.tuning().settings().value(key).orElseThrow()).doubleValue()));
    }

    public Optional<Node> slider(String key) {
        return Optional.ofNullable(entries.get(key));
    }
}
