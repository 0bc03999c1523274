package dev.cocomo.model.planning;

import dev.cocomo.model.equation.Interpolation;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.Ratios;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.phase.CalendarMonths;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.project.CalendarSpan;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.Rating;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.tracking.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Answers "we have N people", "we have this budget" and "we must finish by this date". */
public final class Planner {
    private static final int SHORTEST = Rating.of(Level.VL).step();
    private static final int NOMINAL = Rating.NOMINAL.step();
    private static final int LONGEST = Rating.of(Level.VH).step();

    /** A figure that is within rounding of its limit meets it. */
    private static final double MARGIN = 1 + 1e-9;

    private final Project project;
    private final Model model;
    private final PlanningQuestion question;
    private final Estimate current;
    private final @Nullable Progress progress;

    private Planner(Project project, Model model, PlanningQuestion question, @Nullable Progress progress) {
        this.project = project;
        this.model = model;
        this.question = question;
        this.progress = progress;
        current = Estimator.estimate(project, model);
        if (current.nominalScheduleMonths() == 0) {
            throw new InvalidInputException("modules", "the project has no size, so there is nothing to plan");
        }
    }

    public static PlanningAnswer answer(Project project, Model model, PlanningQuestion question) {
        return answer(project, model, question, null);
    }

    /** @param progress that of a tracked project, whose forecast is then named beside the answer */
    public static PlanningAnswer answer(
            Project project, Model model, PlanningQuestion question, @Nullable Progress progress) {
        Planner planner = new Planner(project, model, question, progress);
        if (question.people() != null) {
            return planner.people(question.people());
        }
        if (question.budget() != null) {
            if (planner.current.mostLikely().cost() == 0) {
                throw new InvalidInputException(
                        "budget", "no module has a labour rate; set laborRate, or give effortPm instead");
            }
            return planner.budget(Totals::cost, question.budget());
        }
        if (question.effortPm() != null) {
            return planner.budget(Totals::effortPm, question.effortPm());
        }
        return planner.deadline(
                question.finishDate() == null
                        ? Objects.requireNonNull(question.scheduleMonths())
                        : Timeline.of(project, planner.current).scheduleMonthsUntil(question.finishDate()));
    }

    /** The shortest schedule on which the average staff is no more than the people there are. */
    private PlanningAnswer people(double people) {
        Totals shorter = at(SHORTEST).mostLikely();
        if (shorter.staff() <= people * MARGIN) {
            return answer(
                    true,
                    text(
                            "That is enough for the shortest schedule the model allows: %,.1f months with %,.1f people"
                                    + " (SCED VL). More people would not finish sooner.",
                            shorter.scheduleMonths(), shorter.staff()),
                    Rating.atStep(SHORTEST),
                    shorter,
                    null);
        }
        for (int step = SHORTEST + 1; step <= LONGEST; step++) {
            Totals longer = at(step).mostLikely();
            if (longer.staff() <= people * MARGIN) {
                Totals exact = between(shorter, longer, people);
                return answer(
                        true,
                        text(
                                "A team of %s needs %,.1f months and %,.1f person-months. The nearest setting it can staff is SCED %s.",
                                Words.number(people), exact.scheduleMonths(), exact.effortPm(), Rating.atStep(step)),
                        Rating.atStep(step),
                        exact,
                        null);
            }
            shorter = longer;
        }
        Totals stretched = Totals.of(current.sloc(), shorter.effortPm(), shorter.effortPm() / people, shorter.cost());
        double factor = new Scaling(at(LONGEST), model.parameters()).largest(Totals::staff, people);
        return answer(
                false,
                text(
                        "A team of %s would need about %,.1f months, longer than the model covers. Its longest schedule"
                                + " takes %,.1f people; on that setting this team could build %s.",
                        Words.number(people), stretched.scheduleMonths(), shorter.staff(), size(factor)),
                null,
                stretched,
                factor);
    }

    /** Effort and schedule are both linear between two neighbouring ratings. */
    private Totals between(Totals shorter, Totals longer, double people) {
        double lacking = shorter.effortPm() - people * shorter.scheduleMonths();
        double spare = people * longer.scheduleMonths() - longer.effortPm();
        double along = Math.min(1, lacking / (lacking + spare));
        return Totals.of(
                current.sloc(),
                Interpolation.linear(shorter.effortPm(), longer.effortPm(), along),
                Interpolation.linear(shorter.scheduleMonths(), longer.scheduleMonths(), along),
                Interpolation.linear(shorter.cost(), longer.cost(), along));
    }

