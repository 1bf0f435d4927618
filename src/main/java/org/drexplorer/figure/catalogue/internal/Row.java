package org.drexplorer.figure.catalogue.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One row of {@link NamedPlot}, filled in column by column.
 *
 * @param title a few words, for the gallery and the caption
 * @param label its short name in the window, or empty if it has no pane there
 * @param lessonName the name by which a lesson asks for that pane, or empty
 */
record Row(String title, String label, String lessonName, List<Form> forms) {
    static final String USUAL_PRESET = "lisa";

    static Row titled(String title) {
        return new Row(title, "", "", List.of());
    }

    /** Puts it in the gallery, with its height over its width across two columns and in one. */
    Row printed(String name, double wide, double narrow, Form.Maker maker, Trait... traits) {
        return printed(name, wide, narrow, USUAL_PRESET, maker, traits);
    }

    Row printed(String name, double wide, double narrow, String preset, Form.Maker maker, Trait... traits) {
        return with(new Form.Printed(name, wide, narrow, preset, maker, Set.of(traits)));
    }

    /** Lets {@code figure --from} draw again what the window exported. */
    Row redrawn(String name, Form.Maker maker, Trait... traits) {
        return with(new Form.Redrawn(name, maker, Set.of(traits)));
    }

    Row pane(String shortName) {
        return pane(shortName, "");
    }

    Row pane(String shortName, String inLessons) {
        return new Row(title, shortName, inLessons, forms);
    }

    private Row with(Form form) {
        return new Row(
                title,
                label,
                lessonName,
                Stream.concat(forms.stream(), Stream.of(form)).toList());
    }
}
