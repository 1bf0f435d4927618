package org.drexplorer.figure.posterior;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.MathArrays;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Matrix;
import org.drexplorer.figure.Tex;
import org.drexplorer.figure.chain.Traces;
import org.drexplorer.io.chains.internal.ColumnNames;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.study.BurnInCheck;
import org.drexplorer.study.Diagnosis;
import org.drexplorer.study.Draws;
import org.drexplorer.targets.Quantity;
import org.drexplorer.targets.Variable;

/** Figures of chains that were read from files, of which nothing is known but their columns. */
public final class DrawFigures {
    public static final String NO_CHAIN =
            "These weighted samples are not a Markov chain, so they have no trace or autocorrelation";

    private static final int USUALLY_SHOWN = 4;
    private static final int MOST_NAMED = 12;

    /** A name that samplers give to a multiple of the log density, and the factor that turns it back. */
    private record LogDensityName(String pattern, double factor) {}

    /** The posterior is preferred to the likelihood. */
    private static final List<LogDensityName> LOG_DENSITIES = List.of(
            new LogDensityName("(?i)lp__|sampleLogFunc|post|posterior|(log|ln)[_ ]?(posterior|prob|p)", 1),
            new LogDensityName("(?i)minuslogpost", -1),
            new LogDensityName("(?i)likelihood|(log|ln)[_ ]?(likelihood|like|l)", 1),
            new LogDensityName("(?i)minusloglike", -1),
            new LogDensityName("(?i)chi2", -0.5));

    private final Draws draws;
    private final List<Variable> variables;
    private final List<Integer> drawable;

    private DrawFigures(Draws draws, List<Variable> variables, List<Integer> drawable) {
        this.draws = draws;
        this.variables = variables;
        this.drawable = drawable;
    }

    public DrawFigures(Draws draws) {
        this(draws, new ArrayList<>(), new ArrayList<>());
        for (String name : draws.names()) {
            double[] values = draws.pooled(variables.size());
            Range span = Arrays.stream(values).allMatch(Double::isFinite) ? Range.of(values) : new Range(0, 0);
            boolean varies =
                    span.width() > 1e-13 * Math.abs(span.max()) && span.width() > 1e-150 && span.width() < 1e150;
            if (varies) drawable.add(variables.size());
            Range view = varies ? span.padded(0.1) : new Range(0, 1);
            variables.add(new Variable(
                    new Parameter(name, view.min(), view.max(), false),
                    new Quantity(Tex.tied(label(draws, variables.size())), "", "The column " + name),
                    view.at(0.5),
                    view.width(),
                    OptionalDouble.empty(),
                    view));
        }
    }

    /** What a figure calls a column. */
    static String label(Draws draws, int column) {
        String label = draws.labels().get(column);
        return label.equals("lp__") ? "log density" : label;
    }

    /** The draws from before the chains settled, if there are any and a column gives the log density. */
    public Optional<BurnInCheck> unsettled() {
        if (draws.weighted().isPresent()) return Optional.empty();
        for (LogDensityName name : LOG_DENSITIES) {
            for (int column : drawable) {
                if (!draws.names().get(column).matches(name.pattern())) continue;
                return BurnInCheck.of(
                        Arrays.stream(draws.values()[column])
                                .map(chain -> MathArrays.scale(name.factor(), chain))
                                .toArray(double[][]::new),
                        parameters().size());
            }
        }
        return Optional.empty();
    }

    /** The columns that are finite and vary. */
    public List<Integer> drawable() {
        return List.copyOf(drawable);
    }

    /** The first few columns, with parameters preferred to log densities and a sampler's own columns. */
    public List<Integer> usual() {
        return parameters().stream().limit(USUALLY_SHOWN).toList();
    }

    private List<Integer> parameters() {
        List<Integer> parameters =
                drawable.stream().filter(c -> !isBookkeeping(c)).toList();
        return parameters.isEmpty() ? drawable : parameters;
    }

    private boolean isBookkeeping(int column) {
        return ColumnNames.isBookkeeping(draws.names().get(column));
    }

