package dev.cocomo.formats.report;

import static dev.cocomo.formats.report.Html.escaped;

import dev.cocomo.formats.report.Block.Bullets;
import dev.cocomo.formats.report.Block.Entry;
import dev.cocomo.formats.report.Block.Heading;
import dev.cocomo.formats.report.Block.Missing;
import dev.cocomo.formats.report.Block.Paragraph;
import dev.cocomo.formats.report.Block.Section;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.phase.Phase;
import dev.cocomo.model.phase.Phases;
import dev.cocomo.model.project.Basis;
import dev.cocomo.model.sizing.Assumptions;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An estimate and its grounds for a review, as one HTML file that needs no script and no other file. */
public final class BasisOfEstimate {
    /** What the file may do, which is to use its own styles. */
    public static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'";

    private static final Missing SCOPE = new Missing("The scope: what is built, and the documents that define it.");
    private static final Missing ASSUMPTIONS = new Missing("The estimator's assumptions.");
    private static final Missing EXCLUSIONS = new Missing("The estimator's exclusions.");
    private static final Missing RISKS = new Missing("A register of the risks that past projects did not have.");
    private static final Missing BASELINE = new Missing("A baseline: a snapshot to explain the change from.");
    private static final Missing CROSS_CHECK = new Missing("A cross-check by a second method or another estimator.");
    private static final Missing APPROVAL = new Missing("Who prepared the estimate, and who has accepted it.");

    private final Dossier dossier;
    private final Estimate estimate;
    private final Basis basis;

    private final List<String> borrowed;

    private BasisOfEstimate(Dossier dossier) {
        this.dossier = dossier;
        estimate = dossier.estimate();
        basis = Objects.requireNonNullElse(dossier.typed().basis(), Basis.NONE);

        borrowed = Assumptions.of(dossier.project(), dossier.model().parameters());
    }

    static String html(Dossier dossier) {
        return new BasisOfEstimate(dossier).page();
    }

    /** What the report marks as missing, each in a few words. */
    public static List<String> missing(Dossier dossier) {
        return missing(new BasisOfEstimate(dossier).body(Ranges.of(dossier)));
    }

    private String page() {
        Ranges ranges = Ranges.of(dossier);
        List<Section> body = body(ranges);
        StringBuilder html = new StringBuilder(
                Printable.head("Basis of Estimate", dossier.typed().name(), byline()));
        html.append(Printable.section("", summary(ranges, missing(body))));
        html.append("<nav aria-label=\"Contents\"><ol>");
        body.forEach(each ->
                html.append("<li><a href=\"#" + Html.anchor(each) + "\">" + escaped(each.title()) + "</a></li>"));
        html.append("</ol></nav>\n");
        for (int i = 0; i < body.size(); i++) {
            html.append(Printable.section((i + 1) + ". ", body.get(i)));
        }
        return html.append("</main></body></html>\n").toString();
    }

    private String byline() {
        String revision = dossier.revisions().stream()
                .findFirst()
                .map(newest -> "Revision " + newest.number() + " · " + LocalDate.ofInstant(newest.at(), ZoneOffset.UTC)
                        + " · ")
                .orElse("");
        return revision + Wording.of(estimate.stage()) + " · " + dossier.model().name() + ", version "
                + dossier.model().version();
    }

    private Section summary(Ranges ranges, List<String> missing) {
        List<Block> blocks = new ArrayList<>(Results.headline(dossier));

        blocks.addAll(ranges.verdict());
        if (!missing.isEmpty()) {
            blocks.add(new Heading("Not supplied"));
            missing.forEach(gap -> blocks.add(new Missing(gap)));
        }
        blocks.add(
                new Block.Note("This report sets out what was entered and what follows from it. It certifies nothing,"
                        + " and claims to meet no standard."));
        return new Section("Summary", blocks);
    }

    private static List<String> missing(List<Section> body) {
        List<String> gaps = new ArrayList<>();
        List<Block> blocks =
                body.stream().flatMap(section -> section.blocks().stream()).toList();
        blocks.stream().filter(Missing.class::isInstance).forEach(block -> gaps.add(((Missing) block).text()));
        long unexplained = blocks.stream()
                .filter(Block.Entries.class::isInstance)
                .flatMap(block -> ((Block.Entries) block).entries().stream())
                .filter(Entry::lacksReason)
                .count();
        if (unexplained > 0) {
            gaps.add("The reason in " + Wording.count(unexplained, "row") + " of the inputs.");
        }
        return gaps;
    }

