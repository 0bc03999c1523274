package dev.cocomo.cli.estimate;

import static dev.cocomo.formats.report.TextTable.figure;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.cli.input.Subject;
import dev.cocomo.cli.output.Answer;
import dev.cocomo.cli.output.Columns;
import dev.cocomo.cli.output.Page;
import dev.cocomo.formats.json.Json;
import dev.cocomo.model.analogy.Correction;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.ModuleEstimate;
import dev.cocomo.model.estimate.Subtotal;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.project.LineKind;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Rated;
import dev.cocomo.model.rating.RatingRange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** An estimate as the command gives it: the interval first, then the most likely figures and what they rest on. */
record EstimateAnswer(Subject subject, List<LimitFlags.Verdict> verdicts) implements Answer {
    private static final int MONTHS_A_YEAR = 12;

    /** @param isBound its effort and schedule are percentiles by themselves, so their quotient is no team */
    private record Row(String name, Totals totals, boolean isBound) {}

    @Override
    public Object json() {
        double effortPm = subject.estimate().mostLikely().effortPm();
        ObjectNode json = ((ObjectNode) Json.toTree(subject.estimate()))
                .put("hoursPerPersonMonth", hours())
                .put("effortHours", effortPm * hours())
                .put("effortPersonYears", effortPm / MONTHS_A_YEAR);
        LocalDate finish = subject.timeline().finishDate();
        if (finish != null) {
            json.put("finishDate", finish.toString());
        }
        if (!verdicts.isEmpty()) {
            json.set("limits", Json.toTree(verdicts));
        }
        if (!subject.remarks().isEmpty()) {
            json.set("remarks", Json.toTree(subject.remarks()));
        }
        return subject.source() == null ? json : json.set("source", Json.toTree(subject.source()));
    }

    @Override
    public List<String> warnings() {
        return subject.warnings(List.of());
    }

    @Override
    public boolean hasCost() {
        return subject.hasCost();
    }

    @Override
    public void write(Page page) {
        Estimate estimate = subject.estimate();
        page.title(subject.project().name()).paragraph(about()).list(headline());
        totals(page);
        page.paragraph("About the interval: " + estimate.intervalBasis())
                .paragraph(
                        "Optimistic and pessimistic are the model's fixed factors. Most projects fall outside them.");
        subject.remarks().forEach(page::paragraph);
        similarProjects(page);
        modules(page);
        page.paragraph("Scale factors sum to " + figure(estimate.scaleFactorSum(), 2)
                        + ". Ratings that are not listed are Nominal.")
                .list(ratings());
    }

    private double hours() {
        return Estimator.hoursPerPersonMonth(subject.project(), subject.model());
    }

    private String about() {
        Estimate estimate = subject.estimate();
        LineKind kind = subject.project().lineKind();
        return "Stage " + Words.of(estimate.stage()) + ", model " + estimate.model()
                + (estimate.stage() == Stage.APPLICATION_COMPOSITION ? "" : ", " + figure(estimate.sloc(), 0) + " SLOC")
                + (kind == null ? "" : ", counted as " + Words.of(kind) + " lines");
    }

    private List<String> headline() {
        Estimate estimate = subject.estimate();
        Totals low = estimate.interval().low();
        Totals high = estimate.interval().high();
        Totals likely = estimate.mostLikely();
        List<String> lines = new ArrayList<>();
        lines.add(interval() + " interval: " + figure(low.effortPm(), 1) + " to " + figure(high.effortPm(), 1) + " "
                + Columns.EFFORT + " of effort, and " + figure(low.scheduleMonths(), 1) + " to "
                + figure(high.scheduleMonths(), 1) + " " + Columns.SCHEDULE + ".");
        lines.add("Most likely: " + figure(likely.effortPm(), 1) + " " + Columns.EFFORT + " of effort over "
                + figure(likely.scheduleMonths(), 1) + " " + Columns.SCHEDULE + ", with " + figure(likely.staff(), 1)
                + " people on average.");
        lines.add(
                hasCost()
                        ? "Cost: " + figure(low.cost(), 0) + " to " + figure(high.cost(), 0) + " " + estimate.currency()
                                + ", most likely " + figure(likely.cost(), 0) + "."
                        : Subject.NO_COST);
        Timeline timeline = subject.timeline();
        if (timeline.finishDate() != null) {
            lines.add("Planned finish: " + timeline.finishDate() + ", from a start on " + timeline.startDate()
                    + ". The interval runs from "
                    + timeline.taking(low.scheduleMonths()).finishDate() + " to "
                    + timeline.taking(high.scheduleMonths()).finishDate() + ".");
        }
        verdicts.forEach(verdict -> lines.add(verdict.sentence()));
        return lines;
    }

