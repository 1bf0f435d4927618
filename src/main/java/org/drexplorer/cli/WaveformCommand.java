package org.drexplorer.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Printable;
import org.drexplorer.io.CsvText;
import org.drexplorer.io.TableFile;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.lisa.PlainWaveform;
import org.drexplorer.targets.lisa.Source;
import org.drexplorer.targets.lisa.SourceTable;
import org.drexplorer.targets.lisa.Spectrum;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "waveform", description = "Print LISA's response to the sources of a file.")
final class WaveformCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "Columns id, frequency_hz, frequency_derivative, amplitude, colatitude, longitude, polarisation, inclination, phase.")
    private Path file = Path.of("");

    @Override
    public void run() {
        Table table = TableFile.read(file, SourceTable.FORMAT);
        warn(table.warnings());
        List<Source> sources = SourceTable.sources(table);
        List<String> ids = Objects.requireNonNull(table.texts().get("id"));
        Stream<List<?>> rows = IntStream.range(0, sources.size()).boxed().flatMap(k -> {
            Spectrum spectrum = PlainWaveform.of(sources.get(k));
            double[][] parts = spectrum.parts();
            return IntStream.range(0, spectrum.size())
                    .mapToObj(m -> List.of(
                            Printable.of(ids.get(k)),
                            spectrum.hertz(m),
                            parts[0][m],
                            parts[1][m],
                            parts[2][m],
                            parts[3][m]));
        });
        // CSV brings its own line ends, so the only text from the file, the id, is escaped above.
        try {
            CsvText.write(
                    ConsoleWriter.unguarded(out()),
                    Stream.concat(Stream.of(List.of("id", "frequency_hz", "A_re", "A_im", "E_re", "E_im")), rows));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