    /** The columns of these names. */
    public List<Integer> named(List<String> names) {
        return names.isEmpty() ? List.of() : chosen(new ColumnChoice(names, List.of()));
    }

    /** The columns that an author asks for, or else the usual ones. */
    public List<Integer> chosen(ColumnChoice choice) {
        List<Integer> chosen = choice.among(draws.names(), usual(), parameters());
        for (int column : chosen) {
            if (!drawable.contains(column))
                throw new BadInput("the column '" + draws.names().get(column)
                        + "' is constant, not finite or too extreme to draw");
        }
        return chosen;
    }

    /** The same figures, with the author's labels on the columns that are shown. */
    public DrawFigures labelled(ColumnChoice choice, List<Integer> shown) {
        return new DrawFigures(draws, choice.labelled(variables, shown), drawable);
    }

    /** Warns of too short a burn-in, and names the parameters that cannot be drawn and any label that cannot be set. */
    private List<String> remarks(List<Integer> shown) {
        Map<String, List<String>> leftOut = new TreeMap<>();
        for (int c = 0; c < variables.size(); c++) {
            if (drawable.contains(c) || isBookkeeping(c)) continue;
            double[] values = draws.pooled(c);
            String why = !Arrays.stream(values).allMatch(Double::isFinite)
                    ? "not finite"
                    : Range.of(values).width()
                                    <= 1e-13 * Math.abs(Range.of(values).max())
                            ? "constant"
                            : "too extreme to draw";
            leftOut.computeIfAbsent(why, key -> new ArrayList<>())
                    .add(draws.names().get(c));
        }
        List<String> remarks = new ArrayList<>();
        unsettled().ifPresent(found -> remarks.add(found.finding()));
        leftOut.forEach((why, names) -> remarks.add("Left out as " + why + ": "
                + names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more." : ".")));
        shown.forEach(c -> Tex.fault(variables.get(c).quantity().symbol())
                .ifPresent(fault -> remarks.add("A name is printed as it was typed, since " + fault)));
        return remarks;
    }

    public Figure corner(List<Integer> shown) {
        return Corner.of(draws, variables, Optional.empty(), shown, size(), remarks(shown));
    }

    public Figure traces(List<Integer> shown) {
        if (draws.weighted().filter(rows -> rows.chains().isEmpty()).isPresent()) return Figure.message(NO_CHAIN + ".");
        return new Captioned(
                size() + (draws.weighted().isPresent() ? ", drawn without their weights" : ""),
                List.of(),
                Matrix.stack(shown.stream()
                        .map(c -> Traces.plot(variables.get(c), chains(c)))
                        .toList()));
    }

    private double[][] chains(int column) {
        if (draws.weighted().isEmpty()) return draws.values()[column];
        Draws.Weighted rows = draws.weighted().get();
        double[][] chains = new double[rows.chains().size()][];
        int start = 0;
        for (int k = 0; k < chains.length; k++) {
            chains[k] = Arrays.copyOfRange(
                    rows.columns()[column], start, start + rows.chains().get(k));
            start += chains[k].length;
        }
        return chains;
    }

    public Figure autocorrelation(Diagnosis diagnosis, List<Integer> shown) {
        return AutocorrelationPlot.of(diagnosis, variables, shown);
    }

    private String size() {
        if (draws.weighted().isPresent())
            return Numbers.count(draws.weighted().get().weights().length, "weighted sample") + ", of effective size "
                    + Numbers.count(Math.round(draws.weighted().get().effectiveSize()));
        double[][] chains = draws.values()[0];
        return Numbers.count(
                        Arrays.stream(chains).mapToLong(chain -> chain.length).sum(), "draw") + " in "
                + Numbers.count(chains.length, "chain");
    }

    /** What an exported figure carries in place of a scenario: TOML comments. */
    public static String provenance(List<Path> files, int burnIn) {
        return files.stream()
                        .map(file -> "# chain file: "
                                + String.valueOf(file.getFileName()).replaceAll("\\p{Cntrl}", " ") + "\n")
                        .collect(Collectors.joining())
                + "# burn-in: " + burnIn + "\n";
    }
}
