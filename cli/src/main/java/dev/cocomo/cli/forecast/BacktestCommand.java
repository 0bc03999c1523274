package dev.cocomo.cli.forecast;

import static dev.cocomo.formats.report.TextTable.figure;

import dev.cocomo.cli.input.InputFiles;
import dev.cocomo.cli.input.TableFlags;
import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.report.TextTable;
import dev.cocomo.formats.tracker.BacklogHistories;
import dev.cocomo.formats.tracker.IssueExport;
import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.forecast.Backtest;
import dev.cocomo.model.forecast.Score;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "backtest",
        description = "Replays finished projects, and shows how forecasts of them would have held.",
        footerHeading = "%nExamples:%n",
        footer = "  cocomo backtest examples/finished-backlogs.csv")
public final class BacktestCommand implements Runnable {
    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            description = "A table of project, id, created and resolved; - for standard input.")
    String file = "";

    @Option(names = "--refit", description = "Also fit the forecast's constants to these projects.")
    boolean refit;

    @Mixin
    TableFlags table = new TableFlags();

    @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
    ForecastCommand.Format format = ForecastCommand.Format.TEXT;

    @Override
    public void run() {
        Map<String, List<WorkItem>> histories =
                BacklogHistories.read(InputFiles.read(file, IssueExport.MAX_BYTES), table.options());
        Backtest backtest = Backtest.of(histories, LocalDate.now(ZoneOffset.UTC), refit);
        spec.commandLine()
                .getOut()
                .print(format == ForecastCommand.Format.JSON ? Json.pretty(backtest) + "\n" : text(backtest));
    }

    private static String text(Backtest backtest) {
        List<String> sections = new ArrayList<>();
        sections.add("Projects replayed: " + figure(backtest.projects(), 0) + ". Checkpoints: "
                + figure(backtest.checkpoints(), 0) + ".\n");
        if (!backtest.methods().isEmpty()) {
            TextTable scores = new TextTable().add("Method", "In the 80% range", "Width", "Typical error", "Score");
            for (Score score : backtest.methods()) {
                boolean range = score.method().givesRange();
                scores.add(
                        score.method().title(),
                        range ? figure(score.coveragePercent(), 0) + "%" : "no range",
                        range ? "x" + figure(score.widthRatio(), 1) : "",
                        "x" + figure(score.errorRatio(), 1),
                        figure(score.score(), 2));
            }
            sections.add(scores.toString());
            sections.add(
                    "Width is the days to the range's late end over those to its early end. A lower score is better.\n");
        }
        if (backtest.constants() != null) {
            sections.add("Constants: " + Json.pretty(backtest.constants()) + "\n");
        }
        backtest.notes().forEach(note -> sections.add(note + "\n"));
        return String.join("\n", sections);
    }
}
