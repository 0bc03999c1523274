package dev.cocomo.cli.forecast;

import dev.cocomo.formats.report.TextTable;
import dev.cocomo.formats.tracker.ExportForecast;
import dev.cocomo.formats.tracker.Reading;
import dev.cocomo.model.forecast.BacklogForecast;
import dev.cocomo.model.forecast.Finish;
import dev.cocomo.model.forecast.FinishForecast.Method;
import dev.cocomo.model.input.Words;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;

/** A forecast for a terminal: the dates first, then what they rest on. */
final class ForecastText {
    private static final int NAMES_SHOWN = 8;

    private final StringBuilder text = new StringBuilder();

    private ForecastText() {}

    static String of(ExportForecast answer) {
        ForecastText report = new ForecastText();
        report.dates(answer.forecast());
        report.standing(answer.forecast());
        answer.forecast().notes().forEach(note -> report.line("- " + note));
        report.reading(answer.reading());
        answer.reading().notes().forEach(note -> report.line("- " + note));
        return report.text.toString();
    }

    private void dates(BacklogForecast forecast) {
        Finish finish = forecast.finish();
        if (finish == null) {
            line("No finish date");
        } else if (forecast.basis().method() == Method.FINISHED) {
            line("Finished on " + finish.p50());
        } else {
            line("Forecast finish     " + told(forecast, finish.p50())
                    + (forecast.stalledSince() == null ? "" : ", if the stalled work resumes"));
            line("85% sure by         " + told(forecast, finish.p85()));
        }
        if (forecast.basis().method() != Method.FINISHED) {
            if (forecast.steadyFinishDate() != null) {
                line("Optimistic          " + forecast.steadyFinishDate() + ", if pace and scope stay as they are");
            }
            if (finish != null) {
                line("80% range           " + finish.p10() + " to " + told(forecast, finish.p90()));
            }
        }
        line("");
    }

    private static String told(BacklogForecast forecast, LocalDate date) {
        return forecast.isCutOff(date) ? "more than ten years off" : date.toString();
    }

    private void standing(BacklogForecast forecast) {
        line("As of " + forecast.asOf() + ": " + whole(forecast.percentComplete()) + "% complete; "
                + whole(forecast.itemsDone())
                + " of " + whole(forecast.items()) + " items and " + Words.number(forecast.pointsDone()) + " of "
                + Words.number(forecast.points()) + " points done; " + Words.number(forecast.hoursSpent())
                + " hours spent.");
    }

    private void reading(Reading reading) {
        line("");
        line("Read as " + reading.tracker().title() + ": " + whole(reading.issuesInScope()) + " of "
                + whole(reading.issuesInFile()) + " issues are in scope.");
        line("");
        TextTable states = new TextTable().add("State", "Issues", "Counts as");
        reading.states().forEach(state -> states.add(state.name(), whole(state.issues()), Words.of(state.standing())));
        text.append(states).append('\n');
        line("Columns: "
                + reading.columns().entrySet().stream()
                        .map(column -> Words.of(column.getKey()) + "=" + String.join(" + ", column.getValue()))
                        .collect(Collectors.joining(", ")));
        line("Unsized items: " + whole(reading.unsizedItems()));
        if (reading.doneWithHoursPercent() != null) {
            line("Finished work with hours: " + whole(reading.doneWithHoursPercent()) + "%");
        }
        line("Missing parents: "
                + (reading.missingParentCount() == 0
                        ? "none"
                        : some(reading.missingParents(), reading.missingParentCount())));
        reading.scopes().forEach((kind, choices) -> {
            if (choices.stream().anyMatch(choice -> choice.issues() < reading.issuesInFile())) {
                line("Scope by " + Words.of(kind) + ": "
                        + some(choices.stream().map(Reading.Choice::name).toList(), choices.size()));
            }
        });
    }

    private static String some(List<String> names, int all) {
        return names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
                + (all > NAMES_SHOWN ? " and more" : "");
    }

    private static String whole(double value) {
        return TextTable.figure(value, 0);
    }

    private void line(String line) {
        text.append(TextTable.printable(line)).append('\n');
    }
}
