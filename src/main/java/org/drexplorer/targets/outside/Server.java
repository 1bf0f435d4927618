package org.drexplorer.targets.outside;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.ModelUnavailable;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.jspecify.annotations.Nullable;

/** JSON requests to one address, within limits of time and size. It uses no proxy, and follows no redirect. */
final class Server {
    private static final int MOST_BYTES = 1 << 20;
    private static final int CONNECT_MILLIS = 10_000;
    private static final int CHARACTERS_QUOTED = 300;
    private static final Pattern NUMPY = Pattern.compile("\\b(np\\.(float|int)\\d+|array)\\(");

    /** The nanoseconds by which a request is overdue or not. Tests move it forward, so that they need not wait. */
    static volatile LongSupplier clock = System::nanoTime;

    private final URI address;
    private final double timeout;
    private final int workers;
    private final KeepAlive keepAlive = new KeepAlive();
    private volatile long lastAnswer = clock.getAsLong();
    private volatile boolean hasAnswered;

    /** @param workers the most requests under way at once */
    Server(URI address, double timeout, int workers) {
        this.address = address;
        this.timeout = timeout;
        this.workers = workers;
    }

    boolean hasAnswered() {
        return hasAnswered;
    }

    /** Reads an address as people type it. Its text is untrusted. */
    static URI address(String typed, Function<String, BadInput> error) {
        String text = typed.strip().replaceFirst("(?<![:/])/+$", "");
        try {
            URI address = new URI(text.contains("://") ? text : "http://" + text);
            if (!address.getScheme().matches("(?i)https?")) throw error.apply("must begin with http:// or https://");
            if (address.getHost() == null || address.getPort() > 65_535)
                throw error.apply("needs a host and a port, as in http://localhost:4242");
            if (address.getRawUserInfo() != null || address.getRawQuery() != null || address.getRawFragment() != null)
                throw error.apply("must not hold a user name, a ? or a #");
            return address;
        } catch (URISyntaxException e) {
            throw error.apply("is not an address such as http://localhost:4242");
        }
    }

    /** A GET if there is no body, and otherwise a POST. */
    Object ask(String path, @Nullable String body) {
        AllowedHosts.check(address);
        Progress.checkCancelled();
        PendingRequest unfinished = null;
        try {
            HttpURLConnection connection =
                    (HttpURLConnection) URI.create(address + path).toURL().openConnection(java.net.Proxy.NO_PROXY);
            connection.setInstanceFollowRedirects(false);
            connection.setUseCaches(false);
            connection.setAllowUserInteraction(false);
            connection.setConnectTimeout((int) Math.min(CONNECT_MILLIS, 1000 * timeout));
            connection.setReadTimeout((int) Math.min(Integer.MAX_VALUE, 1000 * timeout * workers));
            connection.setRequestProperty("Accept", "application/json");
            // By this name dr_serve.py knows a client that takes the dimension from its scenario.
            connection.setRequestProperty("User-Agent", "DR-Explorer");
            boolean kept = keepAlive.keepsNext();
            if (!kept) connection.setRequestProperty("Connection", "close");
            if (body != null) {
                connection.setDoOutput(true);
                connection.setRequestProperty("Content-Type", "application/json");
                connection.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
            }
            long sent = clock.getAsLong();
            unfinished = new PendingRequest(connection, () -> isOverdue(sent));
            int status = unfinished.status();
            if (status < 0) throw trouble("does not speak HTTP", false);
            InputStream in = status >= 400 ? connection.getErrorStream() : connection.getInputStream();
            long length = connection.getContentLengthLong();
            boolean arrived = in == null || (length >= 0 && in.available() >= length);
            long headed = System.nanoTime();
            String text = arrived ? read(in) : unfinished.await(() -> read(in));
            if (kept) keepAlive.bodyCameAfter(arrived ? 0 : System.nanoTime() - headed);
            if (text.length() < length && text.chars().allMatch(c -> c < 128))
                throw new EOFException("the answer broke off");
            unfinished = null;
            lastAnswer = clock.getAsLong();
            hasAnswered = true;
            // UM-Bridge's C++ server gives the text of a model's exception in a header alone.
            String exception = connection.getHeaderField("EXCEPTION_WHAT");
            if (status >= 400 && exception != null)
                throw trouble("answered " + path + " with the exception " + quoted(exception), false);
            return answer(path, status, text);
        } catch (SocketTimeoutException e) {
            throw trouble("gave no answer within " + Numbers.plain(timeout, 3) + " s (target.timeout)", true);
        } catch (ConnectException | UnknownHostException e) {
            throw trouble("cannot be reached; is its server running?", true);
        } catch (IOException e) {
            throw trouble("stopped answering (" + quoted(String.valueOf(e.getMessage())) + ")", true);
        } finally {
            if (unfinished != null) unfinished.abandon();
        }
    }

    /**
     * A server may answer one request at a time, so each answer to another worker starts the wait afresh. Only so many can
     * be ahead in its queue, which ends a request that hangs while others are answered.
     */
    private boolean isOverdue(long sent) {
        long now = clock.getAsLong();
        return Math.min(now - sent, now - lastAnswer) / 1e9 > timeout || (now - sent) / 1e9 > timeout * workers;
    }

    private String read(@Nullable InputStream in) throws IOException {
        if (in == null) return "";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] buffer = new byte[512];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            bytes.write(buffer, 0, count);
            if (bytes.size() > MOST_BYTES) throw trouble("sent an answer longer than the limit of 1 MB", false);
            Progress.checkCancelled();
        }
        in.close();
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private Object answer(String path, int status, String text) {
        if (status / 100 == 3)
            throw trouble(
                    "answered " + path + " with a redirect (status " + status + "), which is never followed", false);
        Object tree;
        try {
            tree = JsonTree.parse(text);
        } catch (IOException e) {
            if (status == 200)
                throw trouble(
                        "answered " + path + " with text that is not JSON: " + quoted(text) + numpyHint(text), false);
            tree = JsonTree.NULL;
        }
        if (JsonTree.at(tree, "error", "message") instanceof String message)
            throw trouble(
                    "answered with the error "
                            + (JsonTree.at(tree, "error", "type") instanceof String type ? quoted(type) + ": " : "")
                            + quoted(message),
                    false);
        if (status != 200)
            throw trouble("answered " + path + " with status " + status + ": " + quoted(text), status > 501);
        return tree;
    }

    /** Older Python servers print their reply, and NumPy 2 prints its numbers with their type. */
    static String numpyHint(String reply) {
        return NUMPY.matcher(reply).find()
                ? ". That is how NumPy 2 prints a number: return float(value) from the model, or update the server's umbridge package"
                : "";
    }

    ModelUnavailable trouble(String cause, boolean passing) {
        return new ModelUnavailable("the model at " + address + " " + cause, passing);
    }

    /** A server's words, short and without anything that a terminal would obey. */
    static String quoted(String text) {
        String line = text.replaceAll("[\\p{Cc}\\p{Cf}\\s]+", " ").strip();
        return "'" + (line.length() > CHARACTERS_QUOTED ? line.substring(0, CHARACTERS_QUOTED) + "…" : line) + "'";
    }
}
