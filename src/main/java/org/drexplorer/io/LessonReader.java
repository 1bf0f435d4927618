package org.drexplorer.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Range;
import org.drexplorer.common.Spelling;
import org.drexplorer.io.scenario.Consent;
import org.drexplorer.io.scenario.ScenarioReader;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.lesson.Claim;
import org.drexplorer.study.lesson.Experiment;
import org.drexplorer.study.lesson.Measure;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;

/** Builds a {@link Lesson} from the keys of its file. */
final class LessonReader {
    private static final long USUAL_STEPS = 20_000;
    private static final long MOST_STEPS = 1_000_000;
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    private final SettingsReader settings;
    private final Settings written;
    private final Path file;
    private final Scenario scenario;

    private LessonReader(SettingsReader settings, Settings written, Path file, Scenario scenario) {
        this.settings = settings;
        this.written = written;
        this.file = file;
        this.scenario = scenario;
    }

    static Lesson read(Settings all, Path file, Consent consent) {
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
        Settings written = Scenario.override(base, all.without(key -> key.startsWith("lesson.")));
        LessonReader reader = new LessonReader(
                settings, written, file, ScenarioReader.resolve(written, file, null, Settings.EMPTY, consent));
        List<Lesson.Page> pages = indices.stream()
                .map(index -> reader.page("lesson.page." + index + "."))
                .toList();
        settings.rejectUnknown();
        return new Lesson(title, reader.scenario, pages);
    }

    private String optionalText(String key) {
        return settings.has(key) ? reflowed(settings.text(key)) : "";
    }

    private Lesson.Page page(String prefix) {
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

        Settings changes = table(prefix + "set.");
        Scenario after = changed(changes);
        Optional<Experiment> experiment =
                experiment(prefix, after, !changes.keys().isEmpty());
        String button = optionalText(prefix + "button");
        String explanation = optionalText(prefix + "explanation");
        experiment.ifPresent(own -> checkPlaceholders(prefix + "explanation", explanation, own));
        Lesson.Action action = settings.choice(prefix + "action", Lesson.Action.RESTART);
        boolean acts = asks
                || !changes.keys().isEmpty()
                || settings.has(prefix + "action")
                || settings.has(prefix + "explanation")
                || experiment.isPresent();
        Lesson.Tab tab = settings.choice(prefix + "tab", action.home());
        List<String> known = Stream.concat(
                        tab.plots().stream(), experiment.stream().map(unused -> Lesson.RESULT))
                .toList();
        Lesson.Focus focus = focus(prefix, known, experiment.isPresent(), after.tuning());
        return new Lesson.Page(
                text,
                tab,
                question,
                choices,
                answer,
                button.isEmpty() && acts ? "Try it" : button,
                action,
                after.tuning(),
                settings.number(prefix + "speed", 400, new Range(1, 1e9)),
                explanation,
                focus,
                new Lesson.Setup(
                        Optional.of(after).filter(own -> !own.problem().equals(scenario.problem())),
                        experiment,
                        settings.has(prefix + "plots_before") ? names(prefix + "plots_before", known) : focus.plots(),
                        goal(prefix, experiment)));
    }

    private OptionalDouble goal(String prefix, Optional<Experiment> experiment) {
        if (!settings.has(prefix + "goal")) return OptionalDouble.empty();
        if (experiment.flatMap(Experiment::before).isEmpty())
            throw settings.error(
                    prefix + "goal", "a task needs a measure, its start in 'before', and a solution in 'set'");
        return OptionalDouble.of(settings.number(prefix + "goal", SettingsReader.ANY));
    }

    private Settings table(String prefix) {
        Settings keys = settings.given().under(prefix);
        keys.keys().forEach(key -> settings.has(prefix + key));
        if (keys.has(ScenarioReader.DATA))
            throw settings.error(prefix + ScenarioReader.DATA, "all the pages of a lesson use one data file");
        return keys;
    }

    /** The lesson's data were agreed to when it was opened, and a page cannot name others. */
    private Scenario changed(Settings changes) {
        return changes.keys().stream().allMatch(Tuning::owns)
                ? scenario.tunedTo(scenario.tuning().with(changes, scenario.model()))
                : ScenarioReader.resolve(written, file, null, changes, Consent.ASSUMED);
    }

    private Optional<Experiment> experiment(String prefix, Scenario after, boolean changes) {
        Settings earlier = table(prefix + "before.");
        boolean wanted = Stream.of("measure", "claim", "steps", "labels")
                        .filter(key -> settings.has(prefix + key))
                        .count()
                > 0;
        if (!wanted && earlier.keys().isEmpty()) return Optional.empty();
        settings.text(prefix + "measure");
        Measure measure = settings.choice(prefix + "measure", Measure.MAIN_MODE_SHARE);
        long steps = settings.integer(prefix + "steps", USUAL_STEPS, 100, MOST_STEPS);
        long stepsBefore = settings.integer(prefix + "before.steps", steps, 100, MOST_STEPS);
        boolean compares = changes || !earlier.keys().isEmpty();
        List<String> labels = settings.has(prefix + "labels")
                ? settings.texts(prefix + "labels")
                : compares ? List.of("Before", "After") : List.of("");
        if (labels.size() != (compares ? 2 : 1))
            throw settings.error(
                    prefix + "labels",
                    compares
                            ? "needs two texts, for before and after"
                            : "needs one text, since this page changes nothing");
        String claimed = settings.text(prefix + "claim");
        if (!compares && claimed.contains("before"))
            throw settings.error(
                    prefix + "claim",
                    "there is no 'before', since this page changes nothing; give it 'set' or 'before'");
        Claim claim;
        try {
            claim = new Claim(claimed);
        } catch (BadInput e) {
            throw settings.error(prefix + "claim", e.reason());
        }
        return Optional.of(new Experiment(
                measure,
                Optional.of(labels.get(0))
                        .filter(unused -> compares)
                        .map(label -> new Experiment.Arm(
                                label, changed(earlier.without("steps"::equals)).withSteps(stepsBefore))),
                new Experiment.Arm(labels.get(labels.size() - 1), after.withSteps(steps)),
                claim));
    }

    private void checkPlaceholders(String key, String text, Experiment experiment) {
        List<String> known = Claim.NAMES.stream()
                .filter(name -> experiment.before().isPresent() || !name.contains("before"))
                .toList();
        PLACEHOLDER
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw settings.error(
                            key,
                            "{" + name + "} is not one of " + String.join(", ", known) + Spelling.suggest(name, known));
                });
    }

    private Lesson.Focus focus(String prefix, List<String> known, boolean measured, Tuning tuning) {
        List<String> plots =
                measured && !settings.has(prefix + "plots") ? List.of(Lesson.RESULT) : names(prefix + "plots", known);
        List<String> sliders = names(
                prefix + "sliders",
                tuning.settings().keys().stream()
                        .filter(key -> tuning.rule().uses(key)
                                && (key.contains(".jump.")
                                        || List.of(Tuning.STAGES, Tuning.PROBABILITY, Tuning.SHRINK)
                                                .contains(key)))
                        .toList());
        List<String> shown = Stream.concat((plots.isEmpty() ? known : plots).stream(), sliders.stream())
                .toList();
        return new Lesson.Focus(
                plots, sliders, settings.has(prefix + "point_at") ? settings.choice(prefix + "point_at", shown) : "");
    }

    private List<String> names(String key, List<String> known) {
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
