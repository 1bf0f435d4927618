package org.drexplorer.figure.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.table.Cell;
import org.drexplorer.figure.tuning.PinnedFigure;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Sandbox;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Subject;
import org.drexplorer.study.learn.LearnedKeys;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.study.payoff.Rate;
import org.drexplorer.study.story.Moment;
import org.drexplorer.targets.SettingsReader;

/** What a plot of the window was showing: which excursion, stage, cell or parameters. A recipe holds these under the keys here. */
public final class Viewpoint {
    /** The plot's height over its width. */
    public static final String ASPECT = "aspect";

    /** The steps that the run had taken. The scenario of the figure ends there. */
    public static final String STEPS = "steps";

    /** Indices of the target's variables; the one after the last is the log density. */
    public static final String COLUMNS = "columns";

    public static final String PARAMETER = "parameter";

    /** The step that made the excursion. */
    public static final String EXCURSION = "excursion";

    /** The points of a sandbox, in place of an excursion. */
    public static final String SANDBOX = "sandbox";

    /** The cell up to which the table is built, and the selected one. */
    public static final String CURSOR = "cursor";

    public static final String FOCUS = "focus";
    public static final String ROWS = "rows";
    public static final String FLIGHT = "flight";
    public static final String PLAYING = "playing";
    public static final String SMALL_STEP = "small_step";

    /** The point that the slices pass through, and whether they are maximised over the other parameters. */
    public static final String THROUGH = "through";

    public static final String MAXIMISED = "maximised";

    /** Whether a learned mixture is drawn on the target. */
    public static final String OUTLINED = "outlined";

    /** The mode whose letter is drawn whatever its weight. */
    public static final String MODE = "mode";

    public static final String FROM = "from";
    public static final String COUNTED = "counted";

    /** The cost of rates that the recipe itself holds, which no option can change. */
    public static final String COST = "cost";

    public static final String MEASURE = "measure";
    public static final String TOLERANCE = "tolerance";

    /** What a measurement was allowed, and what it had spent. */
    public static final String BUDGET = "budget";

    public static final String EVALUATIONS = "evaluations";
    public static final String REPLICATES = "replicates";

    /** The numbers that a plot has no scenario for. */
    public static final String VALUES = "values";

    /** More points, columns or rows than any plot of the window has. */
    private static final int MOST_ITEMS = 200;

    private final Recipe recipe;
    private final SettingsReader reader;

    Viewpoint(Recipe recipe) {
        this.recipe = recipe;
        reader = recipe.reader();
    }

    public static Recipe at(Recipe recipe, Moment moment) {
        return recipe.with(EXCURSION, moment.recorded().step())
                .with(CURSOR, new Cell(moment.column(), moment.stage()))
                .with(FLIGHT, moment.flight());
    }

    /** Measured settings are not in the scenario, so the recipe holds them, all but a learned mixture, which is not drawn. */
    public static Recipe with(Recipe recipe, List<PinnedFigure.Row> rows) {
        Recipe all = recipe;
        for (int k = 0; k < rows.size(); k++) {
            PinnedFigure.Row row = rows.get(k);
            String prefix = "row." + k + ".";
            all = all.with(prefix + "name", row.name())
                    .with(prefix + "all", numbers(row.all()))
                    .with(prefix + "later", numbers(row.later()));
            for (var setting :
                    row.tuning().settings().without(LearnedKeys::owns).entries().entrySet())
                all = all.with(
                        prefix + "set." + setting.getKey(),
                        setting.getValue().value().toString());
        }
        return all;
    }

    private static List<Double> numbers(Rate rate) {
        return List.of(rate.value(), rate.estimate().error(), rate.events(), (double) rate.evaluations());
    }

    List<PinnedFigure.Row> rows(Subject subject) {
        return rowKeys().stream()
                .map(k -> "row." + k + ".")
                .map(prefix -> new PinnedFigure.Row(
                        text(prefix + "name"),
                        subject.tuning().with(reader.given().under(prefix + "set."), subject.model()),
                        rate(prefix + "all"),
                        rate(prefix + "later")))
                .toList();
    }

