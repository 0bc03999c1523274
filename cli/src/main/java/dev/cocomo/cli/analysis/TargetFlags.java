package dev.cocomo.cli.analysis;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.cli.input.Figures;
import dev.cocomo.cli.input.Subject;
import dev.cocomo.model.input.InvalidInputException;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a project is held against, in a simulation or a plan. */
final class TargetFlags {
    /** The flags by the names of the fields that they fill. */
    static final Map<String, String> FLAGS = Map.of(
            "budget", "--budget",
            "effortPm", "--effort",
            "scheduleMonths", "--months",
            "finishDate", "--finish-date",
            "people", "--people",
            "trials", "--trials",
            "modelError", "--model-error",
            "scheduleError", "--schedule-error",
            "confidence", "--confidence",
            "correlation", "--correlation");

    @Option(names = "--budget", paramLabel = "AMOUNT", description = "Such as 1.5M. Every module needs a rate.")
    @Nullable
    String budget;

    @Option(names = "--effort", paramLabel = "PERSON-MONTHS", description = "A budget of effort.")
    @Nullable
    String effort;

    @Option(names = "--months", paramLabel = "MONTHS", description = "The calendar months allowed.")
    @Nullable
    String months;

    @Option(
            names = {"--finish-date", "--finish"},
            paramLabel = "DATE",
            description = "The last day of work. It needs a start date.")
    @Nullable
    String finish;

    /** The targets that were given, as the API's request has them. */
    ObjectNode request(Subject subject) {
        if (budget != null) {
            subject.requireWholeCost("--budget");
        }
        LocalDate date = Figures.dateIfGiven("--finish-date", finish);
        if (date != null && subject.project().startDate() == null) {
            throw new InvalidInputException("--finish-date", "the project has no start date; give --start-date");
        }
        if (date != null && months != null) {
            throw new InvalidInputException("--finish-date", "give this or --months, not both");
        }
        return JsonNodeFactory.instance
                .objectNode()
                .put("budget", Figures.largeIfGiven("--budget", budget))
                .put("effortPm", Figures.smallIfGiven("--effort", effort))
                .put("scheduleMonths", Figures.smallIfGiven("--months", months))
                .put("finishDate", date == null ? null : date.toString());
    }
}
