package dev.cocomo.cli;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs the common commands on the examples, so that the launcher can list the classes worth archiving. */
final class Rehearsal {
    private static final List<String> RUNS = List.of(
            "estimate billing.yaml",
            "estimate minimal.json --format json",
            "estimate modules.csv --format csv",
            "estimate --sloc 20k --labor-rate 60/hour --rating CPLX=H --max-cost 1M --format markdown",
            "estimate --help",
            "staffing billing.yaml",
            "simulate billing.yaml --trials 100",
            "compare minimal.json billing.yaml",
            "forecast backlog.csv --as-of 2026-03-05",
            "maintain billing.yaml",
            "calibrate history.csv --method constant");

    private Rehearsal() {}

    /** Takes the folder of the examples. */
    public static void main(String[] args) {
        for (String run : RUNS) {
            Cocomo.run(
                    OutputStream.nullOutputStream(),
                    System.err,
                    Stream.of(run.split(" "))
                            .map(word ->
                                    word.contains(".") ? Path.of(args[0], word).toString() : word)
                            .toArray(String[]::new));
        }
    }
}
