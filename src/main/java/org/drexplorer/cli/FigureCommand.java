package org.drexplorer.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Edits;
import org.drexplorer.figure.Format;
import org.drexplorer.figure.Page;
import org.drexplorer.figure.Typeface;
import org.drexplorer.figure.catalogue.Catalogue;
import org.drexplorer.figure.catalogue.ChainSubject;
import org.drexplorer.figure.catalogue.FigureSet;
import org.drexplorer.figure.catalogue.JobSize;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.internal.Captions;
import org.drexplorer.figure.catalogue.internal.FoundBurnIn;
import org.drexplorer.figure.catalogue.internal.Pace;
import org.drexplorer.figure.posterior.ColumnChoice;
import org.drexplorer.figure.posterior.Corner;
import org.drexplorer.figure.posterior.SummaryTable;
import org.drexplorer.io.Exports;
import org.drexplorer.io.FileNames;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Subject;
import org.drexplorer.study.payoff.CostMeasure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "figure",
        description =
                "Draw a figure as .png, .svg or .pdf, or its data as .csv. 'excursion' can also be a .gif or an .html page, and 'summary' a .tex table.")
final class FigureCommand extends Subcommand {
    @Parameters(index = "0", arity = "0..1", paramLabel = "NAME", description = "A name from --list, or 'all'.")
    private @Nullable String name;

    @Parameters(
            index = "1..*",
            paramLabel = "SCENARIO | DIR | FILE",
            description = "A preset, a TOML file, a run folder, or chain files (default: the paper's case).")
    private List<String> sources = new ArrayList<>();

    @Mixin
    private ChainFigureOptions chains;

    @Option(names = "--list", description = "Print the names, one a line.")
    private boolean list;

