package org.drexplorer.ui.control;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.concurrent.Worker;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.drexplorer.common.Progress;
import org.drexplorer.targets.outside.HostNotAllowed;
import org.drexplorer.ui.model.Dialogs;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.view.Shared;

/** A dialog whose answer is worked out in the background. If it is refused, the dialog stays open and says why. */
@Shared
public final class FormDialog {
    private final Jobs jobs;
    private final Dialogs dialogs;

    FormDialog(Jobs jobs, Dialogs dialogs) {
        this.jobs = jobs;
        this.dialogs = dialogs;
    }

    /**
     * Shows the dialog.
     *
     * @param read reads the controls on the JavaFX thread, and returns the work to do with their values
     */
    public <T> void show(String title, Node content, String verb, Supplier<Supplier<T>> read, Consumer<T> done) {
        Label problem = Dialogs.paragraph("");
        problem.setId("formProblem");
        problem.getStyleClass().add("problem");
        problem.setMaxWidth(Double.MAX_VALUE);
        problem.setStyle(problem.getStyle() + "; -fx-min-height: 2.8em");
        VBox.setVgrow(content, Priority.ALWAYS);
        ButtonType apply = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialogs.create(title, new VBox(8, content, problem), apply, ButtonType.CANCEL);
        Node button = dialog.getDialogPane().lookupButton(apply);
        button.setId("formApply");
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            Worker<T> task = jobs.run(
                    title,
                    progressIgnoring(read.get()),
                    result -> {
                        dialog.close();
                        done.accept(result);
                    },
                    failure -> {
                        if (failure instanceof HostNotAllowed) dialogs.report(failure, ((Button) button)::fire);
                        else if (Dialogs.isExpected(failure)) problem.setText(failure.getMessage());
                        else dialogs.report(failure);
                    });
            button.disableProperty().bind(task.runningProperty());
            dialog.setOnHidden(hidden -> task.cancel());
        });
        dialog.show();
    }

    private static <T> Function<Progress, T> progressIgnoring(Supplier<T> work) {
        return progress -> work.get();
    }
}
