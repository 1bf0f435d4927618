package org.drexplorer.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.io.series.SeriesFile;
import org.drexplorer.io.table.TableReader;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.periodic.PeriodicKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which rows and columns of a series are read, in other layouts than the archives' own. */
class SeriesRulesTest {
    private static final int ROWS = 40;

    @TempDir
    Path folder;

    private static double time(int n) {
        return 2_459_000.25 + 1.375 * n;
    }

    private static double value(int n) {
        return 13 + Math.sin(n);
    }

    /** A cell is a letter of the map, a text, or "a/b" for a text that is b in every fourth row. */
    private Path write(String header, String cells) throws IOException {
        StringBuilder text = new StringBuilder(header == null ? "" : header + "\n");
        for (int n = 0; n < ROWS; n++) {
            Map<String, Object> letters = Map.of(
                    "T",
                    time(n),
                    "M",
                    time(n) - 2_400_000.5,
                    "S",
                    time(n) - 2_450_000,
                    "V",
                    value(n),
                    "F",
                    Math.pow(10, 0.4 * (20 - value(n))),
                    "A",
                    1.5 + 0.4 * Math.cos(3 * n),
                    "P",
                    800 + 50 * Math.cos(7 * n),
                    "N",
                    n + 1);
            boolean fourth = n % 4 == 3;
            List<String> row = Arrays.stream(cells.split(",", -1))
                    .map(cell -> fourth ? cell.replaceFirst(".*/", "") : cell.replaceFirst("/.*", ""))
                    .map(cell -> letters.getOrDefault(cell, cell).toString())
                    .toList();
            text.append(String.join(",", row)).append('\n');
        }
        return Files.writeString(folder.resolve("s.csv"), text);
    }

    private static TableReader.Chosen read(Path file, Settings wishes, long revision) {
        return SeriesFile.read(file, new PeriodicKind().dataFormat().orElseThrow(), wishes, revision);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mjd,x,y,m,dm                | T,P,P,V,0.1                            | 40
            time,y,depth,e_depth        | T,P,V,0.1                              | 40
            time,airmass,delta          | T,A,V                                  | 40
            time,n,delta                | T,N,V                                  | 40
            x,y,when,mag                | P,P,T,V                                | 40
            x,y                         | T,V                                    | 40
            time,y,airmass              | T,V,A                                  | 40
            time,n                      | T,V                                    | 40
                                        | T,N,V,0.1                              | 40
                                        | N,T,V,0.1                              | 40
            time,mag                    | T/M,V                                  | 40
            time,mag                    | M/T,V                                  | 40
            time,mag,flag               | T,V,0/4                                | 30
            time,mag,flag               | T,V,1/2                                | 40
            time,mag,quality            | T,V,good/bad                           | 30
            time,mag,valid              | T,V,True/False                         | 30
            time,rv,f_RV                | T,V,0/64                               | 30
            MJD,uJy,duJy,F,err          | T,V,0.1,o,0/3                          | 30
            time,mag,err,star           | T,V/9,0.1,RR Lyr/comparison            | 30
            time,mag,err,star           | T,V,0.1,RR Lyr/rr_lyr                  | 40
            time,mag,err,star           | T,V,0.1,/RR Lyr                        | 40
            time,mag,err,source         | T,V,0.1,Smith/Jones                    | 40
            time,mag,err,source_id      | T,V,0.1,N                              | 40
            oid,hjd,mag,filter,ra,dec   | 71/72,T,V,zg/zr,359.9999/0.0001,20     | 40
            oid,hjd,mag,filter,ra,dec   | 71/72,T,V,zg/zr,10,20/20.001           | 30
                                        | T,V,,,Vis.,AB,,,,,,No,,G/D,,,,R Leo    | 30
            """)
    void theMeasurementsOfOneObjectAreFoundAndTheRecordFindsThemAgain(String header, String cells, int rows)
            throws IOException {
        Path file = write(header, cells);
        TableReader.Chosen chosen = read(file, Settings.EMPTY, 3);
        int[] kept =
                IntStream.range(0, ROWS).filter(n -> rows == ROWS || n % 4 != 3).toArray();
        for (Table table :
                List.of(chosen.table(), read(file, chosen.columns(), 3).table())) {
            assertArrayEquals(
                    Arrays.stream(kept).mapToDouble(SeriesRulesTest::time).toArray(), table.column("time"));
            assertArrayEquals(
                    Arrays.stream(kept).mapToDouble(SeriesRulesTest::value).toArray(), table.column("value"));
            if (rows < ROWS) assertTrue(table.warnings().toString().contains("10 rows"), table.warnings()::toString);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time,x,y     | T,P,P     | the column 'value' is missing
            time,airmass | T,A       | the column 'value' is missing
            time,shot    | T,N       | the column 'value' is missing
                         | T,A,V     | column 2 could be an airmass
                         | T,P,P,V   | column 4 holds fractions
            time,mag     | T/S,V     | lines 5, 9, 13, 17, 21, …: other times are full Julian dates
            """)
    void whatCannotBeToldIsRefused(String header, String cells, String message) throws IOException {
        Path file = write(header, cells);
        String said = String.valueOf(assertThrows(BadInput.class, () -> read(file, Settings.EMPTY, 3))
                .getMessage());
        assertTrue(said.contains(message), said);
    }

