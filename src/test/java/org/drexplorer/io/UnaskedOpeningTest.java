package org.drexplorer.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnaskedOpeningTest {
    @TempDir
    Path folder;

    private boolean opens(Path file) {
        return Opening.unasked(file.toString()).isPresent();
    }

    @Test
    void aFileThatIsGoneOrBrokenIsPassedOver() throws Exception {
        Path file = folder.resolve("mine.toml");
        assertFalse(opens(file));
        ScenarioFile.save(ScenarioFile.open("comb"), file);
        assertTrue(opens(file));
        assertFalse(opens(Files.writeString(file, "[target")));
    }

    @Test
    void dataOutsideTheFolderIsNotRead() throws Exception {
        String series = IntStream.range(0, 40)
                .mapToObj(k -> (k + 0.3 * Math.sin(k * k)) + "," + Math.sin(k) + ",0.5\n")
                .collect(Collectors.joining("", "time,value,error\n", ""));
        Files.writeString(folder.resolve("series.csv"), series);
        String scenario = "[target]\nkind = 'periodic'\ndata = '%s'\n";
        assertTrue(opens(Files.writeString(folder.resolve("beside.toml"), scenario.formatted("series.csv"))));
        Path below = Files.createDirectory(folder.resolve("below")).resolve("outside.toml");
        assertFalse(opens(Files.writeString(below, scenario.formatted("../series.csv"))));
    }

    @Test
    void aServerIsNotContacted() throws Exception {
        AtomicInteger requests = new AtomicInteger();
        com.sun.net.httpserver.HttpServer server = com.sun.net.httpserver.HttpServer.create(
                new java.net.InetSocketAddress(java.net.InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(404, -1);
            exchange.close();
        });
        server.start();
        try {
            Path file = Files.writeString(
                    folder.resolve("server.toml"),
                    "[target]\nkind = 'umbridge'\nurl = 'http://127.0.0.1:"
                            + server.getAddress().getPort() + "'\n[[parameter]]\nname = 'x'\nmin = 0\nmax = 1\n");
            assertFalse(opens(file));
            assertEquals(0, requests.get());
            assertThrows(
                    RuntimeException.class,
                    () -> ScenarioFile.open(file.toString()).tried());
            assertTrue(requests.get() > 0, "opening it by hand does ask the server");
        } finally {
            server.stop(0);
        }
    }
}
