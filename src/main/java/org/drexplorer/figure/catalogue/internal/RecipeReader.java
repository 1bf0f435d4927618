package org.drexplorer.figure.catalogue.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Edits;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.table.Cell;
import org.drexplorer.figure.tuning.PinnedFigure;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Sandbox;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Subject;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.study.payoff.Rate;
import org.drexplorer.study.story.Moment;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;

/** Reads the options of a recipe and its {@link Viewpoint}, and refuses what is out of range. */
public final class RecipeReader {
    /** The start of the key of an axis's range. */
    public static final String ZOOM = "zoom.";

    /** The start of the keys of a row of measurements. */
    public static final String ROW = "row.";

    public static final String UNIT = "unit";
    public static final String POINTS = "points";

    /** The step up to which the binaries had been counted, which lags behind a live run. */
    public static final String COUNTED_TO = "counted_to";

    /** More points, columns or rows than any plot of the window has. */
    private static final int MOST_ITEMS = 200;

    private final Recipe recipe;
    private final SettingsReader reader;

    public RecipeReader(Recipe recipe) {
        this.recipe = recipe;
        Map<String, Settings.Entry> entries = new TreeMap<>();
        recipe.options()
                .forEach((key, value) -> entries.put(
                        key, new Settings.Entry(key.equals(Recipe.SIZE) ? value.replace('-', '_') : value, "")));
        reader = new SettingsReader(new Settings(entries));
    }

    /** The user's ranges, by axis key. */
    public Map<String, Range> zoom() {
        return recipe.options().entrySet().stream()
                .filter(option -> option.getKey().startsWith(ZOOM))
                .collect(Collectors.toMap(
                        option -> option.getKey().substring(ZOOM.length()),
                        option -> Edits.range(option.getKey(), option.getValue())));
    }

    List<PinnedFigure.Row> rows(Subject subject) {
        return rowKeys().stream()
                .map(k -> ROW + k + ".")
                .map(prefix -> new PinnedFigure.Row(
                        text(prefix + "name"),
                        subject.tuning().with(reader.given().under(prefix + "set."), subject.model()),
                        rate(prefix + "all"),
                        rate(prefix + "later")))
                .toList();
    }

    List<String> rowKeys() {
        List<String> keys = reader.given().children(ROW);
        if (keys.size() > MOST_ITEMS) throw new BadInput("a figure has at most " + MOST_ITEMS + " rows");
        return keys;
    }

    CostMeasure costOfRows() {
        return has(Viewpoint.COST) ? CostMeasure.parse(text(Viewpoint.COST)) : CostMeasure.EVALUATIONS;
    }

    private Rate rate(String key) {
        double[] numbers = numbers(key, 4);
        return new Rate(new Estimate(numbers[0], numbers[1]), numbers[2], (long) numbers[3]);
    }

    Recipe recipe() {
        return recipe;
    }

    public SettingsReader reader() {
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
            if (!key.startsWith(ROW) && !Arrays.stream(numbers).allMatch(number -> Math.abs(number) <= 1e100))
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
        return indices(Viewpoint.PARAMETER, subject.model().jumping().size()).get(0);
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
        return !has(Viewpoint.SANDBOX) || Sandbox.suits(subject.model())
                ? subject.scenario().tunedTo(subject.tuning())
                : ScenarioFile.open("mountains");
    }

    RecordedExcursion excursion(Subject subject) {
        if (!has(Viewpoint.SANDBOX))
            return subject.excursionAt(reader.integer(Viewpoint.EXCURSION, 1, Integer.MAX_VALUE));
        Scenario scenario = scenario(subject);
        return new Sandbox(
                        scenario.model(),
                        Arrays.stream(numbers(Viewpoint.SANDBOX, 0)).boxed().toList())
                .excursion(scenario.tuning());
    }

    Moment moment(Subject subject) {
        RecordedExcursion recorded = excursion(subject);
        Moment end = Moment.atEnd(recorded);
        double flight = reader.number(Viewpoint.FLIGHT, 1, SettingsReader.PROBABILITY);
        if (end.sketch().isPresent()) {
            double[] cursor = numbers(Viewpoint.CURSOR, 2);
            return cursor[1] <= 1
                    ? new Moment(recorded, 1, 0, flight)
                    : Moment.atBeat(recorded, Math.max(1, end.beat() - (int) cursor[0]));
        }
        Cell cursor = cell(Viewpoint.CURSOR, recorded.excursion().stages());
        return new Moment(recorded, cursor.j(), cursor.i(), flight);
    }
}
