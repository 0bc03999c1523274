package dev.cocomo.embedded.process;

import dev.cocomo.embedded.broker.EmbeddedBroker;
import dev.cocomo.embedded.store.EmbeddedStore;
import java.nio.file.Path;

/** Runs the broker or the store as a process of its own, for services that run apart: {@code broker|store DIR PORT}. */
public final class EmbeddedServer {
    private EmbeddedServer() {}

    public static void main(String[] args) throws InterruptedException {
        if (args.length != 3 || !args[0].matches("broker|store")) {
            System.err.println("Usage: EmbeddedServer broker|store DIR PORT");
            System.exit(2);
        }
        Path folder = Path.of(args[1]);
        int port = Integer.parseInt(args[2]);
        Runnable stop = args[0].equals("broker")
                ? EmbeddedBroker.start(folder, port)::close
                : EmbeddedStore.start(folder, port)::close;
        Runtime.getRuntime().addShutdownHook(new Thread(stop));
        System.out.println("The " + args[0] + " is ready on port " + port);
        Thread.currentThread().join();
    }
}
