package dev.cocomo.cli.analysis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.cli.input.Figures;
import dev.cocomo.cli.input.Flags;
import dev.cocomo.cli.input.Subject;
import dev.cocomo.cli.output.Page;
import dev.cocomo.formats.json.Json;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.planning.Planner;
import dev.cocomo.model.planning.PlanningAnswer;
import dev.cocomo.model.planning.PlanningQuestion;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description =
                "Answers what a team, a budget or a date allows. Give one of --people, --budget, --effort, --months"
                        + " and --finish-date.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  cocomo plan --sloc 20k --people 4",
            "  cocomo plan examples/billing.yaml --budget 1M",
            "  cocomo plan examples/billing.yaml --finish-date 2028-03-31"
        })
public final class PlanCommand extends AnalysisCommand {
    @Option(names = "--people", paramLabel = "N", description = "The full-time people that there are, on average.")
    @Nullable
    String people;

    @Mixin
    TargetFlags targets = new TargetFlags();

    @Override
    Finding analyse(Subject subject) {
        ObjectNode question = targets.request(subject).put("people", Figures.smallIfGiven("--people", people));
        if (question.removeNulls().size() != 1) {
            throw new InvalidInputException("", "give one of --people, --budget, --effort, --months and --finish-date");
        }
        PlanningAnswer answer = Flags.named(
                TargetFlags.FLAGS,
                () -> Planner.answer(subject.project(), subject.model(), Json.read(question, PlanningQuestion.class)));
        return new Finding(subject, "planning", answer, answer.warnings(), page -> write(page, subject, answer));
    }

    private static void write(Page page, Subject subject, PlanningAnswer answer) {
        page.paragraph(answer.answer())
                .table(
                        TotalsRow.columns(subject.money()),
                        List.of(
                                new TotalsRow("As it stands", answer.current()),
                                new TotalsRow("Planned", answer.planned())));
        if (answer.finishDate() != null) {
            page.paragraph("That plan finishes on " + answer.finishDate() + ".");
        }
        page.paragraph("These are most likely figures. cocomo simulate gives the chance of meeting them.");
    }
}
