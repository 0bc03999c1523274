package dev.cocomo.estimation.web;

import dev.cocomo.kit.page.Formats;
import dev.cocomo.model.equation.Effort;
import dev.cocomo.model.guide.Guide;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.Rated;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.RatingTable;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * A driver or scale factor as a dialog offers it: what each level means, and what it does to effort.
 *
 * @param field its path in the project or module
 * @param otherwise the rating that holds while it is left empty
 */
public record Scale(
        String field, Guide.Topic topic, List<Step> steps, int columns, RatingRange otherwise, String remark) {
    /** {@code column} counts from 1, so that equal levels stand under each other. */
    public record Step(Guide.Choice choice, int column, String effect) {}

    static Scale driver(ProjectView view, String prefix, Driver driver) {
        Stage stage = view.project().stage();
        RatingTable<Driver> table = view.model().parameters().table(stage.table());
        Level first = stage == Stage.EARLY_DESIGN ? Level.XL : Level.VL;
        return of(prefix + driver, driver, first, level -> multiplier(table, driver, level));
    }

    Scale with(RatingRange newOtherwise, String newRemark) {
        return new Scale(field, topic, steps, columns, newOtherwise, newRemark);
    }

    /** Never a rating that could be typed over a default, since a dialog shows a value that equals it as empty. */
    public String placeholder() {
        return otherwise.equals(RatingRange.NOMINAL) ? "N" : "Default: " + otherwise.likely();
    }

    static Scale schedule(ProjectView view) {
        Parameters parameters = view.model().parameters();
        RatingTable<Driver> table = parameters.table(view.project().stage().table());
        return of(
                "schedule",
                Driver.SCED,
                Level.VL,
                level -> multiplier(table, Driver.SCED, level) + " · "
                        + Formats.whole(parameters.schedulePercent().get(level)) + "% of the time");
    }

    /** A scale factor's effect depends on the size, so it is given for this project: KSLOC to the change in E. */
    static List<Scale> scaleFactors(ProjectView view) {
        RatingTable<ScaleFactor> table = view.model().parameters().scaleFactorTable();
        double ksloc = view.estimate().sloc() / 1000;
        return Arrays.stream(ScaleFactor.values())
                .map(factor -> of("scaleFactors." + factor, factor, Level.VL, level -> {
                    double value = table.value(factor, level);
                    double ratio = Effort.growth(ksloc, Effort.scaleTerm(value - table.value(factor, Level.N)));
                    return Formats.fixed(value, 2) + (ksloc == 0 ? "" : effect(ratio));
                }))
                .toList();
    }

    private static String multiplier(RatingTable<Driver> table, Driver driver, Level level) {
        double value = table.value(driver, level);
        return "×" + Formats.fixed(value, 2) + effect(value / table.value(driver, Level.N));
    }

    private static String effect(double overNominal) {
        long percent = Math.round((overNominal - 1) * 100);
        return percent == 0 ? "" : " · " + (percent > 0 ? "+" : "") + Formats.whole(percent) + "% effort";
    }

    private static Scale of(String field, Rated rated, Level first, Function<Level, String> effect) {
        Guide.Topic topic = Guide.standard().about(rated);
        List<Step> steps = new ArrayList<>();
        for (Guide.Choice choice : topic.choices()) {
            Level level = Level.parse(choice.value());
            steps.add(new Step(choice, level.ordinal() - first.ordinal() + 1, effect.apply(level)));
        }
        return new Scale(
                field,
                topic,
                steps,
                (rated == Driver.SCED ? Level.VH : Level.XH).ordinal() - first.ordinal() + 1,
                RatingRange.NOMINAL,
                "");
    }
}
