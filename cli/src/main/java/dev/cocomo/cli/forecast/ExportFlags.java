package dev.cocomo.cli.forecast;

import dev.cocomo.formats.sheet.SheetOptions;
import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.tracker.ExportOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The flags that correct how an export is read. They are the API's parameters, and are parsed as those are. */
final class ExportFlags {
    @Option(
            names = "--tracker",
            paramLabel = "NAME",
            description = "jira, github, gitlab, azure-devops, linear or table. Default: recognised.")
    String tracker = "";

    @Option(
            names = {"--columns", "--column"},
            paramLabel = "HEADING=ROLE",
            description =
                    "What a column holds, such as Estimate=points. With no heading, the role is left unread. May be repeated.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--state", paramLabel = "NAME=open|done|dropped", description = "Such as 'In QA=done'.")
    List<String> states = new ArrayList<>();

    @Option(names = "--size-label", paramLabel = "LABEL=POINTS", description = "For issues without points.")
    List<String> sizeLabels = new ArrayList<>();

    @Option(names = "--default-points", paramLabel = "N", description = "For issues with no size. Default: the mean.")
    String defaultPoints = "";

    @Option(names = "--epic", paramLabel = "KEY", description = "Only this issue and all below it.")
    List<String> epics = new ArrayList<>();

    @Option(names = "--fix-version", paramLabel = "NAME", description = "Only this version, milestone or iteration.")
    List<String> versions = new ArrayList<>();

    @Option(names = "--label", paramLabel = "NAME", description = "Only this label, component or area.")
    List<String> labels = new ArrayList<>();

    @Option(names = "--type", paramLabel = "NAME", description = "Only this issue type.")
    List<String> types = new ArrayList<>();

    @Option(names = "--source", paramLabel = "NAME", description = "Only this project or repository.")
    List<String> sources = new ArrayList<>();

    @Option(names = "--partial", description = "Take an export that is plainly not whole.")
    boolean partial;

    /** The flag is spelled as every other command's; the reader takes the role first. */
    private List<String> byRole() {
        return SheetOptions.from(Map.of("columns", String.join(",", columns))::get).columns().stream()
                .map(pair -> {
                    int sign = pair.lastIndexOf('=');
                    return pair.substring(sign + 1) + "=" + pair.substring(0, sign);
                })
                .toList();
    }

    ExportOptions options(TableOptions table) {
        return ExportOptions.from(
                Map.ofEntries(
                        Map.entry("tracker", List.of(tracker)),
                        Map.entry("column", byRole()),
                        Map.entry("state", states),
                        Map.entry("sizeLabel", sizeLabels),
                        Map.entry("defaultPoints", List.of(defaultPoints)),
                        Map.entry("epic", epics),
                        Map.entry("version", versions),
                        Map.entry("label", labels),
                        Map.entry("type", types),
                        Map.entry("source", sources),
                        Map.entry("partial", List.of(String.valueOf(partial)))),
                table);
    }
}