    private PlanningAnswer budget(ToDoubleFunction<Totals> figure, double limit) {
        Scaling scaling = new Scaling(current, model.parameters());
        double factor = scaling.largest(figure, limit);
        Totals planned = scaling.at(factor);
        boolean enough = figure.applyAsDouble(current.mostLikely()) <= limit * MARGIN;
        return answer(
                enough,
                text(
                        "The budget %s the project. It pays for %s, built in %,.1f months by %,.1f people.",
                        enough ? "covers" : "does not cover", size(factor), planned.scheduleMonths(), planned.staff()),
                project.schedule().likely(),
                planned,
                factor);
    }

    /** The least compression that meets the date. Stretching saves nothing, so Nominal is the longest advised. */
    private PlanningAnswer deadline(double months) {
        for (int step = NOMINAL; step >= SHORTEST; step--) {
            Totals totals = at(step).mostLikely();
            if (totals.scheduleMonths() <= months * MARGIN) {
                String finding = step == NOMINAL
                        ? text(
                                "The nominal schedule of %,.1f months fits, with %,.1f months to spare.",
                                totals.scheduleMonths(), Math.max(0, months - totals.scheduleMonths()))
                        : text(
                                "Set SCED to %s: %,.1f months with %,.1f people, for %.0f%% more effort than the nominal schedule.",
                                Rating.atStep(step),
                                totals.scheduleMonths(),
                                totals.staff(),
                                100
                                        * (totals.effortPm()
                                                        / at(NOMINAL)
                                                                .mostLikely()
                                                                .effortPm()
                                                - 1));
                return answer(true, finding, Rating.atStep(step), totals, null);
            }
        }
        Estimate shortest = at(SHORTEST);
        double factor = new Scaling(shortest, model.parameters()).largest(Totals::scheduleMonths, months);
        return answer(
                false,
                text(
                        "The model finds this impossible: %,.1f months is %.1f%% of the nominal schedule, and no project is"
                                + " expected to go under %.0f%% (%,.1f months). At that pace the time allows %s.",
                        months,
                        percent(months),
                        percent(shortest.mostLikely().scheduleMonths()),
                        shortest.mostLikely().scheduleMonths(),
                        size(factor)),
                null,
                shortest.mostLikely(),
                factor);
    }

    private PlanningAnswer answer(
            boolean possible, String finding, @Nullable Rating schedule, Totals planned, @Nullable Double factor) {
        Timeline timeline = Timeline.of(project, current).taking(planned.scheduleMonths());
        boolean resized = question.budget() != null || question.effortPm() != null;
        List<String> warnings = new ArrayList<>(current.warnings());
        warnings.add("This rests on the most likely estimate, which real projects often pass, and leaves out the"
                + " phases that come on top of it, such as plans and requirements."
                + (project.span() == CalendarSpan.ESTIMATED_PHASES ? "" : " Only dates allow for them."));
        return new PlanningAnswer(
                current.model(),
                question,
                possible,
                finding + forecast(),
                schedule,
                percent((resized ? current.mostLikely() : planned).scheduleMonths()),
                factor == null ? null : Double.valueOf(factor * current.sloc()),
                factor == null ? null : Double.valueOf(factor * 100),
                planned,
                timeline.months() > CalendarMonths.MOST ? null : timeline.finishDate(),
                current.mostLikely(),
                warnings);
    }

    private String forecast() {
        if (progress == null || progress.forecastEffortPm() == null) {
            return "";
        }
        return text(
                " That plans the project afresh from its start. As tracked, it is forecast to take %,.1f person-months%s.",
                progress.forecastEffortPm(),
                progress.forecastFinishDate() == null
                        ? ""
                        : ", and its forecast finish is " + progress.forecastFinishDate());
    }

    private Estimate at(int step) {
        return Estimator.estimate(project.withSchedule(RatingRange.of(Rating.atStep(step))), model);
    }

    private double percent(double months) {
        return Ratios.of(100 * months, current.nominalScheduleMonths());
    }

    private String size(double factor) {
        String share = text("%,.0f%% of the present size", 100 * factor);
        return current.sloc() == 0
                ? share
                : text("%,.0f lines (%s)", Math.floor(factor * current.sloc() * MARGIN), share);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of the library.
    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
