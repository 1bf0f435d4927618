package org.drexplorer.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Range;
import org.drexplorer.common.Spelling;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;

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
            "climbing");

    /** The tabs that the lesson format can name. The window has its own list, and may have more. */
    public enum Tab {
        EXPLORE("target proposal traces strip table"),
        EXCURSION("path strip table cell"),
        TUNE("payoff stages pinned ap cpe advice profile"),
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
            Focus focus) {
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
        return of(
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
        return of(TomlReader.read(file), file, consent);
    }

    private static Lesson of(Settings all, Path file, Consent consent) {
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
                Scenario.override(base, all.without(key -> key.startsWith("lesson."))),
                file,
                null,
                Settings.EMPTY,
                consent);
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
        Tab tab = settings.choice(prefix + "tab", action.home());
        Tuning tuning = scenario.tuning().with(changes, scenario.model());
        return new Page(
                text,
                tab,
                question,
                choices,
                answer,
                button.isEmpty() && acts ? "Try it" : button,
                action,
                tuning,
                settings.number(prefix + "speed", 400, new Range(1, 1e9)),
                optional.apply("explanation"),
                focus(settings, prefix, tab, tuning));
    }

    private static Focus focus(SettingsReader settings, String prefix, Tab tab, Tuning tuning) {
        List<String> plots = names(settings, prefix + "plots", tab.plots());
        List<String> sliders = names(
                settings,
                prefix + "sliders",
                tuning.settings().keys().stream()
                        .filter(key -> tuning.rule().uses(key)
                                && (key.contains(".jump.")
                                        || List.of(Tuning.STAGES, Tuning.PROBABILITY, Tuning.SHRINK)
                                                .contains(key)))
                        .toList());
        List<String> shown = Stream.concat((plots.isEmpty() ? tab.plots() : plots).stream(), sliders.stream())
                .toList();
        return new Focus(
                plots, sliders, settings.has(prefix + "point_at") ? settings.choice(prefix + "point_at", shown) : "");
    }

    private static List<String> names(SettingsReader settings, String key, List<String> known) {
        List<String> names = settings.has(key) ? settings.texts(key) : List.of();
        for (String name : names) {
            if (!known.contains(name))
                throw settings.error(
                        key,
                        "'" + name + "' is not one of " + String.join(", ", known) + Spelling.suggest(name, known));
        }
        return names;
    }

    /** Single line breaks are the author's margin, and blank lines are paragraphs. */
    private static String reflowed(String text) {
        return text.strip().replaceAll("(?<!\n)[ \t]*\n[ \t]*(?![\n \t])", " ");
    }
}
