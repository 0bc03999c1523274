package dev.cocomo.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** What a process that ends by itself left behind. */
public record Command(int exitCode, String output, String errors) {

    /** Runs the packaged application. */
    public static Command run(String... arguments) {
        return run(new ProcessBuilder(Product.command(List.of(arguments))));
    }

    public static Command run(ProcessBuilder builder) {
        try {
            Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "command");
            Process process = builder.redirectOutput(folder.resolve("out").toFile())
                    .redirectError(folder.resolve("err").toFile())
                    .start();
            try {
                process.onExit().orTimeout(2, TimeUnit.MINUTES).join();
            } finally {
                process.destroyForcibly();
            }
            return new Command(
                    process.exitValue(),
                    Files.readString(folder.resolve("out")),
                    Files.readString(folder.resolve("err")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The output of a command that must have succeeded. */
    public String result() {
        assertThat(exitCode).as(errors).isZero();
        return output;
    }

    /** The one line with which it must have refused. */
    public String refusal() {
        assertThat(exitCode).as(errors).isEqualTo(2);
        assertThat(errors).hasLineCount(1);
        return errors;
    }
}
