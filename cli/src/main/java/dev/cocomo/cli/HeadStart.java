package dev.cocomo.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cocomo.formats.project.ProjectReader;
import dev.cocomo.formats.project.ReadOptions;
import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Project;
import java.util.Set;

/** Readies the readers and the model on a second core, while the first reads the command's flags. Each is half a start. */
final class HeadStart extends Thread {
    private static final Set<String> ESTIMATING =
            Set.of("estimate", "explain", "phases", "staffing", "simulate", "plan", "compare", "export", "maintain");

    private static final String PROJECT = """
            name: A
            startDate: 2000-01-01
            modules:
              - {name: B, ratings: {CPLX: H}, size: {newSloc: 1, functionPoints: {unadjusted: 1, language: C}}}
            """;

    /** Started, if the command gains by it. */
    static HeadStart of(String command) {
        HeadStart thread = new HeadStart();
        if (ESTIMATING.contains(command) && Runtime.getRuntime().availableProcessors() > 1) {
            thread.start();
        }
        return thread;
    }

    /** Call it before using the model: two threads that initialise its classes at once could wait for each other. */
    void await() {
        try {
            join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void run() {
        ReadOptions options = ReadOptions.from(name -> null, TableOptions.DETECT);
        Project project = ProjectReader.read(PROJECT.getBytes(UTF_8), options).project();
        Estimator.estimate(project, Models.cocomo2000());
    }
}
