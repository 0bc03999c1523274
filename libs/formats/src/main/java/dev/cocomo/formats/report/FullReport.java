package dev.cocomo.formats.report;

import dev.cocomo.formats.report.Block.Entry;
import dev.cocomo.formats.report.Block.Section;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.TrackRecord;
import dev.cocomo.model.phase.Lifecycle;
import dev.cocomo.model.project.Basis;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The report of section 2.8 of the USC tool's manual: all entered and calculated values. */
public final class FullReport {
    private FullReport() {}

    /** One section for a page. {@code html} is safe to show as it is. */
    public record Part(String id, String title, String html) {}

    static String text(Dossier dossier) {
        List<Section> sections = new ArrayList<>();
        sections.add(new Section(dossier.typed().name(), Results.headline(dossier)));
        if (!dossier.estimate().warnings().isEmpty()) {
            sections.add(new Section(
                    "Warnings", List.of(new Block.Bullets(dossier.estimate().warnings()))));
        }
        sections.addAll(body(dossier));
        return PlainText.of(sections);
    }

    /** For a page that has its own headline and warnings. */
    public static List<Part> parts(Dossier dossier) {
        return body(dossier).stream()
                .map(section -> new Part(Html.anchor(section), section.title(), Html.of(section, false)))
                .toList();
    }

    private static List<Section> body(Dossier dossier) {
        Estimate estimate = dossier.estimate();
        Ranges ranges = Ranges.of(dossier);
        List<Section> sections = new ArrayList<>();
        sections.add(new Section("Totals", Results.totals(estimate)));
        sections.add(new Section(
                "Modules",
                Block.joined(
                        Results.modules(estimate),
                        List.of(Results.productivity(estimate)),
                        Results.ratingRisks(estimate))));
        sections.add(new Section("Ranges", ranges.percentiles()));

        sections.add(new Section("Risks", Block.joined(Inputs.risks(dossier.typed()), ranges.riskEffects())));
        sections.add(new Section("Contingency", ranges.contingency()));
        sections.add(new Section("Timeline", List.of(Schedules.dates(dossier))));
        for (Lifecycle lifecycle : Lifecycle.values()) {
            sections.add(new Section(
                    Schedules.of(lifecycle) + " phases",
                    Block.joined(
                            Schedules.phases(dossier, lifecycle),
                            List.of(
                                    Schedules.activities(estimate, lifecycle),
                                    Schedules.modules(estimate, lifecycle)))));
        }
        sections.add(new Section("Forecast and health", Standing.tracking(dossier)));
        sections.add(new Section(
                "Model",
                Block.joined(
                        Results.model(dossier), List.of(new Block.Note(TrackRecord.of(dossier.model(), estimate))))));
        Basis basis = dossier.typed().basis();
        if (basis != null) {
            sections.add(new Section("Basis", List.of(new Block.Entries(entries(basis)))));
        }
        sections.add(Inputs.section(dossier));
        sections.removeIf(section -> section.blocks().isEmpty());
        return sections;
    }

    private static List<Entry> entries(Basis basis) {
        return Stream.of(
                        new Entry("Scope", basis.scope()),
                        new Entry("Assumptions", basis.assumptions()),
                        new Entry("Exclusions", basis.exclusions()),
                        new Entry("Cross-check", basis.crossCheck()),
                        new Entry("Approval", basis.approval()))
                .filter(entry -> !entry.value().isEmpty())
                .toList();
    }
}
