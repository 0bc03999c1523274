package dev.cocomo.benchmarks.route;

import dev.cocomo.embedded.Loopback;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Repeats one POST over open sockets. A full HTTP client would take more processor time than the route does, and so
 * make any two routes look alike.
 */
final class Load {
    private static final int CONNECTIONS = 16;
    private static final int HEAD_BYTES = 1024;
    private static final Pattern HEAD = Pattern.compile("(?is)HTTP/1.1 200 .*?content-length: (\\d+).*?\r\n\r\n");

    private final int port;
    private final byte[] request;

    Load(int port, String path, String asciiJson) {
        this.port = port;
        request = ("POST " + path + " HTTP/1.1\r\nHost: " + Loopback.HOST + ":" + port
                        + "\r\nContent-Type: application/json\r\nContent-Length: " + asciiJson.length() + "\r\n\r\n"
                        + asciiJson)
                .getBytes(StandardCharsets.US_ASCII);
    }

    double requestsASecond(int seconds) throws InterruptedException, ExecutionException {
        long end = System.nanoTime() + seconds * 1_000_000_000L;
        Callable<Long> connection = () -> repeatUntil(end);
        ExecutorService threads = Executors.newFixedThreadPool(CONNECTIONS);
        try {
            long answered = 0;
            for (Future<Long> count : threads.invokeAll(Collections.nCopies(CONNECTIONS, connection))) {
                answered += count.get();
            }
            return (double) answered / seconds;
        } finally {
            threads.shutdown();
        }
    }

    private long repeatUntil(long end) throws IOException {
        try (Socket socket = new Socket(Loopback.HOST, port)) {
            socket.setTcpNoDelay(true);
            InputStream in = socket.getInputStream();
            byte[] buffer = new byte[64 * 1024];
            long answered = 0;
            for (; System.nanoTime() < end; answered++) {
                socket.getOutputStream().write(request);
                int read = in.read(buffer);
                String start = new String(buffer, 0, Math.min(read, HEAD_BYTES), StandardCharsets.ISO_8859_1);
                Matcher head = HEAD.matcher(start);
                if (!head.lookingAt()) {
                    throw new IOException("Not a success: " + start);
                }
                in.skipNBytes(head.end() + Long.parseLong(head.group(1)) - read);
            }
            return answered;
        }
    }
}
