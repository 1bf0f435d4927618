package org.drexplorer.figure.catalogue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Once;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.catalogue.internal.Captions;
import org.drexplorer.figure.catalogue.internal.FoundBurnIn;
import org.drexplorer.figure.posterior.DrawFigures;
import org.drexplorer.figure.posterior.SummaryTable;
import org.drexplorer.io.ChainFiles;
import org.drexplorer.io.chains.CarriedChains;
import org.drexplorer.io.chains.internal.ReadAs;
import org.drexplorer.io.chains.internal.ReadChains;
import org.drexplorer.io.scenario.Consent;
import org.drexplorer.study.Diagnosis;
import org.drexplorer.study.Draws;
import org.jspecify.annotations.Nullable;

/** Chain files that figures are drawn of. A recipe holds their names and checksums, so that a figure can be drawn again. */
public final class ChainSubject {
    /** The start of the warning on too short a burn-in, for runs and for chain files. */
    public static final String UNSETTLED =
            "the figure includes steps from before a chain settled, which bias it; leave them out with ";

    private static final int MOST_FILES = 1000;

    private record Read(int burnIn, ChainFiles chains, DrawFigures figures, Supplier<Diagnosis> diagnosis) {
        boolean areNoChain() {
            return chains.draws()
                    .weighted()
                    .filter(rows -> rows.chains().isEmpty())
                    .isPresent();
        }
    }

    private final List<Path> files;
    private final List<String> checksums;
    private final ReadAs reading;
    private @Nullable Read read;

    /** Below 0 until it has been looked for. */
    private int foundBurnIn = -1;

    /** Reads each file once, for its checksum. The weight's column is as {@link ChainFiles#read} takes it. */
    public ChainSubject(List<Path> files, boolean keepWarmUp, String weightColumn) {
        this(files, new Recipe(new ReadAs(keepWarmUp, "", weightColumn, "").options()));
    }

    /** The same for files that are to be read as those of a recipe were. */
    public ChainSubject(List<Path> files, Recipe recipe) {
        this.files = List.copyOf(files);
        reading = ReadAs.of(recipe.options());
        checksums = files.stream().map(CarriedChains::checksum).toList();
    }

    /** The same for files that have been read and diagnosed with this burn-in. */
    public ChainSubject(List<Path> files, int burnIn, String weightColumn, ChainFiles chains, Diagnosis diagnosis) {
        this(
                files,
                new Recipe(new ReadAs(false, "", weightColumn, "").options()).with(Recipe.BURN_IN, burnIn),
                chains,
                diagnosis);
    }

    /** The same for files that have been read and diagnosed as a recipe says, with its burn-in. */
    public ChainSubject(List<Path> files, Recipe recipe, ChainFiles chains, Diagnosis diagnosis) {
        this(files, recipe);
        read = new Read(recipe.burnIn(), chains, new DrawFigures(chains.draws()), () -> diagnosis);
    }

    /**
     * The files beside an exported figure.
     *
     * @throws BadInput if one is absent, or has changed
     */
    public static ChainSubject beside(Path figure, Recipe recipe, Consent consent, Consumer<String> warnings) {
        ChainSubject subject = new ChainSubject(
                names(recipe).stream()
                        .map(name -> CarriedChains.beside(figure, name, consent, warnings))
                        .toList(),
                recipe);
        if (!subject.madeTheFigureOf(recipe))
            throw new BadInput(
                    figure.toString(),
                    "the chain files beside it are not the ones that it was drawn from;"
                            + " to draw it all the same, name them after 'figure --from FILE'");
        return subject;
    }

    /** The names of a recipe's chain files; none for a figure of a scenario. */
    public static List<String> names(Recipe recipe) {
        List<String> names = new ArrayList<>();
        while (recipe.options().containsKey(key(names.size(), "file"))) {
            if (names.size() == MOST_FILES)
                throw new BadInput("a figure is drawn again from at most " + MOST_FILES + " chain files");
            names.add(recipe.options().getOrDefault(key(names.size(), "file"), ""));
        }
        return names;
    }

    public static boolean keepsWarmUp(Recipe recipe) {
        return ReadAs.of(recipe.options()).keepWarmUp();
    }

    public static String weightColumn(Recipe recipe) {
        return ReadAs.of(recipe.options()).weights();
    }

    private static String key(int file, String what) {
        return ReadAs.PREFIX + file + "." + what;
    }

    public boolean madeTheFigureOf(Recipe recipe) {
        return naming(recipe).only(key -> key.endsWith(".crc32")).equals(recipe.only(key -> key.endsWith(".crc32")));
    }

    public List<Path> files() {
        return files;
    }