    List<String> rowKeys() {
        List<String> keys = reader.given().children("row.");
        if (keys.size() > MOST_ITEMS) throw new BadInput("a figure has at most " + MOST_ITEMS + " rows");
        return keys;
    }

    CostMeasure costOfRows() {
        return has(COST) ? CostMeasure.parse(text(COST)) : CostMeasure.EVALUATIONS;
    }

    private Rate rate(String key) {
        double[] numbers = numbers(key, 4);
        return new Rate(new Estimate(numbers[0], numbers[1]), numbers[2], (long) numbers[3]);
    }

    Recipe recipe() {
        return recipe;
    }

    SettingsReader reader() {
        return reader;
    }

    boolean has(String key) {
        return reader.has(key);
    }

    String text(String key) {
        return reader.text(key);
    }

    /** So many numbers, or any number of them for a count of 0. */
    double[] numbers(String key, int count) {
        try {
            double[] numbers = Stream.of(text(key).split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (count == 0 && numbers.length > MOST_ITEMS)
                throw reader.error(key, "must be at most " + MOST_ITEMS + " numbers");
            // A row's measurement may be undefined.
            if (!key.startsWith("row.") && !Arrays.stream(numbers).allMatch(number -> Math.abs(number) <= 1e100))
                throw reader.error(key, "must be numbers within ±1e100");
            if (count == 0 || numbers.length == count) return numbers;
        } catch (NumberFormatException e) {
            // It gets the same advice as a wrong count.
        }
        throw reader.error(
                key,
                "must be " + (count == 0 ? "numbers" : Numbers.count(count, "number")) + " with commas between them");
    }

    /** Indices below {@code limit}. */
    List<Integer> indices(String key, int limit) {
        double[] numbers = numbers(key, 0);
        if (Arrays.stream(numbers).anyMatch(index -> !(index >= 0 && index < limit)))
            throw reader.error(key, "must be from 0 to " + (limit - 1));
        return Arrays.stream(numbers).mapToObj(index -> (int) index).toList();
    }

    int parameter(Subject subject) {
        return indices(PARAMETER, subject.model().jumping().size()).get(0);
    }

    /** A cell of a table with so many stages. */
    Cell cell(String key, int stages) {
        double[] cell = numbers(key, 2);
        if (!(cell[0] >= 0 && cell[0] < cell[1] && cell[1] <= stages))
            throw reader.error(key, "is not a cell of a table of " + Numbers.count(stages, "stage"));
        return new Cell((int) cell[0], (int) cell[1]);
    }

    /** A target that is not a small one in one dimension borrows the mountains for its sandbox. */
    Scenario scenario(Subject subject) {
        return !has(SANDBOX) || Sandbox.suits(subject.model())
                ? subject.scenario().tunedTo(subject.tuning())
                : ScenarioFile.open("mountains");
    }

    RecordedExcursion excursion(Subject subject) {
        if (!has(SANDBOX)) return subject.excursionAt(reader.integer(EXCURSION, 1, Integer.MAX_VALUE));
        Scenario scenario = scenario(subject);
        return new Sandbox(
                        scenario.model(),
                        Arrays.stream(numbers(SANDBOX, 0)).boxed().toList())
                .excursion(scenario.tuning());
    }

    Moment moment(Subject subject) {
        RecordedExcursion recorded = excursion(subject);
        Moment end = Moment.atEnd(recorded);
        double flight = reader.number(FLIGHT, 1, SettingsReader.PROBABILITY);
        if (end.sketch().isPresent()) {
            double[] cursor = numbers(CURSOR, 2);
            return cursor[1] <= 1
                    ? new Moment(recorded, 1, 0, flight)
                    : Moment.atBeat(recorded, Math.max(1, end.beat() - (int) cursor[0]));
        }
        Cell cursor = cell(CURSOR, recorded.excursion().stages());
        return new Moment(recorded, cursor.j(), cursor.i(), flight);
    }
}
