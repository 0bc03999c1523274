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
 */
public record ProjectModule(
        String name,
        @WhenOmitted("") String notes,
        @WhenOmitted("0") double laborRate,
        Map<Driver, RatingRange> ratings,
        Size size,
        @Nullable String subsystem) {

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
        checks.done();
        laborRate += 0.0;
        ratings = rated;
    }

    /** A module in no subsystem. */
    public ProjectModule(String name, String notes, double laborRate, Map<Driver, RatingRange> ratings, Size size) {
        this(name, notes, laborRate, ratings, size, null);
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

    public ProjectModule withName(String value) {
        return new ProjectModule(value, notes, laborRate, ratings, size, subsystem);
    }

    public ProjectModule withNotes(String value) {
        return new ProjectModule(name, value, laborRate, ratings, size, subsystem);
    }

    public ProjectModule withLaborRate(double value) {
        return new ProjectModule(name, notes, value, ratings, size, subsystem);
    }

    public ProjectModule withRatings(Map<Driver, RatingRange> value) {
        return new ProjectModule(name, notes, laborRate, value, size, subsystem);
    }

    public ProjectModule withRating(Driver driver, RatingRange rating) {
        return withRatings(Ratings.of(ratings).with(driver, rating));
    }

    public ProjectModule withRating(Driver driver, String rating) {
        return withRating(driver, RatingRange.of(rating));
    }

    public ProjectModule withSize(Size value) {
        return new ProjectModule(name, notes, laborRate, ratings, value, subsystem);
    }
}
