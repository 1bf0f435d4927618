package org.drexplorer.figure.posterior;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.common.Spelling;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Matrix;
import org.drexplorer.figure.chain.Traces;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.study.Diagnosis;
import org.drexplorer.study.Draws;
import org.drexplorer.targets.Quantity;
import org.drexplorer.targets.Variable;

/** Figures of chains that were read from files, of which nothing is known but their columns. */
public final class DrawFigures {
    private static final int USUALLY_SHOWN = 4;
    private static final int MOST_SHOWN = 12;
    private static final Pattern BOOKKEEPING =
            Pattern.compile("(?i).*__|(log|ln)?[_ ]?(posterior|likelihood|prior|prob|like|l|pr|p)");

    private final Draws draws;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Integer> drawable = new ArrayList<>();

    public DrawFigures(Draws draws) {
        this.draws = draws;
        for (String name : draws.names()) {
            double[] values = draws.pooled(variables.size());
            Range span = Arrays.stream(values).allMatch(Double::isFinite) ? Range.of(values) : new Range(0, 0);
            boolean varies =
                    span.width() > 1e-13 * Math.abs(span.max()) && span.width() > 1e-150 && span.width() < 1e150;
            if (varies) drawable.add(variables.size());
            Range view = varies ? span.padded(0.1) : new Range(0, 1);
            variables.add(new Variable(
                    new Parameter(name, view.min(), view.max(), false),
                    new Quantity(name, "", "The column " + name),
                    view.at(0.5),
                    view.width(),
                    OptionalDouble.empty(),
                    view));
        }
    }

    /** The columns that are finite and vary. */
    public List<Integer> drawable() {
        return List.copyOf(drawable);
    }

    /** The first few columns, with parameters preferred to log densities and a sampler's own columns. */
    public List<Integer> usual() {
        List<Integer> parameters = drawable.stream()
                .filter(c -> draws.names().get(c).length() == 1
                        || !BOOKKEEPING.matcher(draws.names().get(c)).matches())
                .toList();
        return (parameters.isEmpty() ? drawable : parameters)
                .stream().limit(USUALLY_SHOWN).toList();
    }

    /** The columns of these names. */
    public List<Integer> named(List<String> names) {
        for (String name : names) {
            if (!draws.names().contains(name))
                throw new BadInput("there is no column '" + name + "'" + Spelling.suggest(name, draws.names()));
            if (!drawable.contains(draws.names().indexOf(name)))
                throw new BadInput("the column '" + name + "' is constant, not finite or too extreme to draw");
        }
        if (names.size() > MOST_SHOWN) throw new BadInput("the limit is " + MOST_SHOWN + " columns in a figure");
        return names.stream().distinct().map(draws.names()::indexOf).toList();
    }

    public Figure corner(List<Integer> shown) {
        return Corner.of(draws, variables, Optional.empty(), shown, size());
    }

    public Figure traces(List<Integer> shown) {
        return new Captioned(
                size(),
                List.of(),
                Matrix.stack(shown.stream()
                        .map(c -> Traces.plot(variables.get(c), draws.values()[c]))
                        .toList()));
    }

    public Figure autocorrelation(Diagnosis diagnosis, List<Integer> shown) {
        return AutocorrelationPlot.of(diagnosis, variables, shown);
    }

    private String size() {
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
