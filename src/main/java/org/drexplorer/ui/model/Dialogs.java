package org.drexplorer.ui.model;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.concurrent.CancellationException;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.ModelUnavailable;
import org.drexplorer.common.SystemLacks;
import org.drexplorer.common.Version;
import org.drexplorer.io.FileTrouble;
import org.drexplorer.mcmc.DensityException;
import org.drexplorer.targets.outside.AllowedHosts;
import org.drexplorer.targets.outside.HostNotAllowed;
import org.drexplorer.ui.view.Shared;

/** Messages and questions. None of them blocks the JavaFX thread. */
@Shared
public final class Dialogs {
    private final Window owner;
    private boolean reporting;

    public Dialogs(Window owner) {
        this.owner = owner;
    }

    /** Whether a failure is the user's or the machine's doing, with a message that says all. */
    public static boolean isExpected(Throwable failure) {
        return failure instanceof BadInput
                || failure instanceof FileTrouble
                || failure instanceof DensityException
                || failure instanceof SystemLacks
                || failure instanceof ModelUnavailable;
    }

    /** Tells of a failure, from any thread. An unexpected one comes with details to copy. */
    public void report(Throwable failure) {
        report(failure, () -> {});
    }

    /** The same, but a host that is not allowed yet is asked about, and {@code again} runs if the user allows it. */
    public void report(Throwable failure, Runnable again) {
        if (failure instanceof CancellationException) return;
        Platform.runLater(() -> {
            if (!owner.isShowing()) return;
            if (failure instanceof HostNotAllowed refused)
                confirm(
                        "Contact " + refused.host() + "?",
                        "This model is on " + refused.host()
                                + ", which is not this machine. That host would see your address and every point that is tried. Allow it until you quit?",
                        "Allow",
                        () -> {
                            AllowedHosts.allow(refused.host());
                            again.run();
                        });
            else if (isExpected(failure))
                create("That did not work", paragraph(String.valueOf(failure.getMessage())), ButtonType.OK)
                        .show();
            else if (!reporting) reportUnexpected(failure);
        });
    }

    private void reportUnexpected(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        TextArea details = new TextArea("DR Explorer " + Version.NUMBER + ", Java " + Runtime.version() + ", "
                + System.getProperty("os.name") + "\n" + trace);
        details.setEditable(false);
        details.setId("errorDetails");
        details.setAccessibleText("Details of the error");
        Button copy = new Button("Copy details");
        copy.setOnAction(event -> copy(details.getText()));
        VBox content = new VBox(
                8,
                paragraph(
                        "Something went wrong inside DR Explorer. Your run is kept, and File > Save run still saves it."),
                details,
                copy);
        Dialog<ButtonType> dialog = create("Unexpected error", content, ButtonType.CLOSE);
        reporting = true;
        dialog.setOnHidden(event -> reporting = false);
        dialog.show();
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    /** Runs {@code action} if the user presses the button with this label. */
    public void confirm(String title, String question, String yes, Runnable action) {
        ask(title, question, yes, action, ButtonType.CANCEL, () -> {});
    }

    /** Runs one action or the other, by the button that is pressed. Where {@code no} is not Cancel, a third button runs neither, and the window stays usable. */
    public void ask(String title, String question, String yes, Runnable action, ButtonType no, Runnable refusal) {
        ButtonType go = new ButtonType(yes, ButtonBar.ButtonData.YES);
        Dialog<ButtonType> dialog = create(title, paragraph(question), go, no);
        if (!no.equals(ButtonType.CANCEL)) {
            dialog.getDialogPane().getButtonTypes().add(new ButtonType("Not now", ButtonBar.ButtonData.CANCEL_CLOSE));
            dialog.initModality(javafx.stage.Modality.NONE);
        }
        ((Button) dialog.getDialogPane().lookupButton(go)).setDefaultButton(false);
        dialog.setOnHidden(event -> {
            if (go.equals(dialog.getResult())) action.run();
            else if (no.equals(dialog.getResult())) refusal.run();
        });
        dialog.show();
    }

    public Dialog<ButtonType> create(String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().setAll(buttons);
        dialog.getDialogPane().setStyle(owner.getScene().getRoot().getStyle());
        return dialog;
    }

    public static Label paragraph(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setStyle("-fx-pref-width: 36em");
        return label;
    }
}
