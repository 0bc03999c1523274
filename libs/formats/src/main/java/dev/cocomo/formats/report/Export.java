package dev.cocomo.formats.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cocomo.formats.project.ProjectFile;
import dev.cocomo.formats.table.TableWriter;

/** The files that a project can be written as. */
public enum Export {
    REPORT("report.txt", "text/plain;charset=UTF-8"),
    BASIS_OF_ESTIMATE("basis-of-estimate.html", "text/html;charset=UTF-8"),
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

    /** The project file holds what was typed; the others also count tracked points, as the estimate does. */
    public byte[] of(Dossier dossier) {
        return switch (this) {
            case REPORT -> FullReport.text(dossier).getBytes(UTF_8);
            case BASIS_OF_ESTIMATE -> BasisOfEstimate.html(dossier).getBytes(UTF_8);
            case MAIN -> TableWriter.csvFile(EstimateTables.form(dossier.project(), dossier.estimate()));
            case PHASES -> TableWriter.csvFile(EstimateTables.phases(dossier.estimate()));
            case WORKBOOK -> EstimateTables.workbook(dossier.project(), dossier.estimate(), Inputs.table(dossier));
            case PROJECT -> ProjectFile.write(dossier.typed());
        };
    }
}
