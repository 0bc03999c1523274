package dev.cocomo.system.harness;

import dev.cocomo.embedded.Loopback;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Ports for servers that bind them seconds later, or again after a kill. They lie below the range from which the system
 * gives out ports, so that nothing which starts meanwhile is given the same one.
 */
public final class Ports {
    private static int next = ThreadLocalRandom.current().nextInt(10_000, 30_000);

    private Ports() {}

    public static synchronized int next() {
        try (ServerSocket socket = new ServerSocket(next++, 1, InetAddress.getByName(Loopback.HOST))) {
            return socket.getLocalPort();
        } catch (BindException taken) {
            return next();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
