package org.drexplorer.figure.posterior;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.diagnostics.Summary;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Latex;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.TextTable;
import org.drexplorer.io.AtomicFile;
import org.drexplorer.study.Diagnosis;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Quantity;
import org.drexplorer.targets.Variable;

/** The summary as a figure. In print it is one table, in which a row's offset and power of ten stand beside its name. */
public final class SummaryTable implements Figure {
    public static final String LATEX = ".tex";

    private static final List<String> HEADER = List.of(
            "", "mean", "MCSE", "sd", "5%", "50%", "95%", "$\\tau_\\mathrm{int}$", "bulk ESS", "tail ESS", "R-hat");

    /** Columns of {@link #HEADER} that can be left out together, and what the caption calls them. */
    private record Omission(String name, List<Integer> columns) {}

    /** What a narrow page leaves out, in this order. */
    private static final List<Omission> OMISSIONS = List.of(
            new Omission("τ_int", List.of(7)),
            new Omission("tail ESS", List.of(9)),
            new Omission("MCSE", List.of(2)),
            new Omission("50%", List.of(5)),
            new Omission("5%, 95%", List.of(4, 6)));

    private final TextTable onScreen;
    private final TextTable withSymbols;
    private final List<String> caption;
    private final List<List<String>> printed = new ArrayList<>(List.of(HEADER));

    private SummaryTable(Diagnosis diagnosis, List<Quantity> quantities, List<String> remarks, ColumnChoice choice) {
        List<List<String>> all = PosteriorTables.summary(diagnosis, remarks).rows();
        List<List<String>> rows = new ArrayList<>(all.subList(0, 1));
        List<List<String>> named = new ArrayList<>(List.of(HEADER));
        List<Integer> shown = choice.rows(diagnosis.draws().names());
        List<String> symbols =
                new ArrayList<>(quantities.stream().map(Quantity::symbol).toList());
        for (int k = 0; k < shown.size(); k++) {
            int column = shown.get(k);
            Quantity quantity = choice.labelled(quantities.get(column), k, shown.size());
            symbols.set(column, quantity.symbol());
            rows.add(all.get(column + 1));
            named.add(Stream.concat(
                            Stream.of(quantity.withUnit(quantity.symbol())),
                            all.get(column + 1).stream().skip(1).map(SummaryTable::grouped))
                    .toList());
            printed.add(
                    row(quantity, diagnosis.summaries().get(column), diagnosis.tauInt(column), all.get(column + 1)));
        }
        List<String> byName = diagnosis.remarks();
        List<String> bySymbol = diagnosis.remarks(symbols);
        caption = remarks.stream()
                .map(remark -> byName.contains(remark) ? bySymbol.get(byName.indexOf(remark)) : remark)
                .toList();
        onScreen = new TextTable("", rows, remarks);
        withSymbols = new TextTable("", named, caption);
    }

    public static SummaryTable of(Posterior posterior, ColumnChoice choice) {
        List<Quantity> quantities = Stream.concat(
                        posterior.model().variables().stream()
                                .map(Variable::quantity)
                                .map(SummaryTable::italic),
                        Stream.of(new Quantity("log density", "", "")))
                .toList();
        return new SummaryTable(posterior.diagnosis(), quantities, posterior.remarks(), choice);
    }

    /** A symbol of one letter is mathematics, in LaTeX too. */
    private static Quantity italic(Quantity own) {
        return new Quantity(
                own.symbol().replaceFirst("^[A-Za-z]$", "\\$$0\\$"), own.unit(), own.meaning(), own.origin());
    }

    /** Of chains that were read from files. */
    public static SummaryTable of(Diagnosis diagnosis, List<String> remarks, ColumnChoice choice) {
        List<Quantity> quantities = IntStream.range(0, diagnosis.summaries().size())
                .mapToObj(column -> new Quantity(DrawFigures.label(diagnosis.draws(), column), "", ""))
                .toList();
        return new SummaryTable(diagnosis, quantities, remarks, choice);
    }

