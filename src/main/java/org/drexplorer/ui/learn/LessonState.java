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
    final Predictions predictions = new Predictions();
    private int index;
    private boolean tried;

    LessonState(Lesson lesson) {
        this.lesson = lesson;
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

    /** Returns false, and stays, if there is no such page. */
    boolean turnTo(int wanted) {
        if (wanted < 0 || wanted >= pages()) return false;
        index = wanted;
        tried = false;
        return true;
    }

    boolean isTried() {
        return tried;
    }

    /** A choice of −1 is none. */
    void tryWith(int choice) {
        tried = true;
        predictions.keep(index, choice);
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
