package org.drexplorer.ui.learn;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.drexplorer.io.Lesson;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.lesson.Experiment;
import org.drexplorer.targets.MovableModes;

/** Where a student is in a lesson, and what they have predicted. */
final class LessonState {
    final Lesson lesson;
    /** Those of the whole lesson, which all its states share. */
    final Predictions predictions;

    private final int index;
    private final boolean tried;

    LessonState(Lesson lesson) {
        this(lesson, new Predictions(), 0, false);
    }

    private LessonState(Lesson lesson, Predictions predictions, int index, boolean tried) {
        this.lesson = lesson;
        this.predictions = predictions;
        this.index = index;
        this.tried = tried;
    }

    int index() {
        return index;
    }

    /** With the page of predictions at the end, if the lesson asks anything. */
    int pages() {
        return lesson.pages().size()
                + (lesson.pages().stream().anyMatch(page -> !page.choices().isEmpty()) ? 1 : 0);
    }

    /** None for the predictions at the end. */
    Optional<Lesson.Page> page() {
        return index < lesson.pages().size() ? Optional.of(lesson.pages().get(index)) : Optional.empty();
    }

    /** Empty if there is no such page. */
    Optional<LessonState> turnedTo(int wanted) {
        return wanted < 0 || wanted >= pages()
                ? Optional.empty()
                : Optional.of(new LessonState(lesson, predictions, wanted, false));
    }

    boolean isTried() {
        return tried;
    }

    /** A choice of −1 is none. */
    LessonState triedWith(int choice) {
        predictions.keep(index, choice);
        return new LessonState(lesson, predictions, index, true);
    }

    /** The plots that the page shows now. */
    List<String> plots() {
        return page().map(page -> tried ? page.focus().plots() : page.setup().plotsBefore())
                .orElse(List.of());
    }

    /** What stands ready while a question is open. */
    Scenario scenarioBefore(Lesson.Page page) {
        return page.setup()
                .experiment()
                .flatMap(Experiment::before)
                .map(Experiment.Arm::scenario)
                .orElse(lesson.scenario());
    }

    /** A lesson goes on through its pages' own targets, and while its target's modes are reshaped. */
    boolean isAbout(Scenario open) {
        return Stream.concat(
                        Stream.of(lesson.scenario()),
                        lesson.pages().stream()
                                .flatMap(page -> Stream.of(scenarioBefore(page), lesson.scenarioOf(page))))
                .anyMatch(taught -> taught.problem().equals(open.problem())
                        || (open.problem().given().has(MovableModes.CENTRES)
                                && taught.model().title().equals(open.model().title())));
    }

    /** What the student is told once the page is tried. */
    String verdict(Lesson.Page page) {
        if (page.choices().isEmpty()) return "";
        return predictions.of(index).equals(OptionalInt.of(page.answer()))
                ? "You predicted it. "
                : "The answer: " + page.choices().get(page.answer()) + ". ";
    }
}
