package org.drexplorer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.outside.Retries;

/** A UM-Bridge server on loopback, which can be stopped, started again and made to misbehave. */
public final class ModelServer implements AutoCloseable {
    /** A reply to /Evaluate in place of the right one. */
    public interface Fault {
        void answer(HttpExchange exchange) throws IOException, InterruptedException;
    }

    public static final LogDensity TWO_PEAKS =
            p -> Math.log(0.8 * Math.exp(-50 * p[0] * p[0]) + 0.2 * Math.exp(-50 * Math.pow(p[0] - 1.25, 2)))
                    - p[1] * p[1] / 2;

    static {
        System.setProperty("sun.net.httpserver.nodelay", "true");
        System.setProperty(Retries.FIRST_PAUSE, "1");
    }

    public volatile LogDensity density = TWO_PEAKS;
    /** How minus infinity is written. */
    public volatile String infinity = "-inf";

    public volatile Fault fault;
    /** The evaluation from which the fault holds. */
    public volatile long faultFrom;

    public volatile String lastConfig = "";
    public final AtomicLong evaluations = new AtomicLong();
    public final AtomicLong requests = new AtomicLong();
    private final ObjectMapper json = new ObjectMapper();
    private HttpServer http;
    private ExecutorService threads;
    private int port;

    public ModelServer() throws IOException {
        start();
    }

    public void start() throws IOException {
        http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        port = http.getAddress().getPort();
        threads = Executors.newCachedThreadPool();
        http.setExecutor(threads);
        http.createContext("/", this::handle);
        http.start();
    }

    private void handle(HttpExchange exchange) throws IOException {
        requests.incrementAndGet();
        JsonNode request = json.readTree(exchange.getRequestBody());
        try {
            switch (exchange.getRequestURI().getPath()) {
                case "/Info" -> reply(exchange, 200, "{\"protocolVersion\":1.0,\"models\":[\"m\"]}");
                case "/ModelInfo" -> reply(exchange, 200, "{\"support\":{\"Evaluate\":true}}");
                case "/InputSizes" -> reply(exchange, 200, "{\"inputSizes\":[1,1]}");
                case "/OutputSizes" -> reply(exchange, 200, "{\"outputSizes\":[1]}");
                default -> {
                    lastConfig = request.get("config").toString();
                    Fault now = fault;
                    if (evaluations.incrementAndGet() >= faultFrom && now != null) now.answer(exchange);
                    else
                        reply(
                                exchange,
                                200,
                                ("{\"output\":[["
                                                + density.at(new double[] {
                                                    request.at("/input/0/0").asDouble(),
                                                    request.at("/input/1/0").asDouble()
                                                })
                                                + "]]}")
                                        .replace("-Infinity", infinity)
                                        .replace("Infinity", "inf"));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            exchange.close();
        }
    }

    public static void reply(HttpExchange exchange, int status, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
    }

    public String url() {
        return "http://127.0.0.1:" + port;
    }

    /** The example's scenario, on this server. */
    public Scenario scenario(Settings changes) {
        return ScenarioFile.open(
                        "python/example.toml",
                        null,
                        Settings.of("target.url", url()).with(changes))
                .tried();
    }

    public static LogDensity waiting(int millis) {
        return point -> {
            for (long end = System.nanoTime() + millis * 1_000_000L; end - System.nanoTime() > 0; )
                LockSupport.parkNanos(end - System.nanoTime());
            return TWO_PEAKS.at(point);
        };
    }

    @Override
    public void close() {
        threads.shutdownNow();
        http.stop(0);
    }
}
