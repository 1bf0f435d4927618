package org.drexplorer.targets.lisa;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TableFormat;

/** A file of sources, for the {@code waveform} command. */
public final class SourceTable {
    private static final List<String> NUMBERS = List.of(
            "frequency_hz",
            "frequency_derivative",
            "amplitude",
            "colatitude",
            "longitude",
            "polarisation",
            "inclination",
            "phase");

    public static final TableFormat FORMAT = new TableFormat(
            "sources",
            Stream.concat(
                            Stream.of(new TableFormat.Column("id", TableFormat.Type.TEXT, true, "name")),
                            NUMBERS.stream()
                                    .map(name -> new TableFormat.Column(
                                            name,
                                            TableFormat.Type.FINITE,
                                            true,
                                            name.equals("polarisation") ? "polarization" : "")))
                    .toList(),
            true,
            100_000);

    private SourceTable() {}

    public static List<Source> sources(Table table) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> source(table, row))
                .toList();
    }

    private static Source source(Table table, int row) {
        double[] v =
                NUMBERS.stream().mapToDouble(name -> table.column(name)[row]).toArray();
        if (!(v[0] >= 1e-4 && v[0] <= 0.1))
            throw table.error(row, "frequency_hz", "must be from 0.0001 to 0.1, not " + v[0]);
        if (Math.abs(v[1]) > 5e-13)
            throw table.error(row, "frequency_derivative", "must be within ±5e-13, not " + v[1]);
        if (Math.abs(v[2]) > 1) throw table.error(row, "amplitude", "must be within ±1, not " + v[2]);
        return new Source(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]);
    }
}
