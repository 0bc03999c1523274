package dev.cocomo.cli.analysis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.cli.input.Figures;
import dev.cocomo.cli.input.Flags;
import dev.cocomo.cli.input.Subject;
import dev.cocomo.formats.json.Json;
import dev.cocomo.model.simulation.MonteCarlo;
import dev.cocomo.model.simulation.Simulation;
import dev.cocomo.model.simulation.SimulationSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description =
                "Runs a Monte Carlo simulation: percentiles, S-curves, contingency and the chance of meeting targets.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  cocomo simulate --sloc 15k/20k/30k --rating CPLX=N/H/VH --months 18",
            "  cocomo simulate examples/billing.yaml --budget 2M --finish-date 2028-12-31"
        })
public final class SimulateCommand extends AnalysisCommand {
    @Option(names = "--trials", paramLabel = "N", description = "Up to 1M. Default: 10k.")
    @Nullable
    String trials;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same result. Default: 1.")
    @Nullable
    Long seed;

    @Option(
            names = "--model-error",
            paramLabel = "SD",
            description = "The standard deviation of the logarithm of effort; 0 for none. Default: the model's.")
    @Nullable
    String modelError;

    @Option(names = "--schedule-error", paramLabel = "SD", description = "The same for the schedule.")
    @Nullable
    String scheduleError;

    @Option(
            names = "--confidence",
            paramLabel = "SHARE",
            description = "Of the contingency: 0.8 or 80%%. Default: 0.7.")
    @Nullable
    String confidence;

    @Option(names = "--correlation", paramLabel = "0..1", description = "Between the inputs. Default: the project's.")
    @Nullable
    String correlation;

    @Mixin
    TargetFlags targets = new TargetFlags();

    @Override
    Finding analyse(Subject subject) {
        ObjectNode settings = targets.request(subject)
                .put("trials", Figures.largeIfGiven("--trials", trials))
                .put("seed", seed)
                .put("modelError", Figures.smallIfGiven("--model-error", modelError))
                .put("scheduleError", Figures.smallIfGiven("--schedule-error", scheduleError))
                .put("confidence", share("--confidence", confidence))
                .put("correlation", share("--correlation", correlation))
                .removeNulls();
        Simulation run = Flags.named(
                TargetFlags.FLAGS,
                () -> MonteCarlo.simulate(
                        subject.project(), subject.model(), Json.read(settings, SimulationSettings.class)));
        return new Finding(subject, "simulation", run, run.warnings(), new SimulationPage(subject, run)::write);
    }

    private static @Nullable Double share(String flag, @Nullable String text) {
        if (text != null && text.endsWith("%")) {
            return Figures.small(flag, text.substring(0, text.length() - 1)) / 100;
        }
        return Figures.smallIfGiven(flag, text);
    }
}
