package org.drexplorer.figure.catalogue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.JsonWriter;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.common.Spelling;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Edits;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Finish;
import org.drexplorer.figure.Page;
import org.drexplorer.figure.PageSize;
import org.drexplorer.figure.Style;
import org.drexplorer.figure.catalogue.internal.Form;
import org.drexplorer.figure.catalogue.internal.FoundBurnIn;
import org.drexplorer.figure.catalogue.internal.NamedPlot;
import org.drexplorer.figure.catalogue.internal.RecipeReader;
import org.drexplorer.figure.catalogue.internal.Trait;
import org.drexplorer.figure.posterior.ColumnChoice;
import org.drexplorer.figure.posterior.Corner;
import org.drexplorer.figure.table.Cell;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.io.chains.internal.ReadAs;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Subject;
import org.drexplorer.study.diagnosis.BurnIn;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.targets.SettingsReader;

/**
 * All that it takes, beside a scenario, to draw a figure: its name, the options of the command {@code figure}, and the
 * {@link Viewpoint} of a plot from the window. An exported figure carries it as one comment.
 */
public record Recipe(Map<String, String> options) {
    public static final Recipe NONE = new Recipe(Map.of());
    public static final String BURN_IN = "--burn-in";
    public static final String COST = "--cost";
    public static final String SIZE = "--size";
    public static final String WIDTH = "--width";
    public static final String HEIGHT = "--height";
    public static final String DPI = "--dpi";
    public static final String FONT_SIZE = "--font-size";
    public static final String STYLE = "--style";

    private static final String NAME = "name";
    private static final String DATA = "data_crc32";
    private static final String MARK = "# figure ";
    private static final Set<String> STORED = Set.of(
            BURN_IN,
            COST,
            ColumnChoice.COLUMNS,
            ColumnChoice.LABELS,
            Corner.INTERVALS,
            SIZE,
            WIDTH,
            HEIGHT,
            DPI,
            FONT_SIZE,
            STYLE,
            Edits.TITLE,
            Edits.X_LABEL,
            Edits.Y_LABEL,
            Edits.X_RANGE,
            Edits.Y_RANGE,
            Edits.NO_LEGEND,
            Edits.FONT,
            Finish.LAYERS,
            Finish.COLOUR_MAP,
            Finish.TRANSPARENT,
            Finish.LETTERS,
            Finish.PANEL);
    /** The options that only some figures have. */
    private static final Map<String, Trait> FOLLOWED = Map.of(
            BURN_IN,
            Trait.BURN_IN,
            ColumnChoice.COLUMNS,
            Trait.COLUMNS,
            ColumnChoice.LABELS,
            Trait.LABELS,
            Corner.INTERVALS,
            Trait.INTERVALS);

    private static final JsonFactory JSON = new JsonFactory();

    public Recipe {
        options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    public static Recipe of(String name) {
        return NONE.named(name);
    }

    /** The recipe in the provenance of an exported figure. */
    public static Recipe in(Path file, String provenance) {
        String line = provenance
                .lines()
                .filter(each -> each.startsWith(MARK))
                .findFirst()
                .orElseThrow(
                        () -> new BadInput(
                                file.toString(),
                                "it does not say which figure it is: it is from an earlier release, or shows work that was still going on"));
        Recipe recipe = parse(line.substring(MARK.length()))
                .orElseThrow(() -> new BadInput(file.toString(), "its line '" + MARK.strip() + "' is damaged"));
        try {
            recipe.check();
        } catch (BadInput e) {
            throw new BadInput(file.toString(), String.valueOf(e.getMessage()));
        }
        return recipe;
    }

    /** A stored recipe names one figure, and says only how that looks. */
    private void check() {
        if (name().equals("all")) throw new BadInput("it asks for all figures, and an exported figure is only one");
        entry();
        for (String key : options.keySet()) {
            if (key.startsWith("--") && !STORED.contains(key))
                throw new BadInput("it holds the option " + key + ", which an exported figure is not allowed to set");
        }
        page();
        zoom();
        columns();
    }

    /** Reads what {@link #json} writes. */
    public static Optional<Recipe> parse(String text) {
        Map<String, String> options = new TreeMap<>();
        try (JsonParser json = JSON.createParser(text)) {
            if (json.nextToken() != JsonToken.START_OBJECT) return Optional.empty();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                if (json.nextToken() != JsonToken.VALUE_STRING) return Optional.empty();
                options.put(key, json.getText());
            }
        } catch (IOException e) {
            return Optional.empty();
        }
        return Optional.of(new Recipe(options));
    }

