package dev.cocomo.cli.forecast;

import dev.cocomo.cli.input.InputFiles;
import dev.cocomo.cli.input.TableFlags;
import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.tracker.BacklogHistories;
import dev.cocomo.formats.tracker.ExportForecast;
import dev.cocomo.formats.tracker.ExportedBacklog;
import dev.cocomo.formats.tracker.IssueExport;
import dev.cocomo.model.forecast.Experience;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.InvalidInputException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "forecast",
        description = "Forecasts the backlog in a tracker's export, without a server.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  cocomo forecast examples/backlog.csv --as-of 2026-03-05",
            "  cocomo forecast examples/backlog.csv --as-of 2026-03-05 --columns =points"
        })
public final class ForecastCommand implements Runnable {
    enum Format {
        TEXT,
        JSON
    }

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            description = "An export, or a table of id, created and resolved; - for standard input.")
    String file = "";

    @Option(names = "--as-of", paramLabel = "DATE", description = "Default: today, in UTC.")
    LocalDate asOf = LocalDate.now(ZoneOffset.UTC);

    @Option(names = "--start-date", paramLabel = "DATE", description = "Work finished earlier is not pace.")
    @Nullable
    LocalDate start;

    @Option(
            names = "--history",
            paramLabel = "FILE",
            description = "Finished projects to learn from, as one table with a project column.")
    @Nullable
    String history;

    @Mixin
    ExportFlags corrections = new ExportFlags();

    @Mixin
    TableFlags table = new TableFlags();

    @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
    Format format = Format.TEXT;

    @Override
    public void run() {
        new Checks().date("--as-of", asOf).date("--start-date", start).done();
        ExportForecast answer = new ExportedBacklog(
                        InputFiles.read(file, IssueExport.MAX_BYTES), corrections.options(table.options()))
                .forecast(asOf, start, history == null ? Experience.NONE : experience(history));
        spec.commandLine()
                .getOut()
                .print(format == Format.JSON ? Json.pretty(answer.json()) + "\n" : ForecastText.of(answer));
    }

    /** Of the table flags only the order of dates applies, which one organisation keeps from file to file. */
    private Experience experience(String name) {
        TableOptions options =
                new TableOptions(null, null, null, table.options().dateOrder(), null);
        try {
            return Experience.of(BacklogHistories.read(InputFiles.read(name, IssueExport.MAX_BYTES), options), asOf);
        } catch (InvalidInputException e) {
            throw new InvalidInputException("--history", String.valueOf(e.getMessage()));
        }
    }
}
