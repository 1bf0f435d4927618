package org.drexplorer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.drexplorer.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceCommandsTest {
    @ParameterizedTest
    @MethodSource("org.drexplorer.Reference#alphaFiles")
    void alphaPrintsTheLeftColumn(String file) {
        JsonNode alpha = Shell.ok((Object[]) ("alpha --json " + Reference.file(file)
                                + Reference.lines(file).get(0).substring(1))
                        .split(" ", -1))
                .json()
                .get("alpha");
        List<double[]> rows = Reference.rows(file);
        assertEquals(rows.size() - 1, alpha.size());
        for (int j = 1; j < rows.size(); j++)
            assertEquals(rows.get(j)[2], alpha.get(j - 1).asDouble(), 1e-6 * rows.get(j)[2] + 1e-12);
    }

    @Test
    void waveformPrintsTheReferenceFile() {
        List<String> lines = Shell.ok("waveform", Reference.file("lisa/sources.csv"))
                .out()
                .lines()
                .toList();
        List<double[]> expected = Reference.rows("lisa/waveforms.csv");
        assertEquals(Reference.lines("lisa/waveforms.csv").get(0), lines.get(0));
        assertEquals(expected.size(), lines.size() - 1);
        double error = 0;
        double power = 0;
        for (int row = 0; row < expected.size(); row++) {
            double[] cells = Arrays.stream(lines.get(row + 1).split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertEquals(expected.get(row)[0], cells[0]);
            assertEquals(expected.get(row)[1], cells[1], 1e-15);
            for (int c = 2; c < 6; c++) {
                error += Math.pow(cells[c] - expected.get(row)[c], 2);
                power += Math.pow(cells[c], 2);
            }
        }
        assertEquals(0, error / (2 * power), 1e-6);
    }

    @Test
    void anIdThatLooksLikeAFormulaStaysText(@TempDir Path folder) throws IOException {
        List<String> sources = Reference.lines("lisa/sources.csv");
        Path file = Files.write(
                folder.resolve("s.csv"), List.of(sources.get(0), sources.get(1).replaceFirst("1", "\"=SUM(1,2)\"")));
        assertTrue(
                Shell.ok("waveform", file).out().lines().skip(1).allMatch(line -> line.startsWith("\"'=SUM(1,2)\",")));
    }
}
