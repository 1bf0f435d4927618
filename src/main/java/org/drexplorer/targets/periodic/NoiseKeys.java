package org.drexplorer.targets.periodic;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.internal.LineEnds;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Table;

/** The {@code [noise]} table, by which a saved run keeps its likelihood whatever a later search would find. */
final class NoiseKeys {
    static final String TABLE = "noise.";
    private static final String DATA = TABLE + "data_checksum";
    private static final String JITTER = TABLE + "jitter";
    private static final String OUTLIERS = TABLE + "outliers";
    private static final String NIGHTS = TABLE + "night_correlation";

    private NoiseKeys() {}

    /** Empty if the scenario holds none, or holds that of other data. */
    static Optional<Noise> read(SettingsReader settings, Table data, Series observed) {
        boolean hasJitter = settings.has(JITTER);
        boolean hasOutliers = settings.has(OUTLIERS);
        boolean hasNights = settings.has(NIGHTS);
        if (settings.has(DATA) && checksums(data).noneMatch(settings.text(DATA)::equals)) {
            settings.warn(data.source() + " has changed since the scenario was saved, so its noise was fitted again");
            return Optional.empty();
        }
        if (!hasJitter && !hasOutliers && !hasNights) return Optional.empty();
        List<Double> jitter = hasJitter
                ? Arrays.stream(settings.numbers(JITTER)).boxed().toList()
                : Noise.stated(observed).jitter();
        if (jitter.size() != observed.instruments() || jitter.stream().anyMatch(each -> each < 0 || each > 1e100))
            throw settings.error(
                    JITTER,
                    "must be " + Numbers.count(observed.instruments(), "number")
                            + " from 0 to 1e100, one for each band of each instrument");
        double[] rows = hasOutliers ? settings.numbers(OUTLIERS) : new double[0];
        if (Arrays.stream(rows).anyMatch(row -> row != Math.rint(row) || row < 1 || row > observed.size()))
            throw settings.error(OUTLIERS, "must be whole numbers from 1 to " + Numbers.count(observed.size()));
        Noise noise = new Noise(
                jitter,
                Arrays.stream(rows)
                        .mapToObj(row -> (int) row - 1)
                        .distinct()
                        .sorted()
                        .toList(),
                hasNights ? settings.number(NIGHTS, SettingsReader.PROBABILITY) : 0);
        if (!(noise.applyTo(observed).variance() > 0))
            throw settings.error(OUTLIERS, "leaves a band or an instrument with no row, or values that do not vary");
        return Optional.of(noise);
    }

    static void write(SettingsReader settings, Table data, Noise noise) {
        settings.use(DATA, checksums(data).findFirst().orElseThrow());
        settings.use(JITTER, noise.jitter());
        settings.use(OUTLIERS, noise.outliers().stream().map(row -> row + 1L).toList());
        settings.use(NIGHTS, noise.nightCorrelation());
    }

    private static Stream<String> checksums(Table data) {
        return LineEnds.checksums(data.bytes())
                .mapToObj(checksum -> HexFormat.of().toHexDigits((int) checksum));
    }
}
