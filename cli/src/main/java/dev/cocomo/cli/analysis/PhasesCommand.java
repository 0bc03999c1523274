package dev.cocomo.cli.analysis;

import static dev.cocomo.formats.report.TextTable.figure;

import dev.cocomo.cli.input.Flags;
import dev.cocomo.cli.input.Subject;
import dev.cocomo.cli.output.Columns;
import dev.cocomo.cli.output.Page;
import dev.cocomo.model.phase.Activity;
import dev.cocomo.model.phase.Dates;
import dev.cocomo.model.phase.Lifecycle;
import dev.cocomo.model.phase.Phase;
import dev.cocomo.model.phase.PhaseDistribution;
import dev.cocomo.model.phase.Phases;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "phases",
        description = "Divides an estimate into waterfall or MBASE phases and their activities.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  cocomo phases --sloc 20k --lifecycle mbase",
            "  cocomo phases examples/billing.yaml --module Ledger"
        })
public final class PhasesCommand extends AnalysisCommand {
    @Mixin
    LifecycleFlag lifecycle = new LifecycleFlag();

    @Option(names = "--module", paramLabel = "NAME", description = "One module in place of the whole project.")
    @Nullable
    String module;

    @Override
    Finding analyse(Subject subject) {
        Lifecycle chosen = lifecycle.of(subject);
        String name = module;
        PhaseDistribution phases = name == null
                ? Phases.of(subject.estimate(), chosen)
                : Flags.under("--module", () -> Phases.of(subject.estimate(), name, chosen));
        String title = LifecycleFlag.words(chosen) + " phases" + (name == null ? "" : " of " + name);
        return new Finding(subject, title, phases, List.of(), page -> write(page, subject, phases));
    }

    private static void write(Page page, Subject subject, PhaseDistribution phases) {
        // A module may lack the rate that others have.
        String money = phases.total().cost() == 0 ? null : subject.money();
        page.table(
                        new Columns<Phase>("Phase", phase -> phase.name() + (phase.inEstimate() ? "" : " (on top)"))
                                .effort(Phase::effortPm)
                                .schedule(Phase::scheduleMonths)
                                .staff(Phase::staff)
                                .cost(money, Phase::cost),
                        phases.phases())
                .paragraph("The estimate covers " + figure(phases.estimated().effortPm(), 1) + " " + Columns.EFFORT
                        + ". With the phases on top of it they are "
                        + figure(phases.total().effortPm(), 1) + ".");
        if (subject.project().startDate() != null && phases.module() == null) {
            page.table(
                    new Columns<>("Phase", Dates.PhaseDates::name)
                            .words("From", dates -> String.valueOf(dates.startDate()))
                            .words("To", dates -> String.valueOf(dates.finishDate())),
                    subject.timeline().dates(phases.lifecycle(), null).phases());
        }
        for (Phase phase : phases.phases()) {
            page.table(
                    new Columns<>(phase.name(), Activity::name)
                            .effort(Activity::effortPm)
                            .staff(Activity::staff)
                            .cost(money, Activity::cost),
                    phase.activities());
        }
    }
}