    public String json() {
        return JsonWriter.ASCII_LINE.text(options);
    }

    /** Empty for a plot that cannot be drawn again. */
    public String name() {
        return options.getOrDefault(NAME, "");
    }

    public Recipe named(String name) {
        return with(NAME, name);
    }

    /** A list becomes its items with commas between them, and an enum's constant its word. */
    public Recipe with(String key, Object value) {
        return changedBy(Map.of(key, text(value)));
    }

    private static String text(Object value) {
        if (value instanceof List<?> items)
            return items.stream().map(Recipe::text).collect(Collectors.joining(","));
        if (value instanceof Cell cell) return cell.i() + "," + cell.j();
        if (value instanceof Range range) return text(range.min()) + ":" + text(range.max());
        if (value instanceof Enum<?> constant)
            return SettingsReader.wordFor(constant).replace('_', '-');
        return value instanceof Double number ? Numbers.exact(number) : value.toString();
    }

    public Recipe only(Predicate<String> wanted) {
        Map<String, String> kept = new TreeMap<>(options);
        kept.keySet().removeIf(wanted.negate());
        return new Recipe(kept);
    }

    public Recipe without(String key) {
        return only(other -> !other.equals(key));
    }

    /** A named size brings its own lengths, and a width its own height, unless those are given too. */
    public Recipe changedBy(Map<String, String> given) {
        Map<String, String> merged = new TreeMap<>(options);
        if (given.containsKey(SIZE)) merged.keySet().removeAll(Set.of(WIDTH, HEIGHT, DPI, FONT_SIZE));
        if (given.containsKey(WIDTH)) merged.remove(HEIGHT);
        merged.putAll(given);
        return new Recipe(merged);
    }

    /** With the user's ranges, by axis key. */
    public Recipe zoomed(Map<String, Range> zoom) {
        return changedBy(zoom.entrySet().stream()
                .collect(Collectors.toMap(axis -> RecipeReader.ZOOM + axis.getKey(), axis -> text(axis.getValue()))));
    }

    private Map<String, Range> zoom() {
        return new RecipeReader(this).zoom();
    }

    private SettingsReader reader() {
        return new RecipeReader(this).reader();
    }

    /** The cost that a payoff is measured by. */
    public CostMeasure cost() {
        return CostMeasure.parse(options.getOrDefault(COST, CostMeasure.EVALUATIONS.word()));
    }

    /** Whether {@link #COST} changes its figure. */
    public boolean followsCost() {
        return NamedPlot.has(this, Trait.COST);
    }

    public ColumnChoice columns() {
        return ColumnChoice.of(options);
    }

    /** Whether an option that only some figures have changes this one. */
    public boolean follows(String option) {
        Trait trait = FOLLOWED.get(option);
        return trait != null && ((isOfChainFiles() && trait != Trait.INTERVALS) || NamedPlot.has(this, trait));
    }

    /** The burn-in that would leave out the steps before the chains settled, if its figure still holds any. */
    public OptionalInt betterBurnIn(Subject subject) {
        if (!follows(BURN_IN) || subject.model().population().isPresent()) return OptionalInt.empty();
        return BurnIn.of(
                        subject.run().chains(),
                        subject.posterior(FoundBurnIn.in(this, subject).burnIn())
                                .from())
                .stream()
                .mapToInt(BurnIn::steps)
                .findFirst();
    }

    public int burnIn() {
        return (int) reader().integer(BURN_IN, 0, 0, Integer.MAX_VALUE);
    }

    /**
     * The figure that it names.
     *
     * @throws BadInput if there is none
     */
    public Catalogue.Entry entry() {
        // A mistaken option is refused before anything is sampled.
        burnIn();
        cost();
        columns();
        return NamedPlot.form(name())
                .orElseThrow(() -> new BadInput("there is no figure '" + name() + "'"
                        + Spelling.suggest(
                                name(),
                                Catalogue.entries(0).stream()
                                        .map(Catalogue.Entry::name)
                                        .toList())))
                .entry(this);
    }

