package dev.cocomo.benchmarks.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs a command to its end. */
final class Launch {
    private Launch() {}

    /** Returns the most memory that the process held, in MiB, which Linux reports. */
    static double peakMebibytes(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Path status = Path.of("/proc", String.valueOf(process.pid()), "status");
        double peak = Double.NaN;
        while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
            peak = peakOf(status, peak);
        }
        if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", command) + " failed");
        }
        return peak;
    }

    private static double peakOf(Path status, double known) {
        try {
            return Files.readAllLines(status).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .findFirst()
                    .orElse(known);
        } catch (IOException ended) {
            return known;
        }
    }
}
