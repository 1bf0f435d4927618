package org.drexplorer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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
import org.drexplorer.study.Scenario;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaApiTest {
    @Tag("slow")
    @Test
    void theDocumentedExampleCompilesAndRunsWithoutJavaFx(@TempDir Path folder) throws Exception {
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", folder.toString()));
        for (MatchResult block : Pattern.compile("(?s)```java\n(.*?public class (\\w+).*?)```")
                .matcher(Files.readString(Path.of("docs/java-api.md")) + Files.readString(Path.of("docs/binaries.md")))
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

        List<String> excluded = Pattern.compile("<exclusion><groupId>(.*?)<")
                .matcher(Files.readString(Path.of("docs/java-api.md")))
                .results()
                .map(group -> group.group(1).replace('.', File.separatorChar))
                .toList();
        String lean = Stream.concat(
                        Stream.of(folder.toString()),
                        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                                .filter(entry -> excluded.stream().noneMatch(entry::contains)))
                .collect(Collectors.joining(File.pathSeparator));
        assertFalse(lean.contains("javafx-") || lean.contains("pdfbox"));
        for (String program : List.of("Keep", "Tune"))
            Tools.run(folder, Path.of(System.getProperty("java.home"), "bin", "java"), "-cp", lean, program);
        Files.writeString(folder.resolve("noise.toml"), "steps = 3000\n[target]\nkind = 'binaries'\ninjected = 0\n");
        assertTrue(Tools.run(
                        folder,
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-cp",
                        lean,
                        "Count",
                        "noise.toml")
                .contains("The most probable count is 0"));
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

    @Test
    void thePlainDependencyBringsEveryLibraryAndTheVersionIsTheBuilds(@TempDir Path folder) throws Exception {
        String pom = Files.readString(Path.of("pom.xml"));
        assertFalse(pom.contains("<optional>") || pom.contains("<scope>provided"));
        String version = pom.replaceFirst("(?s).*?<version>(.*?)<.*", "$1");
        assertEquals("DR Explorer " + version, Shell.ok("--version").out().strip());
        Shell.ok("run", "mountains", "--steps", 5, "--out", folder);
        assertTrue(Files.readString(folder.resolve("checkpoint.toml")).contains("version = \"" + version + "\""));
        assertTrue(Files.readString(folder.resolve("scenario.toml")).contains("DR Explorer " + version));
        assertTrue(Files.readString(Path.of("docs/java-api.md")).contains("<version>" + version + "<"));
    }

    @Test
    void aProgramHearsTheWarningsThatTheCommandsPrint(@TempDir Path folder) {
        LogDensity density = p -> Math.max(-50 * p[0] * p[0], 20 - 50 * Math.pow(p[0] - 3, 2));
        Sampler stuck = Sampler.of(density).parameter(Parameter.bounded("x", -1, 4), 0, 0.1, new Jump.None());
        List<String> heard = new ArrayList<>();
        Runs.start(stuck, 500, folder, heard::add);
        Runs.resume(density, 500, folder, heard::add);
        assertEquals(2, Collections.frequency(heard, Scenario.NO_JUMP));
        assertEquals(
                2,
                heard.stream()
                        .filter(text -> text.startsWith("No chain has reached the highest peak"))
                        .count());
        assertTrue(Runs.warnings(density, folder).stream().anyMatch(text -> text.contains("main mode")));
    }
}
