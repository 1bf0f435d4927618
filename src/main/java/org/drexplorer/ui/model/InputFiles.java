package org.drexplorer.ui.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.drexplorer.io.Exports;
import org.drexplorer.study.Problem;
import org.drexplorer.study.Scenario;
import org.drexplorer.ui.view.Shared;

/** The files that the window has read what it shows from. */
@Shared
public final class InputFiles {
    /** The files that each problem was read from, apart from its data. */
    private final Map<Problem, List<Path>> ofProblem = new WeakHashMap<>();

    private final ObservableList<Path> chainFiles = FXCollections.observableArrayList();
    private String source = "";

    /** The files that the Posterior tab shows in place of the run; usually none. */
    public ObservableList<Path> chainFiles() {
        return chainFiles;
    }

    /** The preset, scenario file or run folder that the open problem came from or was saved to; empty for none. */
    public String source() {
        return source;
    }

    public void setSource(String from) {
        source = from;
    }

    /** Notes the files that a scenario was read from, which no export may then replace. */
    public void readFrom(Scenario opened, List<Path> files) {
        ofProblem.put(opened.problem(), files);
    }

    /** A scenario that was made by editing another comes from the same files. */
    void inherit(Scenario edited, Scenario original) {
        ofProblem.putIfAbsent(edited.problem(), ofProblem.getOrDefault(original.problem(), List.of()));
    }

    /** All the files that an export must not replace while a scenario is open. */
    List<Path> protectedFor(Scenario open) {
        List<Path> inputs = new ArrayList<>(chainFiles);
        inputs.addAll(Exports.inputsOf(open, ofProblem.getOrDefault(open.problem(), List.of())));
        return inputs;
    }
}
