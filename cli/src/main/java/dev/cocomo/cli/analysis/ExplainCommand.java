package dev.cocomo.cli.analysis;

import dev.cocomo.cli.input.Subject;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.Explanation;
import dev.cocomo.model.estimate.Explanation.Step;
import dev.cocomo.model.input.Words;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

@Command(
        name = "explain",
        description = "Shows every value on the way to an estimate, with its formula and inputs.",
        footerHeading = "%nExamples:%n",
        footer = {"  cocomo explain --sloc 20k --rating CPLX=H", "  cocomo explain examples/billing.yaml"})
public final class ExplainCommand extends AnalysisCommand {
    @Override
    Finding analyse(Subject subject) {
        Explanation explanation = Estimator.explain(subject.project(), subject.model());
        return new Finding(
                subject,
                "the working under " + explanation.model(),
                explanation,
                List.of(),
                page -> page.list(explanation.steps().stream()
                        .filter(step -> subject.hasCost()
                                || !step.unit().startsWith(subject.project().currency()))
                        .map(ExplainCommand::line)
                        .toList()));
    }

    private static String line(Step step) {
        String inputs = step.inputs().entrySet().stream()
                .map(input -> input.getKey() + " = " + Words.number(input.getValue()))
                .collect(Collectors.joining(", "));
        return (step.module() == null ? "" : step.module() + ": ") + step.name() + " = "
                + (Words.number(step.value()) + " " + step.unit()).strip() + ", from " + step.formula()
                + (inputs.isEmpty() ? "" : " (" + inputs + ")");
    }
}
