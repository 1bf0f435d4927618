package org.drexplorer.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.drexplorer.ui.view.Shared;

/** Asks the user for a file. Tests answer in place of the system's dialogs. */
@Shared
public interface FilePicker {
    /** Picks an existing file. */
    Optional<Path> open(String title);

    /** Picks a name to save under; the suggested name's ending is added if the user leaves it off. */
    Optional<Path> save(String title, String suggestedName);

    Optional<Path> folder(String title);

    /** Picks existing files; none if the user cancels. */
    default List<Path> openSeveral(String title) {
        return open(title).stream().toList();
    }
}
