package org.drexplorer.figure.catalogue.internal;

import static org.drexplorer.figure.catalogue.internal.Row.titled;
import static org.drexplorer.figure.catalogue.internal.Trait.COLUMNS;
import static org.drexplorer.figure.catalogue.internal.Trait.COST;
import static org.drexplorer.figure.catalogue.internal.Trait.INTERVALS;
import static org.drexplorer.figure.catalogue.internal.Trait.LABELS;
import static org.drexplorer.figure.catalogue.internal.Trait.LATEX;
import static org.drexplorer.figure.catalogue.internal.Trait.SAMPLES;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.drexplorer.figure.catalogue.Catalogue;
import org.drexplorer.figure.catalogue.FlowsRecipe;
import org.drexplorer.figure.catalogue.Recipe;

/**
 * The table of plots, in the gallery's order. A row holds every name of its plot: in the gallery and the command
 * {@code figure}, in a file that the window exported, and in a lesson. A released name never changes.
 */
@SuppressWarnings("ImmutableEnumChecker") // A row holds only immutable lists, and functions without state.
public enum NamedPlot {
    OVERVIEW(titled("The target and the traces").printed("overview", 0.75, 2.6, RunFigures::overview, SAMPLES)),
    TARGET(titled("The chain on the target")
            .printed("slices", 0.4, 2, RunFigures::slices, SAMPLES)
            .redrawn("window-target", WindowFigures::target, SAMPLES)
            .pane("Target", "target")),
    TRACES(titled("Traces of the chain")
            .printed("traces", 0.55, 0.9, RunFigures::traces, SAMPLES, COLUMNS)
            .redrawn("window-traces", WindowFigures::traces, SAMPLES)
            .pane("Traces", "traces")),
    PROPOSAL(titled("The proposal densities")
            .printed("proposal", 0.4, 0.6, TuningFigures::proposal)
            .redrawn("window-proposal", WindowFigures::proposal)
            .pane("Proposal", "proposal")),
    ALPHA_TABLE(titled("The alpha table of an excursion")
            .printed("alpha-table", 0.44, 1.5, "mountains", ExcursionFigures::wholeTable)
            .redrawn("window-table", ExcursionFigures::table)
            .pane("Alpha table", "table")),
    EXCURSION(titled("An excursion, try by try").printed(Catalogue.EXCURSION, 0.48, 1.7, ExcursionFigures::whole)),
    FLOWS(titled("The two flows that Eq. 4 balances")
            .printed(FlowsRecipe.NAME, 0.5, 1.8, "mountains", RunFigures::flows, SAMPLES)
            .pane("Two flows")),
    OUTCOMES(titled("What becomes of the excursions")
            .printed("outcomes", 0.42, 2.1, OutcomeFigures::printed)
            .redrawn("window-outcomes", OutcomeFigures::redrawn)
            .pane("Outcomes", "outcomes")),
    PAYOFF(titled("Payoff against each setting")
            .printed("payoff", 0.38, 1.9, TuningFigures::payoff, COST)
            .redrawn("window-payoff", MeasuredFigures::payoff, Trait.PAYOFF, COST)
            .pane("Payoff", "payoff")),
    PAYOFF_LATER(
            titled("Payoff of the later stages").printed("payoff-later", 0.38, 1.9, TuningFigures::laterPayoff, COST)),
    AP_LOSS(titled("The AP loss")
            .printed("ap-loss", 0.65, 0.85, TuningFigures::apLoss)
            .redrawn("window-ap-loss", MeasuredFigures::apLoss)
            .pane("AP loss", "ap")),
    CPE_LOSS(titled("The CPE loss")
            .printed("cpe-loss", 0.65, 0.85, TuningFigures::cpeLoss)
            .redrawn("window-cpe-loss", MeasuredFigures::cpeLoss)
            .pane("CPE loss", "cpe")),
    SHIFT_LOSS(titled("The loss of one shifted stage").printed("shift-loss", 0.45, 0.65, TuningFigures::shiftLoss)),
    MEASURED_MAP(titled("Changes of mode from the start, counted")
            .printed("measured-map", 0.48, 1.6, TuningFigures::measuredMap)),
    CORNER(titled("The posterior")
            .printed("corner", 0.9, 1, RunFigures::corner, SAMPLES, Trait.BURN_IN, COLUMNS, LABELS, INTERVALS)
            .redrawn("window-corner", WindowFigures::corner, SAMPLES, INTERVALS)
            .pane("Posterior", "corner")),
    AUTOCORRELATION(titled("Autocorrelation of the chain")
            .printed(
                    "autocorrelation", 0.45, 0.65, RunFigures::autocorrelation, SAMPLES, Trait.BURN_IN, COLUMNS, LABELS)
            .redrawn("window-autocorrelation", WindowFigures::autocorrelation, SAMPLES)
            .pane("Autocorrelation", "autocorrelation")),
    // A table asks for the shortest page, which it then lengthens.
    SUMMARY(titled("Summary of the posterior")
            .printed("summary", 0.12, 0.24, RunFigures::summary, SAMPLES, LATEX, Trait.BURN_IN, COLUMNS, LABELS)
            .redrawn("window-summary", WindowFigures::summary, SAMPLES, LATEX)
            .pane("Summary", "summary")),
    BINARIES(titled("The binaries and their count")
            .printed("binaries", 0.68, 2.6, "binaries", RunFigures::binaries, SAMPLES, Trait.BURN_IN)
            .redrawn("window-binaries", WindowFigures::binaries, SAMPLES)
            .pane("Binaries", "binaries")),
    CATALOGUE(titled("The catalogue of binaries")
            .printed("catalogue", 0.12, 0.24, "binaries", RunFigures::catalogue, SAMPLES, Trait.BURN_IN)
            .redrawn("window-catalogue", WindowFigures::catalogue, SAMPLES)
            .pane("Catalogue", "catalogue")),
    RACE(titled("Samplers at equal cost")
            .printed("race", 0.6, 2, TuningFigures::race)
            .redrawn("window-race", MeasuredFigures::race, Trait.RACE)
            .pane("Race", "racers")),
    RACE_COSTS(titled("What each sampler costs")
            .printed("race-costs", 0.46, 1.5, TuningFigures::raceCosts)
            .redrawn("window-race-costs", MeasuredFigures::raceCosts, Trait.RACE)
            .pane("Race costs", "costs")),
    DIMENSIONS(titled("Payoff against the dimension")
            .printed("dimensions", 0.55, 0.85, TuningFigures::dimensions)
            .pane("Payoff against the dimension", "dimensions")),
    PAPER_1(titled("Slices through the peak").printed("paper-1", 0.34, 2, PaperFigures::slices)),
    BENEFIT(titled("The cost of repeats")
            .printed("paper-2", 0.5, 0.95, PaperFigures::benefit)
            .redrawn("window-benefit", MeasuredFigures::benefit)
            .pane("Equation 7")),
    PATH(titled("The path of an excursion")
            .printed("paper-3", 0.45, 0.95, "mountains", PaperFigures::excursion)
            .redrawn("window-path", ExcursionFigures::path)
            .pane("Excursion", "path")),
    PAPER_4(titled("The 3-Gaussian proposals").printed("paper-4", 0.42, 0.8, PaperFigures::proposal)),
    PAPER_5(titled("The AP loss, by width").printed("paper-5", 0.88, 1.35, PaperFigures::apGrid)),
    PAPER_6(titled("Where Eq. 13 holds").printed("paper-6", 0.7, 0.85, PaperFigures::validity)),
    PAPER_7(titled("The CPE loss, by width").printed("paper-7", 0.88, 1.35, PaperFigures::cpeGrid)),
    PAPER_8(titled("The alpha table").printed("paper-8", 0.45, 1.5, "mountains", PaperFigures::table)),
    PAPER_9(titled("The signal and the best fits").printed("paper-9", 0.68, 1.9, PaperFigures::signal)),
    PAPER_10(titled("Chains A, B and C").printed("paper-10", 0.58, 2.2, PaperFigures::race)),
    LANDSCAPE(titled("The target")
            .redrawn("window-landscape", WindowFigures::landscape)
            .pane("Preview")),
    STAGES(titled("The stages of an excursion")
            .redrawn("window-stages", ExcursionFigures::stages)
            .pane("Stages", "strip")),
    NEWEST_ROWS(titled("The newest rows of the alpha table")
            .redrawn("window-rows", ExcursionFigures::rows)
            .pane("Alpha table", "table")),
    WORKED_CELL(titled("One cell of the alpha table, worked out")
            .redrawn("window-worked", ExcursionFigures::worked)
            .pane("Worked cell", "cell")),
    SIGNAL(titled("The data and the current sample's signal")
            .redrawn("window-signal", WindowFigures::signal)
            .pane("Signal", "data")),
    PROFILE(titled("The best fit along a parameter")
            .redrawn("window-profile", WindowFigures::profile)
            .pane("Profile", "profile")),
    BURN_IN(titled("The trace and its burn-in")
            .redrawn("window-burn-in", WindowFigures::burnIn, SAMPLES)
            .pane("Burn-in", "burn_in")),
    MOVES(titled("Moves and modes")
            .redrawn("window-moves", WindowFigures::moves, SAMPLES)
            .pane("Moves and modes")),
    FINALISTS(titled("The tuner's finalists")
            .redrawn("window-finalists", MeasuredFigures::finalists)
            .pane("Finalists")),
    STAGE_CURVE(titled("Payoff against the stages")
            .redrawn("window-stage-curve", MeasuredFigures::stageCurve, Trait.PAYOFF, COST)
            .pane("Payoff against the stages", "stages")),
    /** The window no longer shows it, but files exported from it are still drawn again. */
    PINNED(titled("Payoff of the pinned settings")
            .redrawn("window-pinned", MeasuredFigures::pinned)
            .pane("Before and after")),
    THEORY(titled("Where the closed forms of the losses hold")
            .redrawn("window-theory", MeasuredFigures::theory)
            .pane("Range of the closed forms")),
    /** Like {@link #PINNED}, it is kept for files that were exported from it. */
    ADVISOR(titled("The proposal over the target")
            .redrawn("window-advisor", MeasuredFigures::advisor)
            .pane("Proposal over the target")),
    RACE_TABLE(titled("Results of the race")
            .redrawn("window-race-table", MeasuredFigures::raceTable, Trait.RACE)
            .pane("Race results", "results"));

