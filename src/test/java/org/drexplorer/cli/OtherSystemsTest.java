package org.drexplorer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;

class OtherSystemsTest {
    @TempDir
    Path folder;

    private String said(int status, List<String> jvm, Map<String, String> environment, Object... args)
            throws Exception {
        return Shell.finish(status, Shell.start(folder, jvm, environment, args));
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.CsvSource(delimiter = '|', textBlock = """
        US-ASCII     | sigma1 = -2x10^-15 +/- 3, tau ~ inf, Delta Zoe ?
        windows-1252 | sigma1 = -2×10^-15 ± 3, tau ~ inf, Delta Zoë ?
        IBM437       | σ1 = -2x10^-15 ± 3, τ ≈ ∞, Delta Zoë ?
        UTF-8        | σ₁ = −2×10⁻¹⁵ ± 3, τ ≈ ∞, Δ Zoë 星
        """)
    void aConsoleGetsItsOwnEncodingAndAsciiForTheRest(String encoding, String expected) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintWriter console = new ConsoleWriter(bytes, Charset.forName(encoding))) {
            console.print("σ₁ = −2×10⁻¹⁵ ± 3, τ ≈ ∞, Δ Zoë 星");
        }
        assertEquals(expected, bytes.toString(Charset.forName(encoding)));
    }

    @Test
    void aTableStaysAlignedOnAnAsciiConsole() throws Exception {
        List<String> lines = said(
                        0,
                        List.of("-Dsun.stdout.encoding=US-ASCII"),
                        Map.of(),
                        "summary",
                        Path.of("src/test/resources/format-1/run/chain-1.csv").toAbsolutePath())
                .lines()
                .toList();
        assertTrue(
                lines.get(0).contains("tau_int") && lines.stream().allMatch(line -> line.matches("[ -~&&[^?]]*")),
                lines.toString());
        assertEquals(lines.get(0).length(), lines.get(1).length());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutAnyFontItSaysWhatToInstall() throws Exception {
        Path none = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
        String said = said(
                1,
                List.of("-Duser.home=" + folder),
                Map.of("FONTCONFIG_FILE", none.toString()),
                "figure",
                "proposal",
                "comb",
                "--out",
                "a.svg");
        assertTrue(said.contains("fonts-dejavu-core") && said.lines().count() == 1, said);
    }

    @Tag("slow")
    @Test
    @EnabledOnOs(OS.LINUX)
    void underWaylandWithoutXItSaysSo() throws Exception {
        assertTrue(said(0, List.of(), Map.of("WAYLAND_DISPLAY", "wayland-0"), "comb", "--steps", 100)
                .contains("XWayland"));
    }
}
