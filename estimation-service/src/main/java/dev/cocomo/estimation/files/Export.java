package dev.cocomo.estimation.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cocomo.events.ProjectState;
import dev.cocomo.formats.project.ProjectFile;
import dev.cocomo.formats.report.EstimateTables;
import dev.cocomo.formats.report.TextReport;
import dev.cocomo.formats.table.TableWriter;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.project.Project;
import java.util.Arrays;
import java.util.stream.Collectors;

/** The files that a project can be downloaded as. */
enum Export {
    REPORT("report.txt", "text/plain;charset=UTF-8"),
    MAIN("Main.csv", TableWriter.CSV_TYPE),
    PHASES("Phases.csv", TableWriter.CSV_TYPE),
    WORKBOOK("estimate.xlsx", TableWriter.XLSX_TYPE),
    PROJECT("project.json", "application/json");

    private final String fileName;
    private final String mediaType;

    Export(String fileName, String mediaType) {
        this.fileName = fileName;
        this.mediaType = mediaType;
    }

    public String fileName() {
        return fileName;
    }

    public String mediaType() {
        return mediaType;
    }

    public static Export named(String fileName) {
        return Arrays.stream(values())
                .filter(export -> export.fileName.equalsIgnoreCase(fileName))
                .findFirst()
                .orElseThrow(() -> new RefusedException(
                        RefusedException.Reason.NOT_FOUND,
                        "The exports are "
                                + Arrays.stream(values()).map(Export::fileName).collect(Collectors.joining(", "))));
    }

    /** The project file holds what was typed; the others also count tracked points, as the estimate does. */
    public byte[] of(ProjectState state) {
        Project project = state.estimatedProject();
        Estimate estimate = state.requireEstimate();
        return switch (this) {
            case REPORT -> TextReport.withWarnings(project, estimate).getBytes(UTF_8);
            case MAIN -> TableWriter.csvFile(EstimateTables.form(project, estimate));
            case PHASES -> TableWriter.csvFile(EstimateTables.phases(estimate));
            case WORKBOOK -> EstimateTables.workbook(project, estimate);
            case PROJECT -> ProjectFile.write(state.typedProject());
        };
    }
}
