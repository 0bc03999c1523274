package dev.cocomo.estimation.web;

import dev.cocomo.estimation.project.ModuleList;
import dev.cocomo.model.project.ModuleDefaults;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingRange;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The cost drivers of a module, or of the project's defaults, as their dialog offers them.
 *
 * @param groups by name, such as Product
 * @param kept the ratings that are kept for another stage, in words
 */
public record DriverScales(Map<String, List<Scale>> groups, String kept) {

    static DriverScales ofModule(ProjectView view, String name) {
        Map<Driver, RatingRange> inherited = defaults(view).ratings();
        return of(view, new ModuleList(view.project()).get(name).keptRatings(), driver -> {
            RatingRange rating = inherited.get(driver);
            Scale scale = Scale.driver(view, "ratings.", driver);
            return rating == null
                    ? scale
                    : scale.with(rating, "Left empty, it takes the project's default, " + rating + ".");
        });
    }

    static DriverScales ofDefaults(ProjectView view) {
        return of(view, defaults(view).keptRatings(), driver -> {
            long own = view.project().modules().stream()
                    .filter(module -> module.ratings().containsKey(driver))
                    .count();
            String remark = own == 1 ? "1 module has its own rating." : own + " modules have their own.";
            return Scale.driver(view, "defaults.ratings.", driver).with(RatingRange.NOMINAL, own == 0 ? "" : remark);
        });
    }

    private static ModuleDefaults defaults(ProjectView view) {
        return Objects.requireNonNullElse(view.project().defaults(), ModuleDefaults.NONE);
    }

    private static DriverScales of(
            ProjectView view, @Nullable Map<Driver, RatingRange> kept, Function<Driver, Scale> scale) {
        return new DriverScales(
                view.project().stage().drivers().stream()
                        .map(scale)
                        .collect(Collectors.groupingBy(
                                each -> each.topic().group(), LinkedHashMap::new, Collectors.toList())),
                kept == null
                        ? ""
                        : kept.entrySet().stream()
                                .map(rating -> rating.getKey() + " " + rating.getValue())
                                .collect(Collectors.joining(", ")));
    }
}
