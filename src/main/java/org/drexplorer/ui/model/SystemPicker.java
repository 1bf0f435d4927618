package org.drexplorer.ui.model;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's own file dialogs, which open in the folder that was last used. */
public record SystemPicker(Window owner) implements FilePicker {
    @Override
    public Optional<Path> open(String title) {
        return remembered(chooser(title).showOpenDialog(owner));
    }

    @Override
    public List<Path> openSeveral(String title) {
        return Objects.requireNonNullElse(chooser(title).showOpenMultipleDialog(owner), List.<File>of()).stream()
                .flatMap(file -> remembered(file).stream())
                .toList();
    }

    @Override
    public Optional<Path> save(String title, String suggestedName) {
        FileChooser chooser = chooser(title);
        chooser.setInitialFileName(suggestedName);
        String ending = suggestedName.substring(Math.max(0, suggestedName.lastIndexOf('.')));
        return remembered(chooser.showSaveDialog(owner)).map(file -> {
            Path ended = file.resolveSibling(file.getFileName() + ending);
            // The dialog asked about replacing the name as typed, not this one.
            return file.getFileName().toString().contains(".") || !ending.startsWith(".") || Files.exists(ended)
                    ? file
                    : ended;
        });
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(lastFolder());
        return remembered(chooser.showDialog(owner));
    }

    private static FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(lastFolder());
        return chooser;
    }

    private static File lastFolder() {
        File last = new File(UserPreferences.text("folder"));
        return last.isDirectory() ? last : new File("").getAbsoluteFile();
    }

    private static Optional<Path> remembered(@Nullable File file) {
        if (file != null) UserPreferences.put("folder", Objects.requireNonNullElse(file.getParent(), ""));
        return Optional.ofNullable(file).map(File::toPath);
    }
}
