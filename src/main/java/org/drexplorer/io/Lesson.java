package org.drexplorer.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.drexplorer.common.BadInput;
import org.drexplorer.io.scenario.Consent;
import org.drexplorer.io.text.TomlReader;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.lesson.Experiment;

/** A lesson: a scenario file that also has a {@code [lesson]} table. docs/teaching.md gives the format. */
public record Lesson(String title, Scenario scenario, List<Page> pages) {
    /** The files under {@code resources/lessons}, in teaching order. */
    public static final List<String> BUILT_IN = List.of(
            "metropolis",
            "stuck",
            "second-chance",
            "alpha-table",
            "wasted-stages",
            "blind-search",
            "lisa",
            "recipe",
            "race",
            "climbing",
            "learned");

    /** The plot of a page's own experiment, which any tab can show. */
    public static final String RESULT = "result";

    /** The tabs that the lesson format can name. The window has its own list, and may have more. */
    public enum Tab {
        EXPLORE("target proposal traces strip table"),
        EXCURSION("path strip table cell flows"),
        TUNE("outcomes payoff stages pinned ap cpe advice profile"),
        COMPARE("costs results racers dimensions"),
        POSTERIOR("corner burn_in autocorrelation summary"),
        SIGNAL("data profile");

        private final String plots;

        Tab(String plots) {
            this.plots = plots;
        }

        /** The names by which a page can ask for this tab's plots. */
        public List<String> plots() {
            return List.of(plots.split(" ", -1));
        }

        public String title() {
            return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
        }
    }

    /** What a page's button does, after it has applied the page's settings. */
    public enum Action {
        /** Starts the chain again from its first step. */
        RESTART(Tab.EXPLORE),
        NEXT_ACCEPTED(Tab.EXCURSION),
        SANDBOX(Tab.EXCURSION),
        READ_TARGET(Tab.TUNE),
        ADVISE(Tab.TUNE),
        /** Shows the payoff of the stages after the first. */
        PAYOFF_LATER(Tab.TUNE),
        RACE(Tab.COMPARE),
        /** Measures the payoff against the dimension. */
        DIMENSIONS(Tab.COMPARE);

        private final Tab home;

        Action(Tab home) {
            this.home = home;
        }

        /** The tab that carries the action out. */
        public Tab home() {
            return home;
        }
    }

    /**
     * One page.
     *
     * @param question empty, with no choices, on a page that asks nothing
     * @param answer the index of the right choice
     * @param button the label of the button that tries it; empty for none
     * @param tuning the lesson's tuning with this page's changes
     * @param explanation shown once the button has been pressed
     */
    public record Page(
            String text,
            Tab tab,
            String question,
            List<String> choices,
            int answer,
            String button,
            Action action,
            Tuning tuning,
            double speed,
            String explanation,
            Focus focus,
            Setup setup) {
        public Page(
                String text,
                Tab tab,
                String question,
                List<String> choices,
                int answer,
                String button,
                Action action,
                Tuning tuning,
                double speed,
                String explanation,
                Focus focus) {
            this(
                    text,
                    tab,
                    question,
                    choices,
                    answer,
                    button,
                    action,
                    tuning,
                    speed,
                    explanation,
                    focus,
                    new Setup(Optional.empty(), Optional.empty(), focus.plots()));
        }

        public Page(
                String text,
                Tab tab,
                String question,
                List<String> choices,
                int answer,
                String button,
                Action action,
                Tuning tuning,
                double speed,
                String explanation) {
            this(text, tab, question, choices, answer, button, action, tuning, speed, explanation, Focus.EVERYTHING);
        }
    }

    /**
     * How a page is tried.
     *
     * @param scenario what its button runs, where that differs from the lesson's in more than the tuning
     * @param plotsBefore the plots on show until then
     * @param goal for a task, the value of its measure that the student is to reach with the sliders
     */
    public record Setup(
            Optional<Scenario> scenario,
            Optional<Experiment> experiment,
            List<String> plotsBefore,
            OptionalDouble goal) {
        public Setup(Optional<Scenario> scenario, Optional<Experiment> experiment, List<String> plotsBefore) {
            this(scenario, experiment, plotsBefore, OptionalDouble.empty());
        }
    }

    /** What a page's button runs. */
    public Scenario scenarioOf(Page page) {
        return page.setup().scenario().orElseGet(() -> scenario.tunedTo(page.tuning()));
    }

    /**
     * What a page shows.
     *
     * @param plots names from its tab's {@link Tab#plots}; none means all
     * @param sliders scenario keys
     * @param pointAt one of those plots or sliders, or empty
     */
    public record Focus(List<String> plots, List<String> sliders, String pointAt) {
        public static final Focus EVERYTHING = new Focus(List.of(), List.of(), "");

        /** Whether the page leaves the window as the user has it. */
        public boolean isOpen() {
            return plots.isEmpty() && sliders.isEmpty();
        }
    }

    /** A built-in lesson by its number from 1, or else a file. */
    public static Lesson open(String source) {
        return open(source, Consent.ASSUMED);
    }

    /** The same, asking before it reads data that the file names outside its own folder. */
    public static Lesson open(String source, Consent consent) {
        if (!source.matches("\\d{1,9}")) return read(Path.of(source), consent);
        int number = Integer.parseInt(source);
        if (number < 1 || number > BUILT_IN.size())
            throw new BadInput("there is no lesson " + number + "; they go from 1 to " + BUILT_IN.size());
        return builtIn(BUILT_IN.get(number - 1));
    }

    public static Lesson builtIn(String name) {
        return LessonReader.read(
                TomlReader.read(Resources.file("lessons/" + name + ".toml")), Path.of(name + ".toml"), Consent.ASSUMED);
    }

    /** The title of a built-in lesson, without the work of loading it. */
    public static String titleOf(String name) {
        return Resources.text("lessons/" + name + ".toml")
                .lines()
                .filter(line -> line.startsWith("title = "))
                .findFirst()
                .orElseThrow()
                .split("\"", -1)[1];
    }

    public static Lesson read(Path file) {
        return read(file, Consent.ASSUMED);
    }

    public static Lesson read(Path file, Consent consent) {
        return LessonReader.read(TomlReader.read(file), file, consent);
    }
}
