package dev.cocomo.standalone.serve;

import dev.cocomo.embedded.Loopback;
import dev.cocomo.kit.settings.RequiredSettings;
import dev.cocomo.model.input.InvalidInputException;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.util.ExceptionUtil;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Runs the four services, with their broker and store, in this process.")
public final class ServeCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    @Option(names = "--port", description = "The HTTP port. Default: ${DEFAULT-VALUE}.")
    private int port = 8080;

    @Option(names = "--host", description = "The address to listen on. Default: ${DEFAULT-VALUE}.")
    private String host = Loopback.HOST;

    @Option(names = "--data", paramLabel = "DIR", description = "Where data is kept. Default: ${DEFAULT-VALUE}.")
    private Path data = DataFolder.DEFAULT;

    @Option(names = "--demo", description = "Loads an invented organisation, if there are no projects yet.")
    private boolean demo;

    @Override
    public Integer call() {
        checkAddress();
        AtomicInteger exitCode = new AtomicInteger();
        CompletableFuture<Boolean> stopped = new CompletableFuture<>();
        try (DataFolder folder = DataFolder.lock(data);
                Infrastructure infrastructure = new Infrastructure(folder)) {
            System.setProperty(RequiredSettings.LOCAL, Boolean.toString(!Infrastructure.isSet(RequiredSettings.OIDC)));
            System.setProperty("quarkus.http.host", host);
            System.setProperty("quarkus.http.port", Integer.toString(port));
            System.setProperty(Server.LOAD_DEMO, Boolean.toString(demo));
            infrastructure.start().forEach(System::setProperty);
            // On a signal the JVM ends when its hooks have; this one waits for the broker and store to close too.
            Runtime.getRuntime().addShutdownHook(new Thread(stopped::join));
            Quarkus.run(Server.class, (code, failure) -> {
                exitCode.set(code);
                if (failure != null) {
                    System.err.println("error: the server did not start: "
                            + ExceptionUtil.getRootCause(failure).getMessage());
                }
            });
        } finally {
            stopped.complete(true);
        }
        return exitCode.get();
    }

    /** Finds out before anything starts, when the message can still be one line. */
    private void checkAddress() {
        if (port < 1 || port > LAST_PORT) {
            throw new InvalidInputException("--port", "must be from 1 to " + LAST_PORT);
        }
        try (ServerSocket socket = new ServerSocket()) {
            InetAddress address = InetAddress.getByName(host);
            if (!address.isLoopbackAddress() && !Infrastructure.isSet(RequiredSettings.OIDC)) {
                throw new InvalidInputException(
                        "--host",
                        "listening on " + host + " needs sign-in: set "
                                + RequiredSettings.variable(RequiredSettings.OIDC)
                                + " to your OpenID Connect (OIDC) provider, or stay on " + Loopback.HOST);
            }
            socket.bind(new InetSocketAddress(address, port));
        } catch (UnknownHostException e) {
            throw new InvalidInputException("--host", host + " is not a known host name or address");
        } catch (IOException e) {
            throw new InvalidInputException(
                    "--port",
                    "cannot listen on " + host + ":" + port + " (" + e.getMessage() + "); choose another port");
        }
    }
}
