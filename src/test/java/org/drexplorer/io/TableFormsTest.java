package org.drexplorer.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.drexplorer.Reference;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Progress;
import org.drexplorer.io.series.SeriesFile;
import org.drexplorer.study.Kinds;
import org.drexplorer.study.Run;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TableFormat;
import org.drexplorer.targets.lisa.SourceTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every reader gives the same table for a file as people save it as for the clean one. */
class TableFormsTest {
    private static final String SERIES =
            "time,value,error,instrument\n2460000.5,1.25,0.5,Keck\n2460001.75,-2.5,0.25,HARPS\n2460003.0,3e-2,1.5,Keck\n2460004.25,4.125,0.5,HARPS\n2460007.5,0.5,0.5,Keck\n2460009.5,7.0,0.5,Keck\n";
    private static final String CHAIN = "state,lp__,theta\n0,-7.5,0.25\n10,-8.25,0.125\n20,-6.5,0.375\n30,-7.0,0.5\n";

    @TempDir
    Path folder;

    private static TableFormat format(String kind) {
        return Kinds.of(new SettingsReader(Settings.of("target.kind", kind)))
                .dataFormat()
                .orElseThrow();
    }

    private static String head(String reference) {
        return String.join("\n", Reference.lines(reference).subList(0, 7)) + "\n";
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static Map<String, Function<String, byte[]>> forms() {
        Map<String, Function<String, byte[]>> forms = new LinkedHashMap<>();
        BiConsumer<String, UnaryOperator<String>> text =
                (name, change) -> forms.put(name, clean -> utf8(change.apply(clean)));
        text.accept("semicolons", t -> t.replace(',', ';'));
        text.accept("tabs", t -> t.replace(',', '\t'));
        text.accept("spaces", t -> t.replace(",", "   ").replaceAll("(?m)^", " "));
        text.accept("padding", t -> t.replace(",", " , "));
        text.accept("decimal commas with semicolons", t -> t.replace(',', ';').replace('.', ','));
        text.accept("decimal commas with tabs", t -> t.replace(',', '\t').replace('.', ','));
        text.accept("decimal commas with spaces", t -> t.replace(',', ' ').replace('.', ','));
        text.accept(
                "decimal commas in quotes",
                t -> t.replaceAll("[^,\n]+", "\"$0\"").replace('.', ','));
        text.accept("quotes", t -> t.replaceAll("[^,\n]+", "\"$0\""));
        text.accept("byte-order mark", t -> "\uFEFF" + t);
        text.accept("CRLF", t -> t.replace("\n", "\r\n"));
        text.accept("CR", t -> t.replace('\n', '\r'));
        text.accept("no last line end", String::strip);
        text.accept("title", t -> "Star \"7, observed 2021-03-04, run 5\n\n" + t);
        text.accept("comments", t -> "# time 1, 2\n#\n" + t.replaceFirst("\n", "\n# units follow\n") + "# end\n");
        text.accept("commented header", t -> "# " + t);
        text.accept("no header", t -> t.substring(t.indexOf('\n') + 1));
        text.accept(
                "upper case",
                t -> t.substring(0, t.indexOf('\n')).toUpperCase(Locale.ROOT) + t.substring(t.indexOf('\n')));
        text.accept("empty rows", t -> "\n" + t.replace("\n", "\n\n,,\n"));
        text.accept("trailing delimiters", t -> t.replace("\n", ",\n"));
        text.accept("extra column", t -> t.replace("\n", ",remark\n"));
        forms.put("UTF-16 with a mark", t -> t.getBytes(StandardCharsets.UTF_16));
        forms.put("UTF-16LE without", t -> t.getBytes(StandardCharsets.UTF_16LE));
        forms.put("Windows-1252", t -> ("Étoile près du pôle\n" + t).getBytes(Charset.forName("windows-1252")));
        return forms;
    }

    static Stream<Arguments> cases() {
        return Stream.of("series", "series of format 2", "lisa", "sources", "chain")
                .flatMap(reader -> forms().keySet().stream().map(form -> Arguments.of(reader, form)));
    }

    private String read(String reader, byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve("table.txt"), bytes);
        if (reader.equals("chain")) {
            double[][][] columns = ChainFiles.read(List.of(file), 0).draws().values();
            return Arrays.deepToString(Arrays.copyOfRange(columns, columns.length - 2, columns.length));
        }
        Table table = reader.equals("series")
                ? SeriesFile.read(file, format("periodic"), Settings.EMPTY, 3).table()
                : TableFile.read(
                        file,
                        reader.equals("sources")
                                ? SourceTable.FORMAT
                                : format(reader.startsWith("series") ? "periodic" : "lisa"));
        return Arrays.deepToString(table.numbers().values().toArray()) + table.texts();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void eachFormReadsAsTheCleanFile(String reader, String form) throws IOException {
        String clean = Map.of(
                        "series",
                        SERIES,
                        "series of format 2",
                        SERIES,
                        "lisa",
                        head("lisa/mock-data.csv"),
                        "sources",
                        head("lisa/sources.csv"),
                        "chain",
                        CHAIN)
                .get(reader);
        assertEquals(read(reader, utf8(clean)), read(reader, forms().get(form).apply(clean)));
    }

    @Test
    void isoDatesAreJulianDates() throws IOException {
        String dated = SERIES.replace("2460000.5", "2023-02-25")
                .replace("2460001.75", "2023-02-26T06:00:00Z")
                .replace("2460003.0", "2023-02-27 14:00+02:00");
        assertEquals(read("series", utf8(SERIES)), read("series", utf8(dated)));
    }

    @Test
    void unsortedRowsGiveTheSameChain() throws IOException {
        for (var clean : Map.of("periodic", SERIES.lines().toList(), "lisa", Reference.lines("lisa/mock-data.csv"))
                .entrySet()) {
            List<String> reversed = new ArrayList<>(clean.getValue());
            Collections.reverse(reversed.subList(1, reversed.size()));
            Function<Path, double[]> end = file -> Run.of(
                            ScenarioFile.open(clean.getKey(), file, Settings.EMPTY)
                                    .withSteps(200),
                            Progress.NONE)
                    .snapshot()
                    .point();
            assertArrayEquals(
                    end.apply(Files.write(folder.resolve("a.csv"), clean.getValue())),
                    end.apply(Files.write(folder.resolve("b.csv"), reversed)));
        }
    }

    @Test
    void rowsWithAMissingValueAreCounted() throws IOException {
        Path file =
                Files.writeString(folder.resolve("s.csv"), SERIES + "2460010.5,,0.5,Keck\n2460011.5,NaN,0.5,Keck\n");
        assertTrue(Shell.ok("run", "periodic", "--data", file, "--steps", 10, "--out", folder.resolve("run"))
                .err()
                .contains("2 rows with a missing value left out (lines 8, 9)"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"#N/A", "#DIV/0!", "#WERT!", "#NAME?", "n/a"})
    void aFailedFormulaIsAMissingValueInAnyColumnAndNoComment(String failure) throws IOException {
        for (String delimiter : List.of(",", ";", "\t", " ")) {
            for (String header : List.of("time,value\n", "")) {
                String text = header + failure + ",1\n2,3\n# a \"remark\n4," + failure + "\n" + failure + ",5\n6,7\n";
                Table table = SeriesFile.read(
                                Files.writeString(folder.resolve("s.csv"), text.replace(",", delimiter)),
                                format("periodic"),
                                Settings.EMPTY,
                                3)
                        .table();
                assertArrayEquals(new double[] {3, 7}, table.column("value"));
                assertTrue(table.warnings().toString().contains("3 rows with a missing value"), text);
            }
        }
        Shell.refused(
                "line 2, x: '" + failure + "' is not a number",
                "alpha",
                Files.writeString(folder.resolve("a.csv"), "x,log_density\n" + failure + ",0\n1,-1\n2,-2\n"),
                "--sigma1=1",
                "--sigma2=1",
                "--mu=1",
                "--na=0.1",
                "--nb=0.9");
    }

    @Test
    void anInstrumentWithOneRowIsPointedOut() throws IOException {
        Path file = Files.writeString(folder.resolve("s.csv"), SERIES + "2460010.5,2,0.5,Kekc\n2460011.5,1,0.5,keck\n");
        List<String> warnings =
                ScenarioFile.open("periodic", file, Settings.EMPTY).warnings();
        List<String> lone = warnings.stream()
                .filter(warning -> warning.contains("has only one row"))
                .toList();
        assertEquals(1, lone.size());
        assertTrue(lone.get(0).contains("the instrument 'Kekc' has only one row"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            -2.5,0.25 | -2.5,-1 | line 3, error: must be above 0, not -1
            2460003.0 | 01/02/2024 | line 4, time: in '01/02/2024' the day and the month cannot be told apart
            2460003.0 | 2 Jan 2024 | line 4, time: '2 Jan 2024' is not a number, or a date in the form 2024-01-31
            4.125 | "4,125" | line 5, value: '4,125' is ambiguous
            4.125 | 4,125 | line 5: has 5 cells where 4 are expected
            1.25 | 1.2.5 | line 2, value: '1.2.5' is not a number
            value,error | mag,flux | line 1: 'value' could be 'mag' or 'flux'. Choose it with target.columns.value
            """)
    void aFaultOrAnAmbiguityIsNamed(String good, String bad, String message) throws IOException {
        Shell.refused(
                message,
                "run",
                "periodic",
                "--data",
                Files.writeString(folder.resolve("s.csv"), SERIES.replace(good, bad)),
                "--out",
                folder.resolve("run"));
    }

    @Test
    void chosenColumnsAreSavedWithTheRun() throws IOException {
        Path file = Files.writeString(folder.resolve("s.csv"), SERIES.replace("value,error", "mag,flux"));
        Shell.ok(
                "run",
                "periodic",
                "--data",
                file,
                "--set",
                "target.columns.value=flux",
                "--steps",
                10,
                "--out",
                folder.resolve("run"));
        assertEquals(
                0.25,
                RunFolder.open(folder.resolve("run"), Progress.NONE)
                        .scenario()
                        .problem()
                        .data()
                        .column("value")[1]);
    }

    @Test
    void tooManyRowsAreRefusedWithTheLimit() throws IOException {
        Shell.refused(
                "limit of 1,000,000 rows",
                "run",
                "periodic",
                "--data",
                Files.writeString(folder.resolve("s.csv"), "t,y\n" + "1,2\n".repeat(1_000_200)),
                "--out",
                folder.resolve("run"));
    }

    @Test
    void aScenarioSavedOnWindowsOpens() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("my data")).resolve("s.csv"), SERIES);
        String text = "# Étoile\r\nseed = 5\r\n[target]\r\nkind = \"periodic\"\r\ndata = 'my data\\s.csv'\r\n";
        for (byte[] bytes : List.of(
                utf8("\uFEFF" + text),
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
                text.getBytes(Charset.forName("windows-1252")))) {
            assertEquals(
                    6,
                    ScenarioFile.open(
                                    Files.write(folder.resolve("s.toml"), bytes).toString())
                            .problem()
                            .data()
                            .rows());
        }
    }
}
