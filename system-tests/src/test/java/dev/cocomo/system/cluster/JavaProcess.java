package dev.cocomo.system.cluster;

import static org.awaitility.Awaitility.await;

import dev.cocomo.system.harness.Jvm;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** A JVM that is small enough to run beside seven others. Each start has a log of its own. */
final class JavaProcess implements Node {
    private static final Duration TO_START = Duration.ofMinutes(3);
    private static final Duration TO_END = Duration.ofMinutes(1);

    private final String name;
    private final Path folder;
    private final String readyLine;
    private final ProcessBuilder builder;
    private volatile Process process;
    private int starts;

    JavaProcess(String name, Path folder, String readyLine, Map<String, String> environment, String... arguments) {
        this.name = name;
        this.folder = folder;
        this.readyLine = readyLine;
        List<String> command = Jvm.command();
        command.addAll(List.of("-Xmx384m", "-XX:+ExitOnOutOfMemoryError", "-Djava.io.tmpdir=" + folder));
        command.addAll(List.of(arguments));
        builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().putAll(environment);
        Runtime.getRuntime().addShutdownHook(new Thread(this::kill));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void start() {
        starts++;
        try {
            process = builder.redirectOutput(logFile().toFile()).start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void awaitReady() {
        awaitWhileAlive(() -> log().contains(readyLine));
    }

    void awaitWhileAlive(Callable<Boolean> condition) {
        await(name + " to start; see " + logFile())
                .pollInterval(Duration.ofMillis(200))
                .atMost(TO_START)
                .until(() -> !isAlive() || condition.call());
        if (!isAlive()) {
            throw new AssertionError(name + " stopped by itself:\n" + log());
        }
    }

    boolean isAlive() {
        return process != null && process.isAlive();
    }

    @Override
    public void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    void askToStop() {
        process.destroy();
    }

    int awaitExit() {
        await(name + " to end; see " + logFile()).atMost(TO_END).until(() -> !isAlive());
        return process.exitValue();
    }

    String log() {
        try {
            return new String(Files.readAllBytes(logFile()), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path logFile() {
        return folder.resolve(name + "." + starts + ".log");
    }
}
