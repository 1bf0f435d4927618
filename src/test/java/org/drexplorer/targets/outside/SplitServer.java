package org.drexplorer.targets.outside;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicInteger;
import org.drexplorer.common.Cores;

/** A flat density on loopback. It can write header and body apart, as UM-Bridge's C++ server does. */
final class SplitServer implements AutoCloseable {
    enum Writing {
        TOGETHER,
        /** Whether this stalls is up to the system's TCP. */
        APART,
        /** Stalls on every system, as the other does on Linux. */
        STALLING
    }

    private static final String BODY =
            "{\"protocolVersion\":1.0,\"models\":[\"m\"],\"inputSizes\":[2]," + "\"outputSizes\":[1],\"output\":[[0]]}";

    /** Requests that came on a connection that had been used before. */
    final AtomicInteger reuses = new AtomicInteger();

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final Writing writing;

    SplitServer(Writing writing) throws IOException {
        this.writing = writing;
        Cores.daemons("split server").newThread(this::serve).start();
    }

    String url() {
        return "http://127.0.0.1:" + listener.getLocalPort();
    }

    private void serve() {
        while (!listener.isClosed()) {
            try (Socket socket = listener.accept()) {
                converse(socket);
            } catch (IOException | InterruptedException closed) {
                // The loop's test tells a closed connection from a closed server.
            }
        }
    }

    private void converse(Socket socket) throws IOException, InterruptedException {
        BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
        OutputStream out = socket.getOutputStream();
        boolean last = false;
        for (int served = 0; !last && in.readLine() != null; served++) {
            int length = 0;
            for (String line = in.readLine(); line != null && !line.isEmpty(); line = in.readLine()) {
                if (line.startsWith("Content-Length: ")) length = Integer.parseInt(line.substring(16));
                last |= line.equalsIgnoreCase("Connection: close");
            }
            if (in.skip(length) < length) return;
            if (served > 0) reuses.incrementAndGet();
            String header = "HTTP/1.1 200 OK\r\nContent-Length: " + BODY.length()
                    + (last ? "\r\nConnection: close" : "") + "\r\n\r\n";
            out.write((writing == Writing.TOGETHER ? header + BODY : header).getBytes(StandardCharsets.UTF_8));
            if (writing == Writing.STALLING && served > 0 && !last) Thread.sleep(100);
            if (writing != Writing.TOGETHER) out.write(BODY.getBytes(StandardCharsets.UTF_8));
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
