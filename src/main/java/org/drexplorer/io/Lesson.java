package org.drexplorer.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Range;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;

/** A lesson: a scenario file that also has a {@code [lesson]} table. docs/teaching.md gives the format. */
public record Lesson(String title, Scenario scenario, List<Page> pages) {
    /** The files under {@code resources/lessons}, in teaching order. */
    public static final List<String> BUILT_IN =
            List.of("stuck", "second-chance", "alpha-table", "wasted-stages", "blind-search", "lisa", "recipe", "race");

    /** The window's tabs, in their order. */
    public enum Tab {
        EXPLORE,
        EXCURSION,
        TUNE,
        COMPARE,
        POSTERIOR,
        SIGNAL;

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
        RACE(Tab.COMPARE);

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
            String explanation) {}

    public static Lesson builtIn(String name) {
        return of(TomlReader.read(Resources.file("lessons/" + name + ".toml")), Path.of(name + ".toml"));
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
        return of(TomlReader.read(file), file);
    }

    private static Lesson of(Settings all, Path file) {
        SettingsReader settings = new SettingsReader(all.only(key -> key.startsWith("lesson.")));
        List<String> indices = all.children("lesson.page.");
        if (indices.isEmpty())
            throw new BadInput(file + ", line 1", "a lesson needs a [lesson] table and at least one [[lesson.page]]");
        String title = settings.text("lesson.title");
        Settings base = !settings.has("lesson.preset")
                ? Settings.EMPTY
                : Preset.named(settings.choice(
                                "lesson.preset",
                                Preset.ALL.stream().map(Preset::name).toList()))
                        .orElseThrow()
                        .settings();
        Scenario scenario = ScenarioFile.resolve(
                Scenario.override(base, all.without(key -> key.startsWith("lesson."))), file, null, Settings.EMPTY);
        List<Page> pages = indices.stream()
                .map(index -> page(settings, "lesson.page." + index + ".", scenario))
                .toList();
        settings.rejectUnknown();
        return new Lesson(title, scenario, pages);
    }

    private static Page page(SettingsReader settings, String prefix, Scenario scenario) {
        UnaryOperator<String> optional = key -> settings.has(prefix + key) ? reflowed(settings.text(prefix + key)) : "";
        String text = reflowed(settings.text(prefix + "text"));
        boolean asks = Stream.of("question", "choices", "answer")
                        .filter(key -> settings.has(prefix + key))
                        .count()
                > 0;
        String question = asks ? reflowed(settings.text(prefix + "question")) : "";
        List<String> choices = asks ? settings.texts(prefix + "choices") : List.of();
        if (asks && choices.size() < 2)
            throw settings.error(prefix + "choices", "a question needs at least two choices");
        int answer = asks ? (int) settings.integer(prefix + "answer", 1, choices.size()) - 1 : -1;
        Settings changes = settings.given().under(prefix + "set.");
        changes.keys().forEach(key -> settings.has(prefix + "set." + key));
        String button = optional.apply("button");
        Action action = settings.choice(prefix + "action", Action.RESTART);
        boolean acts = asks
                || !changes.keys().isEmpty()
                || settings.has(prefix + "action")
                || settings.has(prefix + "explanation");
        return new Page(
                text,
                settings.choice(prefix + "tab", action.home()),
                question,
                choices,
                answer,
                button.isEmpty() && acts ? "Try it" : button,
                action,
                scenario.tuning().with(changes, scenario.model()),
                settings.number(prefix + "speed", 400, new Range(1, 1e9)),
                optional.apply("explanation"));
    }

    /** Single line breaks are the author's margin, and blank lines are paragraphs. */
    private static String reflowed(String text) {
        return text.strip().replaceAll("(?<!\n)[ \t]*\n[ \t]*(?![\n \t])", " ");
    }
}
