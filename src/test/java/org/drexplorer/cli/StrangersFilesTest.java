package org.drexplorer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.drexplorer.io.Opening;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class StrangersFilesTest {
    private static final String OUTSIDE = "is outside the folder";

    @TempDir
    Path folder;

    private void assertWarned(Path secret, Object data) throws IOException {
        Path file = Strangers.scenario(folder.resolve("sent/s.toml"), data);
        String named = secret.toRealPath() + " " + OUTSIDE;
        String err =
                Shell.ok("run", file, "--out", folder.resolve("run"), "--force").err();
        assertTrue(err.contains(named) && err.contains("will be copied"), err);
        assertTrue(ScenarioFile.open(file.toString()).warnings().toString().contains(named));
    }

    @Test
    void dataOutsideTheFolderAreNamed() throws IOException {
        Path secret = Strangers.series(folder.resolve("sent-not/own.csv"));
        assertWarned(secret, "../sent-not/own.csv");
        assertWarned(secret, secret);
        assertFalse(Shell.ok("summary", folder.resolve("run")).err().contains(OUTSIDE));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAreFollowedToTheirEnd() throws IOException {
        Path secret = Strangers.series(folder.resolve("home/own.csv"));
        Path sent = Files.createDirectory(folder.resolve("sent"));
        Files.createSymbolicLink(sent.resolve("link.csv"), secret);
        Files.createSymbolicLink(sent.resolve("sub"), folder.resolve("home"));
        assertWarned(secret, "link.csv");
        assertWarned(secret, "sub/own.csv");

        Path run = folder.resolve("run");
        for (String name : List.of("data.csv", "chain-1.csv")) {
            Path moved = Files.move(run.resolve(name), folder.resolve(name));
            Files.createSymbolicLink(run.resolve(name), moved);
            assertTrue(Shell.ok("summary", run).err().contains(moved.toRealPath() + " " + OUTSIDE));
        }
        long size = Files.size(folder.resolve("chain-1.csv"));
        Shell.refused("resuming would write there", "resume", run, "--steps", 5);
        assertEquals(size, Files.size(folder.resolve("chain-1.csv")));

        Files.delete(run.resolve(".lock"));
        Files.createSymbolicLink(run.resolve(".lock"), folder.resolve("planted"));
        Shell.refused("is a link", "resume", run);
        assertFalse(Files.exists(folder.resolve("planted")));
    }

    @Test
    void dataInsideOrOfTheUsersChoiceNeedNoWarning() throws IOException {
        Path own = Strangers.series(folder.resolve("own.csv"));
        Strangers.series(folder.resolve("sent/sub/d.csv"));
        Path file = Strangers.scenario(folder.resolve("sent/s.toml"), "sub/../sub/d.csv");
        for (String option : List.of("--seed=2", "--data=" + own, "--set=target.data=" + own))
            assertFalse(Shell.ok("run", file, option, "--out", folder.resolve("run"), "--force")
                    .err()
                    .contains(OUTSIDE));
    }

    @Test
    void lessonsAndFiguresAreHeldToTheSameRule() throws IOException {
        Path own = Strangers.series(folder.resolve("own.csv"));
        Path lesson = Strangers.lesson(folder.resolve("sent/l.toml"), "../own.csv");
        assertTrue(Shell.run("--lesson", lesson).err().contains(OUTSIDE));
        Path figure = folder.resolve("sent/f.svg");
        Shell.ok("figure", "traces", "periodic", "--data", own, "--steps", 20, "--out", figure);
        Files.writeString(figure, Files.readString(figure).replace("own.csv", "../own.csv"));
        assertTrue(Shell.ok("figure", "--from", figure, "--out", folder.resolve("a.csv"))
                .err()
                .contains(OUTSIDE));
    }

    @Test
    void theCommandLineLeavesTheQuestionToTheWindow() throws IOException {
        // Reading this file would be an error.
        Files.writeString(folder.resolve("own.csv"), "\0");
        Path file = Strangers.scenario(folder.resolve("sent/s.toml"), "../own.csv");
        List<String> asked = new ArrayList<>();
        WindowOpener window = new WindowOpener() {
            @Override
            public Outcome open(Scenario scenario, @Nullable SavedRun saved) {
                throw new AssertionError("opened unasked");
            }

            @Override
            public Outcome open(Scenario scenario, @Nullable SavedRun saved, Opening opening) {
                assertThrows(
                        CancellationException.class,
                        () -> opening.pending().orElseThrow().apply((title, question, yes) -> !asked.add(question)));
                return Outcome.CLOSED;
            }
        };
        PrintWriter nowhere = new PrintWriter(new StringWriter());
        assertEquals(0, Cli.run(window, nowhere, nowhere, file.toString()));
        assertTrue(asked.get(0).contains("own.csv " + OUTSIDE));
    }

    private void assertRefused(String message, String from, String to) throws IOException {
        Path out = folder.resolve("out.svg");
        Shell.refused(message, "figure", "--from", Strangers.figure(folder.resolve("f.svg"), from, to), "--out", out);
        assertFalse(Files.exists(out));
    }

    @Test
    void aRecipeIsOneFigureWithinTheLimits() throws IOException {
        String name = "\"name\":\"traces\"";
        assertRefused("asks for all figures", name, "\"name\":\"all\"");
        assertRefused("the option --out", name, name + ",\"--out\":\"elsewhere.svg\"");
        assertRefused("from 20 to 2400", name, name + ",\"--dpi\":\"1e9\"");
        assertRefused(
                "at most 200 numbers", name, "\"name\":\"window-corner\",\"columns\":\"0" + ",0".repeat(5000) + "\"");
        assertRefused("1,000,000,000,000 steps", "steps = 77", "steps = 1000000000000");
    }

    @Test
    void aLongJobIsAnnouncedBeforeItStarts() throws IOException {
        Path figure = Strangers.figure(folder.resolve("f.svg"), "steps = 77", "steps = 1000000000");
        Path out = folder.resolve("out.svg");
        Thread command = Thread.currentThread();
        StringWriter err = new StringWriter() {
            @Override
            public void flush() {
                // The user presses Ctrl-C at the first line.
                command.interrupt();
            }
        };
        try {
            Cli.run(
                    (scenario, saved) -> WindowOpener.Outcome.CLOSED,
                    new PrintWriter(new StringWriter()),
                    new PrintWriter(err),
                    "figure",
                    "--from",
                    figure.toString(),
                    "--out",
                    out.toString());
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertTrue(err.toString().startsWith("Drawing this figure again takes 1,000,000,000 steps"), err.toString());
        assertFalse(Shell.ok("figure", "--from", figure, "--steps", 50, "--out", out)
                .err()
                .contains("takes"));
    }

    @Test
    void controlCharactersAreShownAsEscapes() throws IOException {
        String hostile = "a" + (char) 0x1b + "[2J" + (char) 0x9b + (char) 0x202e + (char) 0x7f + "b";
        String shown = "a\\u001b[2J\\u009b\\u202e\\u007fb";
        Path chain =
                Files.writeString(folder.resolve("c.csv"), "lp__," + hostile + "\n" + "1,2\n2,1\n3,5\n".repeat(20));
        assertTrue(Shell.ok("summary", chain).out().contains(shown));
        Shell json = Shell.ok("summary", chain, "--json");
        assertTrue(json.json().get("parameters").has(hostile));
        assertTrue(json.out().lines().allMatch(line -> line.matches("[ -~]*")));

        Path file =
                Files.writeString(folder.resolve("s.toml"), "\"x\\nerror: forged\\r\" = 1\n[target]\nkind = 'comb'\n");
        Shell.refused("x\\nerror: forged\\r", "run", file, "--out", folder.resolve("run"));
        Shell.refused(shown, "--" + hostile);
        assertTrue(Shell.ok("run", "--help").out().lines().count() > 5);
    }

    @Test
    void aTraceKeepsItsLinesAndGuardsItsMessages() {
        StringWriter err = new StringWriter();
        Cli.run(
                (scenario, saved) -> {
                    throw new IllegalStateException("a\nb", new IOException("c\bd"));
                },
                new PrintWriter(new StringWriter()),
                new PrintWriter(err),
                "mountains");
        List<String> lines = err.toString().lines().toList();
        assertEquals("java.lang.IllegalStateException: a\\nb", lines.get(0));
        assertTrue(lines.get(1).startsWith("\tat "));
        assertTrue(lines.contains("Caused by: java.io.IOException: c\\u0008d"));
    }
}
