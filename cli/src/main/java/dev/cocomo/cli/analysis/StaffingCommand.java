package dev.cocomo.cli.analysis;

import static dev.cocomo.formats.report.TextTable.figure;

import dev.cocomo.cli.input.Subject;
import dev.cocomo.cli.output.Columns;
import dev.cocomo.cli.output.Drawings;
import dev.cocomo.cli.output.Page;
import dev.cocomo.model.phase.StaffingPlan;
import dev.cocomo.model.phase.StaffingPlan.PlanMonth;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "staffing",
        description = "Draws people and spending by month.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  cocomo staffing --sloc 20k --labor-rate 9000 --start-date 2027-01-01",
            "  cocomo staffing examples/billing.yaml --lifecycle mbase"
        })
public final class StaffingCommand extends AnalysisCommand {
    @Mixin
    LifecycleFlag lifecycle = new LifecycleFlag();

    @Override
    Finding analyse(Subject subject) {
        StaffingPlan plan =
                StaffingPlan.of(subject.timeline(), subject.estimate().mostLikely(), lifecycle.of(subject));
        String title = "staffing by month, " + LifecycleFlag.words(plan.lifecycle());
        return new Finding(subject, title, plan, List.of(), page -> write(page, subject, plan));
    }

    private static void write(Page page, Subject subject, StaffingPlan plan) {
        page.paragraph(figure(plan.effortPm(), 1) + " " + Columns.EFFORT + " over " + figure(plan.scheduleMonths(), 1)
                + " " + Columns.SCHEDULE + ", with the phases that come on top of the estimate. The peak is "
                + figure(plan.peakStaff(), 1) + " people."
                + (plan.finishDate() == null ? "" : " Planned finish: " + plan.finishDate() + "."));
        List<PlanMonth> months = plan.months();
        page.table(
                new Columns<PlanMonth>("Month", row -> String.valueOf(row.month() == null ? row.number() : row.month()))
                        .cost(subject.money(), PlanMonth::cost)
                        .money("Cost so far", subject.money(), PlanMonth::cumulativeCost)
                        .staff(PlanMonth::staff)
                        .words("", row -> Drawings.bar(row.staff(), plan.peakStaff())),
                months);
        if (!months.isEmpty()) {
            page.paragraph("S-curve: the share of the effort that is spent, by months from the first")
                    .drawing(Drawings.curve(0, months.size(), elapsed -> spent(months, elapsed) / plan.effortPm()));
        }
    }

    private static double spent(List<PlanMonth> months, double elapsed) {
        double effortPm = 0;
        for (int i = 0; i < months.size() && i < elapsed; i++) {
            effortPm += months.get(i).effortPm() * Math.min(1, elapsed - i);
        }
        return effortPm;
    }
}
