package dev.cocomo.model.estimate;

import static dev.cocomo.model.Examples.assertPrinted;
import static dev.cocomo.model.Examples.estimate;
import static dev.cocomo.model.Examples.module;
import static dev.cocomo.model.Examples.project;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.phase.Activity;
import dev.cocomo.model.phase.Lifecycle;
import dev.cocomo.model.phase.Phase;
import dev.cocomo.model.phase.PhaseDistribution;
import dev.cocomo.model.phase.Phases;
import dev.cocomo.model.project.AdaptedCode;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.ApplicationPoints;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Every expected figure here was printed by another program or by a manual. */
class PublishedExamplesTest {
    private static final String NOMINAL = "N N N N N";

    private static void assertRows(Estimate estimate, String optimistic, String likely, String pessimistic) {
        assertRow(optimistic, estimate.optimistic());
        assertRow(likely, estimate.mostLikely());
        assertRow(pessimistic, estimate.pessimistic());
    }

    private static void assertRow(String printed, Totals row) {
        assertPrinted(printed, row.effortPm(), row.scheduleMonths(), row.slocPerPm(), row.staff());
    }

    private static void assertModule(String printed, ModuleEstimate row) {
        assertPrinted(
                printed,
                row.eaf(),
                row.nominalEffortPm(),
                row.effortPm(),
                row.slocPerPm(),
                row.staff(),
                row.risk().total());
    }

    private static Estimate earlyDesign(String scaleFactors, String ratings) {
        return estimate(project(scaleFactors, module("M", 10_000, ratings))
                .stage(Stage.EARLY_DESIGN)
                .build());
    }

    /** USC COCOMO II.2000.4, in the repository dp2017/software-manage-1. */
    @Test
    void uscToolEarlyDesign() {
        Estimate estimate = earlyDesign("VH VL H H L", "RCPX VH, PDIF VH, PERS XH");

        assertPrinted("17.57", estimate.scaleFactorSum());
        assertModule("1.73 35.8 61.9 161.5 4.6 0.0", estimate.modules().get(0));
        assertRows(estimate, "41.5 11.9 241.1 3.5", "61.9 13.5 161.5 4.6", "92.9 15.3 107.7 6.1");
    }

    /** The USC tool, in Unicorn813/Software-Process-Management-Test1. */
    @Test
    void uscToolEarlyDesignWithNominalScaleFactors() {
        Estimate estimate = earlyDesign(NOMINAL, "RCPX VH, PDIF VH, PERS XH");

        assertModule("1.73 37.0 63.9 156.4 4.6 0.0", estimate.modules().get(0));
        assertRows(estimate, "42.8 12.1 233.5 3.5", "63.9 13.8 156.4 4.6", "95.9 15.7 104.3 6.1");
    }

    /** The USC tool, in 992733602/rjgcgl3. */
    @Test
    void uscToolAllNominalAndIncrements() {
        assertRows(earlyDesign(NOMINAL, ""), "24.8 10.2 403.5 2.4", "37.0 11.6 270.4 3.2", "55.5 13.2 180.2 4.2");
        assertPrinted(
                "0.98",
                earlyDesign(NOMINAL, "RCPX N+25, RUSE N+25, PERS N+50, PREX N+25, USR1 N+75")
                        .modules()
                        .get(0)
                        .eaf());
    }

    /** The USC tool, in the life cycle plan of kgrimes2/CS577a-Fall2019-Team04. */
    @Test
    void uscToolFourModules() {
        Estimate estimate = estimate(project(
                        "N N H H N",
                        module("A", 500, "AEXP L, SITE H, RELY H, PVOL L"),
                        module("B", 400, "APEX L, SITE H, DATA VH, CPLX H, TIME VH, PVOL L"),
                        module("C", 400, "APEX L, SITE H, DATA H, CPLX H, RUSE L"),
                        module("D", 200, "APEX L, SITE H, DATA H"))
                .build());

        assertModule("0.98 1.5 1.5 337.1 0.2 0.0", estimate.modules().get(0));
        assertModule("1.72 1.2 2.1 191.9 0.3 0.0", estimate.modules().get(1));
        assertModule("1.30 1.2 1.6 254.6 0.2 0.0", estimate.modules().get(2));
        assertModule("1.17 0.6 0.7 283.0 0.1 0.0", estimate.modules().get(3));
        assertRows(estimate, "4.7 5.9 320.8 0.8", "5.8 6.4 256.6 0.9", "7.3 6.8 205.3 1.1");
    }

    /** An export of USC COINCOMO 2.0, in FeiTeng-Alfred/coincomo_java. */
    @Test
    void coincomoReuseRevlAndCost() {
        Size reused = Size.ofSloc(5000)
                .withRevl(10)
                .withAdapted(List.of(AdaptedCode.of(10_000, 0, 0, 0), AdaptedCode.of(20_000, 10, 10, 10)));
        Estimate estimate = estimate(
                ProjectModule.of("1", reused).withLaborRate(7000),
                ProjectModule.of("2", Size.ofSloc(2000).withRevl(25)).withLaborRate(8500));
        ModuleEstimate first = estimate.modules().get(0);
        ModuleEstimate second = estimate.modules().get(1);
        Totals total = estimate.mostLikely();

        assertPrinted("9548 35.977167003 251840.169024", first.sloc(), first.effortPm(), first.cost());
        assertPrinted("2500 9.420079337 80070.674364", second.sloc(), second.effortPm(), second.cost());
        assertRow("45.397246340 12.345310768 265.390546150 3.7", total);
        assertPrinted("331910.843388 27.549040786", total.cost(), total.costPerSloc());
        Totals alone = estimate(ProjectModule.of("1", 2500)).mostLikely();
        assertPrinted("8.053078971 7.123732599", alone.effortPm(), alone.scheduleMonths());
    }