    public PageSize size() {
        return reader().choice(SIZE, PageSize.TWO_COLUMNS);
    }

    /** The page that it asks for, before any table has lengthened it. */
    public Page page() {
        SettingsReader given = reader();
        Style style = given.choice(STYLE, Style.LIGHT);
        Page usual = Edits.of(options).finish().panel().isPresent()
                ? size().page(size() == PageSize.ONE_COLUMN ? 0.85 : 0.55, style)
                : (name().isEmpty() ? Form.Redrawn.UNNAMED.entry(this) : entry()).page(size(), style);
        double across = given.number(WIDTH, usual.width() / Page.MILLIMETRE, SettingsReader.ANY);
        double down = given.number(HEIGHT, Math.max(20, across * usual.height() / usual.width()), SettingsReader.ANY);
        return new Page(
                across * Page.MILLIMETRE,
                down * Page.MILLIMETRE,
                given.number(DPI, usual.dpi(), SettingsReader.ANY),
                given.number(FONT_SIZE, usual.fontSize(), SettingsReader.ANY),
                style);
    }

    /** The page for a drawing: long enough for its tables, unless the height is given or is a slide's. */
    public Page page(Drawing drawing) {
        return options.containsKey(HEIGHT) || size() == PageSize.SLIDE ? page() : drawing.lengthened(page());
    }

    /** A figure of a scenario, with this recipe's zoom and edits, and with the recipe in its provenance. */
    public Drawing drawing(Figure figure, Scenario scenario) {
        Drawing drawing = Drawing.of(name().isEmpty() ? "figure" : name(), finished(figure), zoom(), scenario)
                .edited(Edits.of(options));
        return name().isEmpty()
                ? drawing
                : drawing.noting(
                        MARK + with(DATA, ScenarioFile.dataChecksum(scenario)).json());
    }

    /** A figure that no scenario made, with this recipe's zoom and edits. One of chain files carries the recipe. */
    public Drawing drawing(Figure figure, String provenance, boolean wrong) {
        Drawing drawing = Drawing.of(name().isEmpty() ? "figure" : name(), finished(figure), zoom(), provenance, wrong)
                .edited(Edits.of(options));
        return isOfChainFiles() ? drawing.noting(MARK + with(DATA, "").json()) : drawing;
    }

    public boolean isOfChainFiles() {
        return !ChainSubject.names(this).isEmpty();
    }

    /** Whether its figure can be written as LaTeX. */
    public boolean isTable() {
        return NamedPlot.has(this, Trait.LATEX);
    }

    private Figure finished(Figure figure) {
        return figure instanceof Corner corner && Boolean.parseBoolean(options.get(Corner.INTERVALS))
                ? corner.withIntervals()
                : figure;
    }

    /** Without a burn-in of its own, a figure of the posterior leaves out the steps before the chains settled. */
    public Drawing draw(Subject subject) {
        // A mistaken name or option is refused before the burn-in is looked for.
        entry();
        Recipe settled = FoundBurnIn.in(this, subject);
        return settled.drawing(settled.entry().maker().apply(subject), subject.asFarAsRun());
    }

    public boolean wasExported() {
        return options.containsKey(DATA);
    }

    public boolean hasTheDataOf(Scenario scenario) {
        return ScenarioFile.dataChecksum(scenario).equals(options.getOrDefault(DATA, ""));
    }

    /** The arguments that make the command line draw this figure. */
    public List<String> arguments(String source, long steps, String out) {
        List<String> words = new ArrayList<>(List.of("figure", name()));
        words.addAll(isOfChainFiles() ? ChainSubject.names(this) : List.of(source, "--steps=" + steps));
        words.addAll(ReadAs.of(options).arguments());
        without(NAME)
                .without(DATA)
                .only(key -> !key.startsWith(ReadAs.PREFIX))
                .options
                .forEach((key, value) -> {
                    if (!key.startsWith("--")) words.add("--view=" + key + "=" + value);
                    else if (!Set.of(Edits.NO_LEGEND, Finish.TRANSPARENT, Finish.LETTERS, Corner.INTERVALS)
                            .contains(key))
                        words.add(key.equals(Edits.TITLE) && value.isEmpty() ? "--no-title" : key + "=" + value);
                    else if (Boolean.parseBoolean(value)) words.add(key);
                });
        words.add("--out=" + out);
        return words;
    }
}
