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
 * @param laborRate the cost of one person-month, in the project's currency; 0 takes the project's default
 * @param ratings a driver that is left out takes the project's default, or else is Nominal
 * @param subsystem the name of a group of modules; the estimate has a subtotal for each
 * @param reasons for its {@code size}, its {@code laborRate} and each rating, by the driver's code
 * @param ownLaborRate true where a rate of 0 is meant, and overrides the project's default
 * @param keptRatings those of another stage, which do not count
 */
public record ProjectModule(
        String name,
        @WhenOmitted("") String notes,
        @WhenOmitted("0") double laborRate,
        Map<Driver, RatingRange> ratings,
        Size size,
        @Nullable String subsystem,
        @Nullable Map<String, String> reasons,
        @Nullable Boolean ownLaborRate,
        @Nullable Map<Driver, RatingRange> keptRatings) {

    public static final double MOST_LABOR_RATE = 1e15;

    public ProjectModule {
        Ratings<Driver> rated = Ratings.of(ratings);
        Checks checks = new Checks()
                .name("name", name)
                .text("notes", notes, Checks.LONGEST_NOTES)
                .text("subsystem", subsystem, Checks.LONGEST_NAME);
        ProjectChecks.rateAndRatings(checks, laborRate, rated);
        keptRatings = StageRatings.checked(checks, keptRatings);
        reasons = Reasons.checked(checks, reasons, Reasons.OF_MODULE);
        checks.done();
        laborRate += 0.0;
        ratings = rated;
        subsystem = subsystem == null || subsystem.isBlank() ? null : subsystem.strip();
        ownLaborRate = (laborRate == 0 && Boolean.TRUE.equals(ownLaborRate)) ? Boolean.TRUE : null;
    }

    /** A module in no subsystem. */
    public ProjectModule(String name, String notes, double laborRate, Map<Driver, RatingRange> ratings, Size size) {
        this(name, notes, laborRate, ratings, size, null, null, null, null);
    }

    /** All Nominal, with no labour rate. */
    public static ProjectModule of(String name, Size size) {
        return new ProjectModule(name, "", 0, Map.of(), size);
    }

    public static ProjectModule of(String name, double newSloc) {
        return of(name, Size.ofSloc(newSloc));
    }

    /** The likely rating, as it was given; the defaults count only in a {@link Project#resolved() resolved} project. */
    public Rating rating(Driver driver) {
        return Ratings.of(ratings).likely(driver);
    }

    /** Why its size, its labour rate or a driver's rating is what it is; empty if that is not said. */
    public String reason(String subject) {
        return Reasons.find(reasons, subject);
    }

    public ProjectModule withReasons(@Nullable Map<String, String> value) {
        return new ProjectModule(name, notes, laborRate, ratings, size, subsystem, value, ownLaborRate, keptRatings);
    }

    public boolean hasOwnLaborRate() {
        return laborRate > 0 || ownLaborRate != null;
    }

    public ProjectModule withName(String value) {
        return new ProjectModule(value, notes, laborRate, ratings, size, subsystem, reasons, ownLaborRate, keptRatings);
    }

    public ProjectModule withNotes(String value) {
        return new ProjectModule(name, value, laborRate, ratings, size, subsystem, reasons, ownLaborRate, keptRatings);
    }

    /** 0 is no rate, so the project's default applies. */
    public ProjectModule withLaborRate(double value) {
        return new ProjectModule(name, notes, value, ratings, size, subsystem, reasons, null, keptRatings);
    }

    /** A rate that overrides the project's default even if it is 0. */
    public ProjectModule withOwnLaborRate(double value) {
        return new ProjectModule(name, notes, value, ratings, size, subsystem, reasons, true, keptRatings);
    }

    public ProjectModule withSubsystem(@Nullable String value) {
        return new ProjectModule(name, notes, laborRate, ratings, size, value, reasons, ownLaborRate, keptRatings);
    }

    /** With the ratings that the stage has in force, and the others kept. */
    public ProjectModule atStage(Stage stage) {
        StageRatings parted = StageRatings.at(stage, ratings, keptRatings);
        return new ProjectModule(
                name, notes, laborRate, parted.counted(), size, subsystem, reasons, ownLaborRate, parted.kept());
    }

    public ProjectModule withRatings(Map<Driver, RatingRange> value) {
        return new ProjectModule(name, notes, laborRate, value, size, subsystem, reasons, ownLaborRate, keptRatings);
    }

    public ProjectModule withRating(Driver driver, RatingRange rating) {
        return withRatings(Ratings.of(ratings).with(driver, rating));
    }

    public ProjectModule withRating(Driver driver, String rating) {
        return withRating(driver, RatingRange.of(rating));
    }

    public ProjectModule withSize(Size value) {
        return new ProjectModule(name, notes, laborRate, ratings, value, subsystem, reasons, ownLaborRate, keptRatings);
    }
}