    private final Row row;

    NamedPlot(Row row) {
        this.row = row;
    }

    /** The plot that has this name, in the gallery or in an exported file. */
    public static Optional<NamedPlot> named(String name) {
        return Stream.of(values())
                .filter(plot ->
                        plot.forms().stream().anyMatch(form -> form.name().equals(name)))
                .findFirst();
    }

    public static Optional<Form> form(String name) {
        return allForms().filter(form -> form.name().equals(name)).findFirst();
    }

    public static Stream<Form> allForms() {
        return Stream.of(values()).flatMap(plot -> plot.forms().stream());
    }

    /** Whether the figure that a recipe names has a trait. An unknown figure has none. */
    public static boolean has(Recipe recipe, Trait trait) {
        return form(recipe.name()).filter(form -> form.traits().contains(trait)).isPresent();
    }

    public List<Form> forms() {
        return row.forms();
    }

    public String title() {
        return row.title();
    }

    /** Its short name in the window. */
    public String label() {
        return row.label();
    }

    /** The name by which a lesson asks for it, or empty. */
    public String lessonName() {
        return row.lessonName();
    }

    /** A recipe for it as the gallery draws it. */
    public Recipe printed() {
        return recipe(Form.Printed.class);
    }

    /** A recipe for it as the window shows it, to which the window adds its viewpoint. */
    public Recipe inWindow() {
        return recipe(Form.Redrawn.class);
    }

    private Recipe recipe(Class<? extends Form> kind) {
        return Recipe.of(forms().stream()
                .filter(kind::isInstance)
                .findFirst()
                .orElseThrow()
                .name());
    }
}
