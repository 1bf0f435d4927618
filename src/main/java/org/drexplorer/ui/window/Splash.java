package org.drexplorer.ui.window;

import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.drexplorer.io.Resources;
import org.drexplorer.ui.model.UserPreferences;

/** What the window shows until its scenario is worked out. It has no control and no style sheet, so it costs little. */
public final class Splash {
    private Splash() {}

    /** Shows a stage at the size that the explorer will have. */
    public static void show(Stage stage) {
        boolean dark = UserPreferences.text("dark").equals("true");
        Image icon = new Image(Resources.url("icon/icon.png").toExternalForm(), 128, 128, true, false);
        ImageView picture = new ImageView(icon);

        javafx.scene.text.Text words = new javafx.scene.text.Text("Starting DR Explorer…");
        words.setFont(javafx.scene.text.Font.font(20));
        words.setFill(javafx.scene.paint.Color.web(dark ? "#c9d1d9" : "#24292f"));
        VBox box = new VBox(18, picture, words);
        box.setAlignment(javafx.geometry.Pos.CENTER);
        box.setBackground(javafx.scene.layout.Background.EMPTY);
        stage.setScene(new Scene(box, javafx.scene.paint.Color.web(dark ? "#0d1117" : "#ffffff")));
        stage.setTitle("DR Explorer");
        stage.getIcons().setAll(icon);
        MainWindow.size(stage);
        stage.show();
    }
}
