package dev.cocomo.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;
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

/** A program on this machine. Each start has a log of its own. */
public final class LocalProcess implements Node {
    private static final Duration TO_START = Duration.ofMinutes(5);
    private static final Duration TO_END = Duration.ofMinutes(1);

    private final String name;
    private final Path folder;
    private final String readyLine;
    private final ProcessBuilder builder;
    private volatile Process process;
    private int starts;

    public LocalProcess(
            String name, Path folder, String readyLine, Map<String, String> environment, List<String> command) {
        this.name = name;
        this.folder = folder;
        this.readyLine = readyLine;
        builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().putAll(environment);
        Runtime.getRuntime().addShutdownHook(new Thread(this::kill));
    }

    /** A JVM that is small enough to run beside seven others. */
    static LocalProcess java(
            String name, Path folder, String readyLine, Map<String, String> environment, String... arguments) {
        List<String> command = Jvm.command();
        command.addAll(List.of("-Xmx384m", "-XX:+ExitOnOutOfMemoryError", "-Djava.io.tmpdir=" + folder));
        command.addAll(List.of(arguments));
        return new LocalProcess(name, folder, readyLine, environment, command);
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
            List<ProcessHandle> children = process.children().toList();
            process.destroyForcibly().onExit().join();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }

    @Override
    public void freeze(boolean frozen) {
        String signal = "kill -" + (frozen ? "STOP " : "CONT ") + process.pid();
        try {
            assertThat(new ProcessBuilder("sh", "-c", signal)
                            .start()
                            .onExit()
                            .join()
                            .exitValue())
                    .as(signal)
                    .isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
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
