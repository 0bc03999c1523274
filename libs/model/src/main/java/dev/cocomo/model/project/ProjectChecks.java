package dev.cocomo.model.project;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.Ratings;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rules that span several fields of a project. */
final class ProjectChecks {
    private static final Pattern CURRENCY = Pattern.compile("[A-Z]{3}");

    private ProjectChecks() {}

    static void currency(Checks checks, String currency) {
        checks.that(CURRENCY.matcher(currency).matches(), "currency", "must be a three-letter code such as USD or JPY");
    }

    static void actuals(Checks checks, Status status, @Nullable Actuals actuals, @Nullable LocalDate startDate) {
        checks.that(
                status != Status.FINISHED || (actuals != null && actuals.effortPm() != null),
                "actuals.effortPm",
                "is required when the status is finished");
        LocalDate finishDate = actuals == null ? null : actuals.finishDate();
        checks.that(
                startDate == null || finishDate == null || !finishDate.isBefore(startDate),
                "actuals.finishDate",
                "must not be before startDate");
    }

    static void tags(Checks checks, Map<String, String> tags) {
        checks.count("tags", tags.size(), Project.MOST_TAGS);
        tags.forEach((name, value) -> {
            if (name.isBlank() || name.length() > Checks.LONGEST_NAME) {
                checks.fail("tags", "a tag's name must be 1 to " + Checks.LONGEST_NAME + " characters long");
            } else if (value.length() > Checks.LONGEST_NAME) {
                checks.text("tags." + name, value, Checks.LONGEST_NAME);
            }
        });
    }

    static void modules(Checks checks, Stage stage, List<ProjectModule> modules) {
        if (modules.size() > Project.MOST_MODULES) {
            checks.fail("modules", "a project can have at most 1,000 modules, not " + modules.size());
            return;
        }
        Set<String> names = new HashSet<>();
        for (int i = 0; i < modules.size(); i++) {
            ProjectModule module = modules.get(i);
            if (!names.add(module.name())) {
                checks.fail("modules[" + i + "].name", "another module is named " + Words.quoted(module.name()));
            }
            ratings(checks, stage, "modules[" + i + "].", module.ratings(), module.keptRatings());
            size(checks, stage, module.size(), i);
        }
    }

    /** For a module, or for the defaults that stand in for one. */
    static Checks rateAndRatings(Checks checks, double laborRate, Ratings<Driver> ratings) {
        checks.between("laborRate", laborRate, 0, ProjectModule.MOST_LABOR_RATE)
                .that(
                        !ratings.containsKey(Driver.SCED),
                        "ratings.SCED",
                        "applies to the whole project; set the project's schedule instead");
        ratings.check(checks, "ratings.");
        return checks;
    }

    static void defaults(Checks checks, Stage stage, @Nullable ModuleDefaults defaults) {
        if (defaults != null) {
            ratings(checks, stage, "defaults.", defaults.ratings(), defaults.keptRatings());
        }
    }

    /** As the record holds them: absent when there are none. */
    static @Nullable List<CustomDriver> customDrivers(Checks checks, @Nullable List<CustomDriver> drivers) {
        if (drivers == null || drivers.isEmpty()) {
            return null;
        }
        checks.count("customDrivers", drivers.size(), CustomDriver.MOST);
        Set<String> names = new HashSet<>();
        for (int i = 0; i < drivers.size(); i++) {
            String name = drivers.get(i).name();
            if (!names.add(name.toLowerCase(Locale.ROOT))) {
                checks.fail("customDrivers[" + i + "].name", "another driver is named " + Words.quoted(name));
            }
        }
        return List.copyOf(drivers);
    }

    /** A rating on the wrong side would silently count, or silently not. */
    private static void ratings(
            Checks checks,
            Stage stage,
            String path,
            Map<Driver, RatingRange> counted,
            @Nullable Map<Driver, RatingRange> kept) {
        for (Driver driver : counted.keySet()) {
            if (!stage.rates(driver)) {
                checks.fail(path + "ratings." + driver, wrongStage(stage, driver));
            }
        }
        for (Driver driver : kept == null ? Set.<Driver>of() : kept.keySet()) {
            if (stage.rates(driver)) {
                checks.fail(
                        path + "keptRatings." + driver,
                        "counts at the " + Words.of(stage) + " stage; move it to ratings");
            }
        }
    }

    private static String wrongStage(Stage stage, Driver driver) {
        Stage home = Stage.POST_ARCHITECTURE.rates(driver) ? Stage.POST_ARCHITECTURE : Stage.EARLY_DESIGN;
        return driver + " is not a driver of the " + Words.of(stage)
                + " stage; remove it, move it to keptRatings, or set stage to " + Words.of(home);
    }

    /** A module sized only in the other stages' terms would look free. */
    private static void size(Checks checks, Stage stage, Size size, int index) {
        ApplicationPoints points = size.applicationPoints();
        if (stage == Stage.APPLICATION_COMPOSITION) {
            if (points == null && size.hasLines()) {
                checks.fail(
                        "modules[" + index + "].size.applicationPoints",
                        "is required at the application-composition stage, which does not count lines");
            }
        } else if (points != null && !points.equals(ApplicationPoints.NONE) && !size.hasLines()) {
            checks.fail(
                    "modules[" + index + "].size.applicationPoints",
                    "counts only when stage is application-composition; set that stage or give a size in lines");
        }
    }
}
