package org.drexplorer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Progress;
import org.drexplorer.io.RunFolder;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.Sampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaApiTest {
    @Test
    void theDocumentedExampleCompilesAndRunsWithoutJavaFx(@TempDir Path folder) throws Exception {
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", folder.toString()));
        for (MatchResult block : Pattern.compile("(?s)```java\n(.*?public class (\\w+).*?)```")
                .matcher(Files.readString(Path.of("docs/java-api.md")))
                .results()
                .toList()) {
            arguments.add(Files.writeString(folder.resolve(block.group(2) + ".java"), block.group(1))
                    .toString());
        }
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)));
        assertTrue(Files.exists(folder.resolve("Watch.class")));
        String classPath = Stream.concat(
                        Stream.of(folder.toString()),
                        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                                .filter(entry -> !entry.endsWith(".jar") || entry.matches(".*commons-(rng|math).*")))
                .collect(Collectors.joining(File.pathSeparator));
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        classPath,
                        "TwoPeaks")
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), printed);
        assertEquals(0.8, Double.parseDouble(printed), 0.03);
    }

    @Test
    void aRunOfAJavaTargetIsSavedLookedAtAndResumedByItsProgram(@TempDir Path folder) throws Exception {
        Sampler sampler = Sampler.of(LogDensity.threadSafe(ModelServer.TWO_PEAKS))
                .workers(3)
                .parameter(Parameter.bounded("x", -1, 2.5), 1.25, 0.1, new Jump.Triple(0.1, 0.1, 1.25, 0.15, 0.95))
                .parameter(Parameter.bounded("y", -5, 5), 0, 1, new Jump.None())
                .excursions(0.1, 10);
        Runs.start(sampler, 300, folder);
        assertTrue(Shell.ok("summary", folder, "--json")
                        .json()
                        .at("/parameters/x/sd")
                        .asDouble()
                > 0);
        Shell.ok("figure", "corner", folder, "--out", folder.resolve("corner.svg"));
        assertTrue(Shell.run("resume", folder, "--steps", 5).err().contains("only the program that holds it"));
        assertThrows(BadInput.class, () -> Runs.resume(p -> 0, 200, folder));
        assertEquals(500, Runs.resume(ModelServer.TWO_PEAKS, 200, folder));
        assertArrayEquals(
                sampler.sample(500)[499],
                RunFolder.open(folder, Progress.NONE).snapshot().point());
    }
}