    /** All the values of a row end at the same decimal, the second digit of its sd. */
    private static List<String> row(Quantity quantity, Summary s, double tauInt, List<String> plain) {
        double size = Math.max(Math.abs(s.mean() - quantity.origin()), s.sd());
        int magnitude = size > 0 ? (int) Math.max(-300, Math.min(300, Math.floor(Math.log10(size)))) : 0;
        int power = magnitude < -3 || magnitude > 5 ? magnitude : 0;
        double unit = Math.pow(10, power);
        DoubleFunction<String> value = x -> s.sd() > 1e-13 * size
                ? Numbers.fixed(x / unit, (int) Math.max(0, 1 - Math.floor(Math.log10(s.sd() / unit))))
                        .replaceFirst("^−(?=[0.]+$)", "")
                : Numbers.pretty(x / unit, 6);
        List<String> row = new ArrayList<>(List.of(
                quantity.title() + (power == 0 ? "" : " / " + Numbers.power(power)),
                value.apply(s.mean() - quantity.origin()),
                twoDigits(s.mcseMean() / unit),
                value.apply(s.sd())));
        Stream.of(0.05, 0.5, 0.95).forEach(level -> row.add(value.apply(s.quantile(level) - quantity.origin())));
        row.add(tauInt < 10 ? Numbers.fixed(tauInt, 1) : Numbers.fixed(Numbers.round(tauInt, 3), 0));
        row.addAll(plain.subList(row.size(), plain.size()));
        IntStream.range(1, row.size()).forEach(k -> row.set(k, grouped(row.get(k))));
        return row;
    }

    private static String twoDigits(double error) {
        return error > 1e-7 && error < 100
                ? Numbers.fixed(error, (int) Math.max(0, 1 - Math.floor(Math.log10(Numbers.round(error, 2)))))
                : Numbers.pretty(error, 2);
    }

    /** With commas between the thousands, as the counts have. */
    private static String grouped(String number) {
        return number.matches("−?\\d{4,}(\\.\\d*)?")
                ? number.replaceAll("(?<=^−?\\d{1,15})(?=(\\d{3})+(\\.|$))", ",")
                : number;
    }

    /** With the names of the columns as they are typed, and with the remarks below. */
    public TextTable onScreen() {
        return onScreen;
    }

    @Override
    public void draw(Sheet sheet, Rectangle2D area) {
        if (!sheet.isPrint()) {
            withSymbols.draw(sheet, area);
            return;
        }
        List<Integer> kept =
                new ArrayList<>(IntStream.range(0, HEADER.size()).boxed().toList());
        List<String> omitted = new ArrayList<>();
        for (Omission omission : OMISSIONS) {
            if (only(kept).fitsAcross(area.getWidth())) break;
            kept.removeAll(omission.columns());
            omitted.add(omission.name());
        }
        if (!omitted.isEmpty())
            sheet.remark("Columns left out to fit the width of the page: " + String.join(", ", omitted) + ".");
        only(kept).draw(sheet, area);
    }

    private TextTable only(List<Integer> columns) {
        return new TextTable(
                "",
                printed.stream()
                        .map(row -> columns.stream().map(row::get).toList())
                        .toList(),
                List.of());
    }

    /**
     * Writes the summary in a drawing as a LaTeX tabular.
     *
     * @throws BadInput if it is a drawing of anything else
     */
    public static void saveLatex(Drawing drawing, Path file) {
        Figure figure = drawing.figure() instanceof Captioned stamped ? stamped.figure() : drawing.figure();
        if (!(figure instanceof SummaryTable table))
            throw new BadInput("only the figure 'summary' is written as LaTeX");
        AtomicFile.write(
                file, Latex.table(new TextTable(drawing.wrong() ? Tuning.WRONG : "", table.printed, table.remarks())));
    }

    @Override
    public List<String> remarks() {
        return caption;
    }

    @Override
    public Stream<List<Object>> data() {
        return onScreen.data();
    }
}