    private List<Section> body(Ranges ranges) {
        Dossier.Baseline baseline = dossier.baseline();
        return Stream.of(
                        new Section("Scope", List.of(paragraph(basis.scope(), SCOPE))),
                        assumptions(),
                        exclusions(),
                        estimate(),
                        new Section(
                                "Model and accuracy", Block.joined(Results.model(dossier), Results.accuracy(dossier))),
                        new Section("Ranges", Block.joined(ranges.percentiles(), ranges.charts())),
                        new Section(
                                "Risks", Block.joined(risks(), ranges.riskEffects(), Results.ratingRisks(estimate))),
                        new Section("Contingency", Block.joined(ranges.contingency(), ranges.jointCurve())),
                        timeline(),
                        new Section(
                                "Change since the baseline",
                                baseline == null ? List.of(BASELINE) : Standing.sinceBaseline(dossier, baseline)),
                        new Section("Forecast and health", Standing.tracking(dossier)),
                        review(),
                        Inputs.section(dossier))
                .filter(section -> !section.blocks().isEmpty())
                .toList();
    }

    private Section assumptions() {
        List<String> implied = new ArrayList<>(borrowed);
        implied.add(
                "A person-month is " + Wording.exact(Estimator.hoursPerPersonMonth(dossier.typed(), dossier.model()))
                        + " hours of work. Staffing is level within each phase.");
        implied.add("Labour rates hold for the whole project: money is constant, with no inflation.");
        implied.add("A driver or scale factor that was not rated counts as Nominal.");
        return new Section(
                "Assumptions",
                List.of(
                        lines(basis.assumptions(), ASSUMPTIONS),
                        new Heading("Made by the method"),
                        new Bullets(implied)));
    }

    private Section exclusions() {
        String onTop = Phases.of(estimate, dossier.timeline().lifecycle()).phases().stream()
                .filter(phase -> !phase.inEstimate())
                .map(BasisOfEstimate::sized)
                .collect(Collectors.joining(" and "));
        return new Section(
                "Exclusions",
                List.of(
                        lines(basis.exclusions(), EXCLUSIONS),
                        new Heading("Left out by the method"),
                        new Bullets(
                                List.of(
                                        onTop + ", which the timeline shows on top of the estimate.",
                                        "Maintenance and operation after delivery.",
                                        "Any cost that the labour rates do not carry, such as hardware, licences and travel."))));
    }

    private static String sized(Phase phase) {
        return phase.name() + " (" + Wording.tenths(phase.effortPm()) + " " + Wording.EFFORT + ")";
    }

    private Section estimate() {
        List<Block> blocks = new ArrayList<>(Block.joined(Results.totals(estimate), Results.modules(estimate)));
        if (!dossier.hasCost()) {
            blocks.add(new Missing("Labour rates. Without them there is no cost."));
        }
        List<String> warnings = estimate.warnings().stream()
                .filter(warning -> !borrowed.contains(warning))
                .toList();
        if (!warnings.isEmpty()) {
            blocks.addAll(List.of(new Heading("Warnings"), new Bullets(warnings)));
        }
        return new Section("The estimate", blocks);
    }

    private List<Block> risks() {
        List<Block> register = Inputs.risks(dossier.typed());
        return register.isEmpty() ? List.of(RISKS) : register;
    }

    private Section timeline() {
        return new Section(
                "Timeline",
                Block.joined(
                        List.of(Schedules.dates(dossier), Schedules.gantt(dossier)),
                        Schedules.phases(dossier, dossier.timeline().lifecycle()),
                        Schedules.spending(dossier)));
    }

    private Section review() {
        List<Block> blocks = new ArrayList<>(List.of(
                new Heading("Cross-check"),
                paragraph(basis.crossCheck(), CROSS_CHECK),
                new Heading("Approval"),
                paragraph(basis.approval(), APPROVAL)));
        if (!dossier.revisions().isEmpty()) {
            blocks.addAll(List.of(new Heading("Latest revisions"), Standing.revisions(dossier.revisions())));
        }
        return new Section("Review", blocks);
    }

    private static Block paragraph(String text, Missing missing) {
        return text.isEmpty() ? missing : new Paragraph(text);
    }

    /** A bullet for each line, without any that the user typed. */
    private static Block lines(String text, Missing missing) {
        return text.isEmpty()
                ? missing
                : new Bullets(text.lines()
                        .filter(line -> !line.isBlank())
                        .map(line -> line.strip().replaceFirst("^[-*•] +", ""))
                        .toList());
    }
}
