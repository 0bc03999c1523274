package dev.cocomo.model.estimate;

import dev.cocomo.model.analogy.Correction;
import dev.cocomo.model.equation.ApplicationComposition;
import dev.cocomo.model.equation.Effort;
import dev.cocomo.model.equation.Schedule;
import dev.cocomo.model.estimate.EstimateInterval.Origin;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.ApplicationPoints;
import dev.cocomo.model.project.CustomDriver;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingTable;
import dev.cocomo.model.rating.Ratings;
import dev.cocomo.model.rating.ScaleFactor;
import dev.cocomo.model.risk.Risk;
import dev.cocomo.model.risk.RiskRules;
import dev.cocomo.model.sizing.Figures;
import dev.cocomo.model.sizing.Measure;
import dev.cocomo.model.sizing.Sizing;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The working of one estimate. An explanation reads its fields, so it shows what was really computed. */
final class Calculation {
    /** Leaves room to multiply and add results without overflow. */
    private static final double LARGEST_RESULT = 1e100;

    final Project project;
    final Model model;
    final @Nullable Correction correction;
    final double effortFactor;
    final double scaleFactorSum;
    final double exponent;
    final double scheduleExponent;
    final double scheduleMultiplier;
    final double schedulePercent;
    final double customMultiplier;
    final Share[] shares;
    final double sloc;
    final double baseEffortPm;
    final double unscheduledEffortPm;
    final double nominalScheduleMonths;
    final double scheduleMonths;
    private final RatingTable<Driver> multipliers;

    /** One module's part of the working. */
    static final class Share {
        double sloc;
        double translationPm;
        double product = 1;
        double basePm;
        double newApplicationPoints;
        double productivity;
    }

    Calculation(Project given, Model model) {
        project = given.resolved();
        this.model = model;
        correction = Estimator.correction(project, model);
        effortFactor = Estimator.effortFactor(project, model, correction);
        Parameters parameters = model.parameters();
        multipliers = parameters.table(project.stage().table());
        scaleFactorSum = ScaleFactors.sum(project, parameters);
        exponent = parameters.effortExponent(scaleFactorSum);
        scheduleExponent = parameters.scheduleExponent(scaleFactorSum);
        scheduleMultiplier = multipliers.value(Driver.SCED, project.schedule().likely());
        schedulePercent = RatingTable.interpolate(
                parameters.schedulePercent(), project.schedule().likely());

        customMultiplier = CustomDriver.product(project.ownDrivers());
        shares = new Share[project.modules().size()];
        double lines = 0;
        double composedPm = 0;
        for (int i = 0; i < shares.length; i++) {
            shares[i] = isComposed() ? composed(i) : measured(i);
            shares[i].product *= customMultiplier;
            lines += shares[i].sloc;
            composedPm += shares[i].basePm;
        }
        sloc = lines;
        baseEffortPm = isComposed() ? composedPm : Effort.nominal(parameters.a(), lines, exponent) * effortFactor;
        double unscheduled = 0;
        for (Share share : shares) {
            if (!isComposed()) {
                share.basePm = Effort.share(baseEffortPm, share.sloc, lines);
            }
            unscheduled += share.basePm * share.product;
        }
        unscheduledEffortPm = unscheduled;
        nominalScheduleMonths = Schedule.nominal(parameters.c(), unscheduled, scheduleExponent);
        scheduleMonths = Schedule.required(nominalScheduleMonths, schedulePercent);
    }

    boolean isComposed() {
        return project.stage() == Stage.APPLICATION_COMPOSITION;
    }

    Estimate estimate() {
        RiskRules rules = new RiskRules(
                multipliers,
                project.schedule().likely().level(),
                ScaleFactors.maturity(project),
                Ratings.of(project.scaleFactors()).level(ScaleFactor.TEAM));
        ModuleEstimate[] modules = new ModuleEstimate[shares.length];
        double nominalPm = 0;
        double effortPm = 0;
        double cost = 0;
        double risk = 0;
        for (int i = 0; i < modules.length; i++) {
            ModuleEstimate module = module(project.modules().get(i), shares[i], rules);
            modules[i] = module;
            nominalPm += module.nominalEffortPm();
            effortPm += module.effortPm();
            cost += module.cost();
            risk += module.risk().total();
        }
        if (!(nominalPm + effortPm + cost + scheduleMonths < LARGEST_RESULT)) {
            throw new InvalidInputException(
                    "modules", "the project is too large to estimate with model " + model.modelId());
        }
        Totals likely = Totals.of(sloc, effortPm, scheduleMonths, cost);
        List<ModuleEstimate> estimated = List.of(modules);
        Origin archives = Origin.publicFor(project, estimated);
        return new Estimate(
                model.modelId(),
                project.stage(),
                project.currency(),
                sloc,
                scaleFactorSum,
                exponent,
                nominalPm,
                nominalScheduleMonths,
                risk,
                scaled(likely, project.stage().optimisticFactor()),
                likely,
                scaled(likely, project.stage().pessimisticFactor()),
                ExpectedError.of(model.interval(), archives, project.stage()).around(sloc, likely),
                correction,
                estimated,
                Warnings.of(this, likely),
                Subtotal.of(project.modules(), modules));
    }

    private Share measured(int index) {
        ProjectModule module = project.modules().get(index);
        Share share = new Share();
        try {
            Measure measure = Sizing.measure(module.size(), model.parameters());
            share.sloc = measure.sloc();
            share.translationPm = measure.translationPm();
        } catch (InvalidInputException e) {
            throw e.under("modules[" + index + "].size");
        }
        share.product = multipliers.product(Ratings.of(module.ratings()));
        return share;
    }

    private Share composed(int index) {
        ApplicationPoints points = Objects.requireNonNullElse(
                project.modules().get(index).size().applicationPoints(), ApplicationPoints.NONE);
        Share share = new Share();
        share.newApplicationPoints = Sizing.newApplicationPoints(points, Figures.LIKELY);
        share.productivity = RatingTable.interpolate(
                model.parameters().applicationProductivity(),
                points.productivity().likely());
        share.basePm = ApplicationComposition.effortPm(share.newApplicationPoints, share.productivity) * effortFactor;
        return share;
    }

    private ModuleEstimate module(ProjectModule module, Share share, RiskRules rules) {
        double eaf = share.product * scheduleMultiplier;
        double effortPm = Effort.adjusted(share.basePm, eaf, share.translationPm);
        double cost = effortPm * module.laborRate();
        // The rules name Post-Architecture drivers only, and where there is no work there is no risk.
        boolean assessed = project.stage() == Stage.POST_ARCHITECTURE && share.sloc > 0;
        return new ModuleEstimate(
                module.name(),
                share.sloc,
                module.laborRate(),
                eaf,
                share.basePm + share.translationPm,
                effortPm,
                share.translationPm,
                Ratios.of(share.sloc, effortPm),
                cost,
                Ratios.of(cost, share.sloc),
                Ratios.of(effortPm, scheduleMonths),
                isComposed() ? Double.valueOf(share.newApplicationPoints) : null,
                assessed ? rules.assess(Ratings.of(module.ratings()), share.sloc) : Risk.NONE);
    }

    /** The row for a multiple of the effort. */
    private Totals scaled(Totals likely, double factor) {
        return likely.times(sloc, factor, Schedule.growth(factor, scheduleExponent));
    }
}