    @Option(names = "--out", paramLabel = "FILE", description = "The file; a folder for 'all' and for --frames.")
    private @Nullable Path file;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "png (default), svg or pdf, for 'all' and for --frames.")
    private @Nullable String format;

    @Option(names = "--frames", description = "Write the excursion's animation as numbered frames.")
    private boolean frames;

    @Option(names = Pace.SPEED, paramLabel = "TIMES", description = "How fast a GIF plays (default: 1).")
    private @Nullable String speed;

    @Option(names = Pace.SECONDS, paramLabel = "S", description = "How long a GIF lasts, in place of --speed.")
    private @Nullable String seconds;

    @Option(
            names = "--burn-in",
            paramLabel = "N",
            description = "Steps that the posterior's figures leave out (default: those before the chains settled).")
    private @Nullable String burnIn;

    @Option(
            names = Recipe.COST,
            paramLabel = "COST",
            description = "What the payoff is divided by: evaluations (default), steps or workers=N.")
    private @Nullable String cost;

    @Option(
            names = "--from",
            paramLabel = "FILE",
            description = "Draw an exported figure again. Other options change it.")
    private @Nullable Path from;

    @Mixin
    private PageOptions pages;

    @Mixin
    private ScenarioOptions options;

    private final Map<String, Subject> subjects = new HashMap<>();

    private Recipe recipe = Recipe.NONE;
    private @Nullable Scenario carried;
    private @Nullable ChainSubject carriedChains;

    /** Takes the figure's name, options and scenario from its file. */
    private void readBack(Path exported) {
        String provenance = Format.provenanceOf(exported);
        recipe = Recipe.in(exported, provenance);
        List<String> given =
                Stream.concat(Stream.ofNullable(name), sources.stream()).toList();
        name = recipe.name();
        if (recipe.isOfChainFiles()) {
            if (options.changeAnything())
                throw new BadInput(exported.toString(), "it is a figure of chain files, and has no scenario to change");
            carriedChains = chains.reopen(exported, recipe, given, warning -> warn(List.of(warning)));
            return;
        }
        if (!given.isEmpty()) throw new BadInput("--from names the figure and its scenario, so give neither");
        Scenario scenario = options.carriedBy(exported, provenance, this);
        if (!recipe.hasTheDataOf(scenario)) {
            String differs = "its data file is not the one that it was drawn from";
            if (!options.hasData()) throw new BadInput(exported.toString(), differs + "; give that file with --data");
            warn(List.of(exported + ": " + differs));
        }
        carried = scenario;
    }

    @Override
    public void run() {
        if (from != null) readBack(from);
        recipe = recipe.changedBy(pages.given()).changedBy(burnIn == null ? Map.of() : Map.of(Recipe.BURN_IN, burnIn));
        Path target = file;
        if (list) {
            Catalogue.entries(0).forEach(entry -> out().println(entry.name()));
            return;
        }
        if (name == null || target == null) throw new BadInput("give a figure's NAME and --out FILE, or --list");
        recipe = recipe.named(name);
        if ((speed != null || seconds != null) && !FileNames.endsWith(target, ".gif"))
            throw new BadInput("--speed and --seconds are for a .gif");
        if (speed != null && seconds != null) throw new BadInput("give --speed or --seconds, not both");
        if (speed != null) recipe = recipe.with(Pace.SPEED, speed);
        if (seconds != null) recipe = recipe.with(Pace.SECONDS, seconds);
        Pace.of(recipe);
        if (cost != null) {
            recipe = recipe.with(Recipe.COST, CostMeasure.parse(cost).word());
            if (!name.equals("all") && !recipe.followsCost())
                throw new BadInput("--cost is for the figures payoff and payoff-later, not for '" + name + "'");
        }
        if (!name.equals("all")) {
            recipe.page();
            checkApplies();
            if (FileNames.endsWith(target, SummaryTable.LATEX) && !recipe.isTable())
                throw new BadInput("only the figure 'summary' is written as LaTeX");
        }
        if (carried != null) JobSize.ifLong(recipe, carried).ifPresent(err()::println);
        Format many = options("--format", format).choice("--format", Format.PNG);
        try (ProgressBar bar = new ProgressBar(err(), "drawing")) {
            if (isPicture(target)) Typeface.check();
            if (carriedChains != null) drawChains(carriedChains, target);
            else if (chains.takes(sources)) drawChains(chains.open(sources), target);
            else if (name.equals("all")) drawAll(target, many, bar);
            else if (frames || FileNames.endsWith(target, ".gif") || FileNames.endsWith(target, ".html"))
                animate(target, many, bar);
            else draw(target, bar);
        }
    }

    private void checkApplies() {
        for (String option : List.of(ColumnChoice.COLUMNS, ColumnChoice.LABELS, Corner.INTERVALS)) {
            boolean ofFiles = option.equals(ColumnChoice.LABELS) && carriedChains == null && chains.takes(sources);
            if (pages.given().containsKey(option) && !recipe.follows(option) && !ofFiles)
                throw new BadInput(option + " does not apply to the figure '" + name + "'");
        }
    }

    private void drawAll(Path folder, Format kind, Progress progress) {
        List<String> names =
                Catalogue.entries(0).stream().map(Catalogue.Entry::name).toList();
        int[] done = {0};
        Progress overall = fraction -> progress.report((done[0] + fraction) / names.size());
        FigureSet.save(
                        recipe,
                        entry -> {
                            done[0] = names.indexOf(entry.name());
                            return subject(entry, overall);
                        },
                        folder,
                        kind,
                        warning -> warn(List.of(warning)),
                        (figure, remark) -> err().println("caption of " + figure + ": " + remark))
                .forEach(out()::println);
    }

    private Subject subject(Catalogue.Entry entry, Progress progress) {
        if (carried != null) return new Subject(carried, null, progress);
        return subjects.computeIfAbsent(
                !sources.isEmpty() ? sources.get(0) : options.hasData() ? "lisa" : entry.preset(), given -> {
                    ScenarioOptions.Opened opened = options.openScenarioOrRun(given, this);
                    return new Subject(opened.scenario(), opened.saved(), progress);
                });
    }

    private void draw(Path target, Progress progress) {
        if (isPicture(target) && Format.of(target) == Format.PNG) recipe.page().checkPixels();
        Subject subject = subject(recipe.entry(), progress);
        checkTarget(target, subject);
        recipe = FoundBurnIn.in(recipe, subject);
        save(recipe.draw(subject), target, subject.asFarAsRun());
        recipe.betterBurnIn(subject).ifPresent(steps -> warn(List.of(ChainSubject.UNSETTLED + "--burn-in " + steps)));
    }

    private void drawChains(ChainSubject subject, Path target) {
        Exports.checkTarget(target, subject.files());
        recipe = subject.naming(subject.settled(recipe));
        Drawing drawing = subject.draw(recipe, warning -> warn(List.of(warning)));
        // Samples that are no chain keep all their rows, and the caption must not say otherwise.
        recipe = recipe.with(
                Recipe.BURN_IN, Recipe.in(target, drawing.provenance()).burnIn());
        save(drawing, target, null);
        if (!recipe.name().equals("traces"))
            warn(subject.burnInWarning().stream().toList());
    }

    private static boolean isPicture(Path target) {
        return !FileNames.endsWith(target, ".csv") && !FileNames.endsWith(target, SummaryTable.LATEX);
    }

    /** A figure of chain files has no scenario. */
    private void save(Drawing drawing, Path target, @Nullable Scenario scenario) {
        List<String> caption = List.of();
        if (FileNames.endsWith(target, ".csv")) {
            drawing.saveData(target);
            if (recipe.follows(Recipe.BURN_IN) && recipe.burnIn() > 0 && burnIn == null)
                warn(List.of("the first " + Numbers.count(recipe.burnIn(), "step")
                        + " are left out as burn-in; --burn-in 0 keeps them"));
        } else if (FileNames.endsWith(target, SummaryTable.LATEX)) {
            SummaryTable.saveLatex(drawing, target);
            caption = Captions.of(recipe.name(), recipe, scenario, drawing.remarks());
        } else {
            Page page = recipe.page(drawing);
            drawing.save(target, page);
            Drawing.Fit fit = drawing.fit(page);
            warn(fit.misfit().stream().toList());
            caption = Captions.of(recipe.name(), recipe, scenario, fit.remarks());
        }
        caption.forEach(remark -> err().println("caption: " + remark));
        out().println(target);
    }

    private void checkTarget(Path target, Subject subject) {
        Exports.checkTarget(
                target,
                Exports.inputsOf(subject.scenario(), sources.isEmpty() ? List.of() : options.files(sources.get(0))));
    }

    private void animate(Path target, Format frameFormat, Progress progress) {
        if (!recipe.name().equals(Catalogue.EXCURSION))
            throw new BadInput("only the figure '" + Catalogue.EXCURSION + "' is an animation");
        Page page = recipe.page();
        page.checkPixels();
        Subject subject = subject(recipe.entry(), progress);
        if (!frames) checkTarget(target, subject);
        Edits edits = Edits.of(recipe.options());
        if (frames) Catalogue.animation(subject).edited(edits).saveFrames(target, frameFormat, page, progress);
        else if (FileNames.endsWith(target, ".gif"))
            Pace.of(recipe).applyTo(Catalogue.animation(subject)).edited(edits).saveGif(target, page, progress);
        else Catalogue.page(subject).save(target, edits, progress);
        out().println(target);
    }
}