    /** SystemStar, in saahilanande/cse-5325. It prices each phase at its own rate, which pins down the split. */
    @Test
    void systemStarCompressedScheduleAndWaterfallPhases() {
        String ratings = "ACAP H, APEX VH, PCAP H, PEXP H, LEXP H, PCON VH, PVOL L, DATA H, TOOL H, SITE VH";
        Estimate estimate = estimate(project("VH L VH VH H", module("M", 5000, ratings))
                .schedule(RatingRange.of("L"))
                .build());
        PhaseDistribution distribution = Phases.of(estimate, Lifecycle.WATERFALL);
        List<Phase> phases = distribution.phases();
        Totals total = estimate.mostLikely();
        double cost = 2400 * phases.get(1).effortPm()
                + 3000 * phases.get(2).subphases().get(0).effortPm()
                + 28_480 * phases.get(2).subphases().get(1).effortPm()
                + 3120 * phases.get(3).effortPm();

        assertPrinted(
                "0.3557 5.4 5.0 927.3",
                estimate.modules().get(0).eaf(),
                total.effortPm(),
                total.scheduleMonths(),
                total.slocPerPm());
        assertPrinted("65.2", cost / 1000);
        assertPrinted(
                "0.4 0.8 2.2",
                phases.get(0).effortPm(),
                phases.get(0).scheduleMonths(),
                5.760 * phases.get(0).effortPm());
        assertPrinted("866.6", 5000 / distribution.total().effortPm());
    }

    /** Model Definition Manual 2.1, sections 1.2 and 3.1. */
    @Test
    void modelManualHundredThousandLines() {
        ProjectModule module = ProjectModule.of("M", 100_000);
        // The manual's example takes E = 1.15, which is a scale factor sum of 24.
        Parameters sumOf24 = Models.cocomo2000().parameters().toBuilder()
                .scaleFactor(ScaleFactor.PREC, Map.of(Level.N, 8.75))
                .build();
        Totals total = Estimator.estimate(Project.of("P", module), Model.of("example", "Example", sumOf24))
                .mostLikely();

        assertPrinted("586.61 29.7", total.effortPm(), total.scheduleMonths());
        // The manual divides by the rounded schedule.
        assertThat(total.staff()).isCloseTo(19.75, within(0.04));
        assertPrinted(
                "194",
                estimate(project("XH XH XH XH XH", module).build()).mostLikely().effortPm());
        // The manual rounds this exponent, 1.2262, to 1.226.
        assertThat(estimate(project("VL VL VL VL VL", module).build())
                        .mostLikely()
                        .effortPm())
                .isCloseTo(832 * Math.pow(100, 0.0002), within(0.5));
    }

    /** Model Definition Manual 2.1, section 6.5.2. */
    @Test
    void modelManualConstructionPhase() {
        Phase construction =
                Phases.of(100_000, 466, 26, 0, Lifecycle.MBASE).phases().get(2);

        assertPrinted("354 16.25 21.8", construction.effortPm(), construction.scheduleMonths(), construction.staff());
        assertPrinted(
                "2.2 1.1 1.7 3.5 7.4 5.2 0.7",
                construction.activities().stream().mapToDouble(Activity::staff).toArray());
    }

    /** Madachy's web calculator, in MichelaCattaneo/myTaxiService. Its schedule uses another exponent. */
    @Test
    void webCalculatorCostAndMbasePhases() {
        String ratings =
                "RELY L, CPLX L, RUSE H, DOCU H, ACAP L, PCAP H, APEX L, PLEX L, LTEX L, STOR H, PVOL L, TOOL H";
        Estimate estimate =
                estimate(project("H L H VH N", module("M", 5336, ratings).withLaborRate(2000))
                        .build());
        List<Phase> phases = Phases.of(estimate, Lifecycle.MBASE).phases();
        List<String> activities = List.of(
                "0.2 0.5 1.4 0.3",
                "0.1 0.4 0.7 0.1",
                "0.4 0.8 1.1 0.1",
                "0.2 1.6 2.3 0.1",
                "0.1 0.6 4.8 0.4",
                "0.1 0.4 3.4 0.5",
                "0.0 0.1 0.4 0.7");

        assertPrinted(
                "18.6 37194.99",
                estimate.mostLikely().effortPm(),
                estimate.mostLikely().cost());
        assertPrinted(
                "1.1 4.5 14.1 2.2", phases.stream().mapToDouble(Phase::effortPm).toArray());
        assertPrinted(
                "2232 8927 28268 4463", phases.stream().mapToDouble(Phase::cost).toArray());
        for (int i = 0; i < activities.size(); i++) {
            int row = i;
            assertPrinted(
                    activities.get(row),
                    phases.stream()
                            .mapToDouble(phase -> phase.activities().get(row).effortPm())
                            .toArray());
        }
    }

    /** A textbook exercise quoted in public course notes. */
    @Test
    void applicationComposition() {
        ApplicationPoints points = new ApplicationPoints(
                List.of(new ApplicationPoints.Screens(null, Amount.of(4), 4, 7)),
                List.of(new ApplicationPoints.Reports(null, Amount.of(2), 6, 7)),
                Amount.ZERO,
                Amount.of(10),
                RatingRange.of("L"));
        Estimate estimate = estimate(Project.builder("P")
                .stage(Stage.APPLICATION_COMPOSITION)
                .module(ProjectModule.of("M", Size.ZERO.withApplicationPoints(points)))
                .build());

        assertPrinted(
                "21.6 3.086",
                estimate.modules().get(0).newApplicationPoints(),
                estimate.mostLikely().effortPm());
    }
}
