package dev.cocomo.model.project;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Rating;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.Ratings;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A part of a project with its own size, ratings and labour rate.
 *
 * @param laborRate the cost of one person-month, in the project's currency
 * @param ratings a driver that is left out is Nominal
 * @param subsystem the name of a group of modules; it changes no figure
 * @param reasons for its {@code size}, its {@code laborRate} and each rating, by the driver's code
 */
public record ProjectModule(
        String name,
        @WhenOmitted("") String notes,
        @WhenOmitted("0") double laborRate,
        Map<Driver, RatingRange> ratings,
        Size size,
        @Nullable String subsystem,
        @Nullable Map<String, String> reasons) {

    public static final double MOST_LABOR_RATE = 1e15;

    public ProjectModule {
        Ratings<Driver> rated = Ratings.of(ratings);
        Checks checks = new Checks()
                .name("name", name)
                .text("notes", notes, Checks.LONGEST_NOTES)
                .text("subsystem", subsystem, Checks.LONGEST_NAME)
                .between("laborRate", laborRate, 0, MOST_LABOR_RATE)
                .that(
                        !rated.containsKey(Driver.SCED),
                        "ratings.SCED",
                        "applies to the whole project; set the project's schedule instead");
        rated.check(checks, "ratings.");
        reasons = Reasons.checked(checks, reasons, Reasons.OF_MODULE);
        checks.done();
        laborRate += 0.0;
        ratings = rated;
    }

    /** A module in no subsystem. */
    public ProjectModule(String name, String notes, double laborRate, Map<Driver, RatingRange> ratings, Size size) {
        this(name, notes, laborRate, ratings, size, null, null);
    }

    /** All Nominal, with no labour rate. */
    public static ProjectModule of(String name, Size size) {
        return new ProjectModule(name, "", 0, Map.of(), size);
    }

    public static ProjectModule of(String name, double newSloc) {
        return of(name, Size.ofSloc(newSloc));
    }

    /** The rating that point estimates use. */
    public Rating rating(Driver driver) {
        return Ratings.of(ratings).likely(driver);
    }

    /** Why its size, its labour rate or a driver's rating is what it is; empty if that is not said. */
    public String reason(String subject) {
        return Reasons.find(reasons, subject);
    }

    public ProjectModule withReasons(@Nullable Map<String, String> value) {
        return new ProjectModule(name, notes, laborRate, ratings, size, subsystem, value);
    }

    public ProjectModule withName(String value) {
        return new ProjectModule(value, notes, laborRate, ratings, size, subsystem, reasons);
    }

    public ProjectModule withNotes(String value) {
        return new ProjectModule(name, value, laborRate, ratings, size, subsystem, reasons);
    }

    public ProjectModule withLaborRate(double value) {
        return new ProjectModule(name, notes, value, ratings, size, subsystem, reasons);
    }

    public ProjectModule withRatings(Map<Driver, RatingRange> value) {
        return new ProjectModule(name, notes, laborRate, value, size, subsystem, reasons);
    }

    public ProjectModule withRating(Driver driver, RatingRange rating) {
        return withRatings(Ratings.of(ratings).with(driver, rating));
    }

    public ProjectModule withRating(Driver driver, String rating) {
        return withRating(driver, RatingRange.of(rating));
    }

    public ProjectModule withSize(Size value) {
        return new ProjectModule(name, notes, laborRate, ratings, value, subsystem, reasons);
    }
}