    /** The recipe, for these files. */
    public Recipe naming(Recipe recipe) {
        Recipe named = recipe.only(key -> !key.startsWith(ReadAs.PREFIX)).changedBy(reading.options());
        for (int k = 0; k < files.size(); k++)
            named = named.with(key(k, "file"), String.valueOf(files.get(k).getFileName()))
                    .with(key(k, "crc32"), checksums.get(k));
        return named;
    }

    /** What {@link Description#caption} is for a scenario. */
    public static String caption(String shows, Recipe recipe) {
        return shows + ". " + Captions.source(recipe);
    }

    public synchronized Drawing draw(Recipe asked, Consumer<String> warnings) {
        Recipe recipe = settled(asked);
        if (!recipe.name().matches("corner|traces|autocorrelation|summary"))
            throw new BadInput(
                    "chain files give the figures corner, traces, autocorrelation and summary; a data file goes after --data");
        Read now = read(recipe.burnIn());
        if (now.areNoChain()) recipe = recipe.with(Recipe.BURN_IN, 0);
        now.chains.warnings().forEach(warnings);
        Figure figure = recipe.name().equals("summary")
                ? SummaryTable.of(now.diagnosis.get(), now.diagnosis.get().remarks(), recipe.columns())
                : plot(recipe, now, warnings);
        return naming(recipe).drawing(figure, DrawFigures.provenance(files, recipe.burnIn()), now.chains.wrong());
    }

    /** The recipe with the burn-in that the chains show, if its author has chosen none. */
    public synchronized Recipe settled(Recipe recipe) {
        if (!FoundBurnIn.isWanted(recipe) || !recipe.name().matches("corner|autocorrelation|summary")) return recipe;
        if (foundBurnIn < 0) {
            Read whole = read(0);
            foundBurnIn = whole.figures
                    .unsettled()
                    .flatMap(found -> rowsFor(whole, found.steps()))
                    .orElse(0);
        }
        return foundBurnIn == 0 ? recipe : recipe.with(Recipe.BURN_IN, foundBurnIn);
    }

    private Read read(int burnIn) {
        Read now = read;
        if (now == null || now.burnIn != burnIn) {
            ReadChains found = ReadChains.of(files, burnIn, reading);
            ChainFiles chains = new ChainFiles(found.draws(), found.warnings(), found.undecided());
            now = new Read(
                    burnIn,
                    chains,
                    new DrawFigures(chains.draws()),
                    new Once<>(() -> Diagnosis.of(chains.draws(), Progress.NONE)));
            read = now;
        }
        return now;
    }

    /** A warning, if the figure that was last drawn includes draws from before a chain settled. */
    public synchronized Optional<String> burnInWarning() {
        Read now = read;
        if (now == null) return Optional.empty();
        return now.figures
                .unsettled()
                .map(found -> UNSETTLED
                        + rowsFor(now, found.steps())
                                .map(rows -> "--burn-in " + (now.burnIn + rows))
                                .orElseGet(() ->
                                        "a larger --burn-in, which counts rows from the top of the file. Leave out about "
                                                + Numbers.count((long) found.steps()
                                                        * now.chains.draws().stride())
                                                + " more steps"));
    }

    /** The further rows of burn-in that leave out so many draws of each chain. With a warm-up or a column of weights there may be none. */
    private Optional<Integer> rowsFor(Read now, int draws) {
        int chains = now.chains.draws().values()[0].length;
        // Walkers that take turns share the rows of their file.
        return IntStream.of(draws, draws * Math.max(1, chains / files.size()))
                .distinct()
                .boxed()
                .filter(rows -> {
                    try {
                        Draws fewer =
                                ReadChains.of(files, now.burnIn + rows, reading).draws();
                        return now.chains.draws().pooled(0).length - fewer.pooled(0).length == draws * chains;
                    } catch (BadInput tooFewRows) {
                        return false;
                    }
                })
                .findFirst();
    }

    private Figure plot(Recipe recipe, Read now, Consumer<String> warnings) {
        if (now.areNoChain() && !recipe.name().equals("corner"))
            throw new BadInput(files.get(0).toString(), DrawFigures.NO_CHAIN);
        List<Integer> shown = now.figures.chosen(recipe.columns());
        if (shown.isEmpty()) throw new BadInput(files.get(0).toString(), "has no column that is finite and varies");
        if (recipe.columns().names().isEmpty()
                && shown.size() < now.figures.drawable().size())
            warnings.accept("drawn: "
                    + shown.stream().map(now.chains.draws().names()::get).collect(Collectors.joining(", "))
                    + "; choose others with --columns");
        DrawFigures figures = now.figures.labelled(recipe.columns(), shown);
        return switch (recipe.name()) {
            case "corner" -> figures.corner(shown);
            case "traces" -> figures.traces(shown);
            default -> figures.autocorrelation(now.diagnosis.get(), shown);
        };
    }
}
