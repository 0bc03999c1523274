package dev.cocomo.model.project;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.Rating;
import dev.cocomo.model.rating.RatingRange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Size at the Application Composition stage.
 *
 * @param components modules written in a third-generation language
 * @param productivity the developers' skill and their tools' maturity together, VL to VH
 */
public record ApplicationPoints(
        List<Screens> screens,
        List<Reports> reports,
        @WhenOmitted("0") Amount components,
        @WhenOmitted("0") Amount reusePercent,
        @WhenOmitted("N") RatingRange productivity) {

    public static final ApplicationPoints NONE =
            new ApplicationPoints(List.of(), List.of(), Amount.ZERO, Amount.ZERO, RatingRange.NOMINAL);

    public ApplicationPoints {
        Checks checks = new Checks()
                .count("screens", screens.size(), Size.MOST_PARTS)
                .count("reports", reports.size(), Size.MOST_PARTS)
                .that(
                        productivity.low().level() != Level.XL
                                && productivity.high().compareTo(Rating.of(Level.VH)) <= 0,
                        "productivity",
                        "runs from VL to VH");
        components.check(checks, "components", 0, Size.MOST_ITEMS);
        reusePercent.check(checks, "reusePercent", 0, 100);
        checks.done();
        screens = List.copyOf(screens);
        reports = List.copyOf(reports);
    }

    private static void check(@Nullable String name, Amount count, String partsField, int parts, int dataTables) {
        Checks checks = new Checks()
                .text("name", name, Checks.LONGEST_NAME)
                .between(partsField, parts, 0, Size.MOST_ITEMS)
                .between("dataTables", dataTables, 0, Size.MOST_ITEMS);
        count.check(checks, "count", 0, Size.MOST_ITEMS);
        checks.done();
    }

    /** A number of screens that are alike. */
    public record Screens(
            @Nullable String name, @WhenOmitted("1") Amount count, int views, int dataTables) {
        public Screens {
            check(name, count, "views", views, dataTables);
        }

        public double pointsEach() {
            return Complexity.ofBands(Complexity.band(views, 3, 8), Complexity.band(dataTables, 4, 8))
                    .pick(1, 2, 3);
        }
    }

    /** A number of reports that are alike. */
    public record Reports(
            @Nullable String name, @WhenOmitted("1") Amount count, int sections, int dataTables) {
        public Reports {
            check(name, count, "sections", sections, dataTables);
        }

        public double pointsEach() {
            return Complexity.ofBands(Complexity.band(sections, 2, 4), Complexity.band(dataTables, 4, 8))
                    .pick(2, 5, 8);
        }
    }
}
