package org.drexplorer.ui.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.drexplorer.io.Lesson;
import org.drexplorer.io.Opening;
import org.drexplorer.io.Preset;
import org.drexplorer.ui.model.UserPreferences;

/**
 * What was open when the window last closed.
 *
 * @param source a preset's name or an absolute path; empty for none
 * @param lesson the number of the built-in lesson that was open; 0 for none
 */
public record LastOpened(String source, String tab, int lesson) {
    static final LastOpened NONE = new LastOpened("", "", 0);

    public static LastOpened load() {
        return new LastOpened(
                UserPreferences.text("source"), UserPreferences.text("tab"), (int) UserPreferences.number("lesson", 0));
    }

    void save() {
        UserPreferences.put(
                "source",
                source.isEmpty() || Preset.named(source).isPresent()
                        ? source
                        : Path.of(source.replace('\\', '/')).toAbsolutePath());
        UserPreferences.put("tab", tab);
        UserPreferences.put("lesson", lesson);
    }

    public boolean isNone() {
        return source.isEmpty() && lesson == 0;
    }

    /** Empty if it is gone, or cannot be opened without asking. This is for a thread other than JavaFX's. */
    public Optional<Opening.Start> read() {
        if (lesson < 1 || lesson > Lesson.BUILT_IN.size())
            return source.isEmpty() ? Optional.empty() : Opening.unasked(source);
        Lesson loaded = Lesson.builtIn(Lesson.BUILT_IN.get(lesson - 1));
        return Optional.of(
                new Opening.Start(loaded.scenario(), null, new Opening(List.of(), false, Optional.of(loaded))));
    }
}
