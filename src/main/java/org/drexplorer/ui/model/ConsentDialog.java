package org.drexplorer.ui.model;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import org.drexplorer.io.scenario.Consent;

/** Puts a file's question to the user, while the background thread that reads the file waits. */
public final class ConsentDialog implements Consent {
    private final Dialogs dialogs;

    public ConsentDialog(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    @Override
    public boolean isGiven(String title, String question, String yes) {
        CompletableFuture<Boolean> answer = new CompletableFuture<>();
        Platform.runLater(() -> {
            try {
                dialogs.ask(
                        title,
                        question,
                        yes,
                        () -> answer.complete(true),
                        ButtonType.CANCEL,
                        () -> answer.complete(false));
            } catch (RuntimeException e) {
                answer.completeExceptionally(e);
            }
        });
        try {
            return answer.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } catch (ExecutionException e) {
            throw new IllegalStateException("the question could not be shown", e);
        }
    }
}