    @Test
    void aMagnitudeTakesItsErrorFromItsFlux() throws IOException {
        Table table = read(write("time,mag,flux,flux_error", "T,V,F,2"), Settings.EMPTY, 3)
                .table();
        double flux = Math.pow(10, 0.4 * (20 - value(0)));
        assertEquals(1.25 * Math.log10((flux + 2) / (flux - 2)), table.column("error")[0], 1e-7);
    }

    @Test
    void bandsSideBySideCanBeAskedFor() throws IOException {
        Path file = write("time,Vmag,e_Vmag,Bmag,e_Bmag", "T,V,0.1,A/,0.2");
        Table table = read(file, Settings.of("value", "Vmag + Bmag"), 3).table();
        assertEquals(70, table.rows());
        assertArrayEquals(new double[] {0.1, 0.2}, Arrays.copyOf(table.column("error"), 2));
        assertThrows(
                BadInput.class,
                () -> read(file, Settings.of("value", "Vmag + Bmag").with("error", "e_Vmag"), 3));
    }

    @Test
    void aFlagOfOneGaiaBandSparesTheOthers() throws IOException {
        Path file = write("TimeG,FG,e_FG,Gmag,TimeBP,FBP,e_FBP,BPmag,GrVFlag,BPrVFlag", "T,F,2,V,T,F,3,V,0/1,0");
        assertEquals(70, read(file, Settings.EMPTY, 3).table().rows());
        assertEquals(40, read(file, Settings.of("value", "BPmag"), 3).table().rows());
    }

    @Test
    void harpsHasAnOffsetOnEachSideOfItsNewFibres() throws IOException {
        Table table = read(write("BJD,RV_mlc_nzp", "T/2456000.5,V"), Settings.EMPTY, 3)
                .table();
        assertEquals(
                2,
                table.texts().getOrDefault("instrument", List.of()).stream()
                        .distinct()
                        .count());
    }

    @Test
    void differentialMagnitudesHaveTheirOwnOffset() throws IOException {
        Table table = read(write(null, "T,V,,,B,AB,,105,,,,No,,G,,,,R Leo,,STD/DIFF,"), Settings.EMPTY, 3)
                .table();
        assertEquals(
                List.of("standard", "DIFF AB 105"),
                table.texts().getOrDefault("instrument", List.of()).stream()
                        .distinct()
                        .toList());
    }

    @Test
    void anAavsoFileThatBeginsWithALimitHasNoHeader() throws IOException {
        Path file = write(null, "T,V,,,Vis.,AB,,,,,,No,,G,,,,R Leo");
        Files.writeString(file, "2458999.5,<14,,,Vis.,AB,,,,,,No,,G,,,,R Leo\n" + Files.readString(file));
        Table table = read(file, Settings.EMPTY, 3).table();
        assertEquals(ROWS, table.rows());
        assertTrue(table.warnings().toString().contains("1 row with a limit"));
    }

    @ParameterizedTest
    @CsvSource({
        "atlas.txt, 340, 8117.02",
        "ztf-two-objects.csv, 236, 16.099091",
        "aavso-discrepant.csv, 160, 13.419",
        "gaia-wide.csv, 50, 15.5579221050",
        "jd-and-mjd.csv, 140, 13.412"
    })
    void revision2ReadsTheRowsThatItDid(String name, int rows, double first) {
        TableReader.Chosen chosen = read(Path.of("src/test/resources/cases/series", name), Settings.EMPTY, 2);
        assertEquals(rows, chosen.table().rows());
        assertEquals(first, chosen.table().column("value")[0]);
        assertFalse(chosen.columns().has("object"));
        if (name.startsWith("jd")) assertEquals(59000.21024, chosen.table().column("time")[0]);
    }
}