    private String interval() {
        return Math.round(subject.estimate().interval().confidence() * 100) + "%";
    }

    private void totals(Page page) {
        Estimate estimate = subject.estimate();
        page.table(
                new Columns<>("", Row::name)
                        .effort(row -> row.totals.effortPm())
                        .figure("Effort", "hours", 0, row -> row.totals.effortPm() * hours())
                        .figure("Effort", "person-years", 1, row -> row.totals.effortPm() / MONTHS_A_YEAR)
                        .schedule(row -> row.totals.scheduleMonths())
                        .staff(row -> row.isBound ? Double.NaN : row.totals.staff())
                        .cost(subject.money(), row -> row.totals.cost()),
                List.of(
                        new Row(interval() + " low", estimate.interval().low(), true),
                        new Row("Most likely", estimate.mostLikely(), false),
                        new Row(interval() + " high", estimate.interval().high(), true),
                        new Row("Optimistic", estimate.optimistic(), false),
                        new Row("Pessimistic", estimate.pessimistic(), false)));
    }

    private void similarProjects(Page page) {
        Correction analogy = subject.estimate().analogy();
        if (analogy != null) {
            page.table(
                            new Columns<>("Most similar finished projects", Correction.SimilarProject::name)
                                    .figure("Size", "SLOC", 0, like -> like.sloc())
                                    .figure("Actual effort", Columns.EFFORT, 1, like -> like.actualEffortPm()),
                            analogy.similarProjects())
                    .paragraph("Analogy multiplied the effort by " + figure(analogy.factor(), 2) + ".");
        }
    }

    private void modules(Page page) {
        page.table(
                new Columns<>("Module", ModuleEstimate::name)
                        .figure("Size", "SLOC", 0, ModuleEstimate::sloc)
                        .figure("EAF", "", 2, ModuleEstimate::eaf)
                        .effort(ModuleEstimate::effortPm)
                        .staff(ModuleEstimate::staff)
                        .money(
                                "Monthly rate",
                                subject.money(),
                                row -> row.laborRate() == 0 ? Double.NaN : row.laborRate())
                        .cost(subject.money(), row -> row.laborRate() == 0 ? Double.NaN : row.cost())
                        .figure("Risk", "", 1, row -> row.risk().total()),
                subject.estimate().modules());
        page.table(
                new Columns<>("Subsystem", Subtotal::name)
                        .figure("Size", "SLOC", 0, Subtotal::sloc)
                        .effort(Subtotal::effortPm)
                        .cost(subject.money(), row -> row.cost() == 0 ? Double.NaN : row.cost()),
                subject.estimate().subsystems());
    }

    private List<String> ratings() {
        Project project = subject.project().resolved();
        Map<Rated, RatingRange> overall = new LinkedHashMap<>(project.scaleFactors());
        overall.put(Driver.SCED, project.schedule());
        List<String> lines = new ArrayList<>();
        list(lines, "Whole project", overall);
        if (!project.processAreas().isEmpty()) {
            lines.add("Scored answers on the process areas take the place of PMAT.");
        }
        project.ownDrivers()
                .forEach(driver -> lines.add("Own driver " + driver.name() + " multiplies effort by "
                        + figure(driver.multiplier(), 2) + "."));
        project.modules().forEach(module -> list(lines, module.name(), module.ratings()));
        return lines;
    }

    private static void list(List<String> lines, String owner, Map<? extends Rated, RatingRange> ratings) {
        String list = ratings.entrySet().stream()
                .filter(rating -> !rating.getValue().equals(RatingRange.NOMINAL))
                .map(rating -> rating.getKey().name() + " " + rating.getValue())
                .collect(Collectors.joining(", "));
        if (!list.isEmpty()) {
            lines.add(owner + ": " + list);
        }
    }
}
