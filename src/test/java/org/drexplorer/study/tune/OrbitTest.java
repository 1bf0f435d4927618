package org.drexplorer.study.tune;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.drexplorer.PythonServer;
import org.drexplorer.Reference;
import org.drexplorer.Tools;
import org.drexplorer.cli.Shell;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's example, served by Python, on the velocities of HD 164922 (Fulton et al. 2016). */
@Tag("slow")
class OrbitTest {
    @TempDir
    Path folder;

    @Test
    void namesAndBoundsFindThePlanet() throws Exception {
        Path data = Reference.publicData("series/HD164922.txt");
        try (PythonServer python = new PythonServer(
                Tools.find("python3", "-c", "import numpy"),
                "orbit.py",
                "0",
                data.toAbsolutePath().toString())) {
            Shell.ok(
                    "run",
                    "python/orbit.toml",
                    "--set",
                    "target.url=" + python.url(),
                    "--set",
                    "target.slow=true",
                    "--set",
                    "delayed_rejection.method=learned",
                    "--steps",
                    1000,
                    "--out",
                    folder.resolve("run"));
        }
        JsonNode period = Shell.ok("summary", folder.resolve("run"), "--json", "--burn-in", 50)
                .json()
                .at("/parameters/period");
        assertEquals(1200, period.get("mean").asDouble(), 10);
        assertTrue(period.get("ess_bulk").asDouble() > 100);
    }
}
