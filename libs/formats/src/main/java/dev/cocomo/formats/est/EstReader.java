package dev.cocomo.formats.est;

import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.ModelChoice;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectBuilder;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.Rated;
import dev.cocomo.model.rating.Rating;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** Reads an .est file from top to bottom. docs/files.md says which fields are confirmed. */
final class EstReader {
    private static final String KNOWN_SIGNATURE = "##USC COCOMO II.2000.4##";

    private final EstLines lines;
    private final List<String> warnings = new ArrayList<>();
    private final Unconfirmed unconfirmed;
    private final Set<String> moduleNames = new HashSet<>();
    private final Set<Rating> schedules = new LinkedHashSet<>();

    EstReader(EstLines lines) {
        this.lines = lines;
        this.unconfirmed = new Unconfirmed(lines, "the project", warnings);
    }

    EstFile read() {
        String signature = lines.line("the signature");
        if (!signature.equalsIgnoreCase(KNOWN_SIGNATURE)) {
            warnings.add("The file starts with " + Excerpt.of(signature) + " and was read as if from version 2000.4.");
        }
        String name = lines.text("the project's name");
        ProjectBuilder project = Project.builder(name.isEmpty() ? "Untitled" : name);
        lines.text("a file name");
        lines.text("a model name");
        project.notes(lines.notes());
        Stage stage = stage();
        unconfirmed.expectMaintenance();
        int count = lines.code(lines.numbers(1, "the module count")[0], Project.MOST_MODULES, "the module count");
        for (int i = 0; i < count; i++) {
            project.module(module(stage));
        }
        project.stage(stage).schedule(RatingRange.of(schedule()));
        double[] pairs = lines.numbers(10, "the scale factors");
        for (ScaleFactor factor : ScaleFactor.values()) {
            Rating rating = rating(factor, Level.VL, pairs[factor.ordinal() * 2], pairs[factor.ordinal() * 2 + 1]);
            project.scaleFactor(factor, RatingRange.of(rating));
        }
        Model model = model(EstParameters.read(lines, unconfirmed));
        lines.requireEnd();
        return new EstFile(project.model(ModelChoice.pinned(model.modelId())).build(), model, warnings);
    }

    private Stage stage() {
        int code = lines.code(lines.numbers(1, "the development model")[0], 1, "the development model");
        if (code == 0) {
            return Stage.EARLY_DESIGN;
        }
        warnings.add(
                "The development model (" + lines.place()
                        + ") is 1 and was read as Post-Architecture. Only Early Design files have been checked against the tool.");
        return Stage.POST_ARCHITECTURE;
    }

    private ProjectModule module(Stage stage) {
        String name = distinct(lines.text("a module's name"));
        Unconfirmed fields = unconfirmed.of("module " + Excerpt.of(name));
        double[] size = lines.numbers(2, "the size of " + name);
        if (size[0] < 0) {
            throw lines.invalid("the size of " + name + " is negative");
        }
        fields.check("sizing method", new double[] {size[1]}, 0);
        fields.expect("REVL or labour rate", 0);
        // The language matters only to function points, and the size is already in lines.
        lines.numbers(1, "the language of " + name);
        fields.expect("first function point option", 1);
        for (String ordinal : List.of("second", "third", "fourth")) {
            fields.expect(ordinal + " function point option", 0);
        }
        fields.expect("adaptation (a factor, SLOC, AA, SU, UNFM, DM, CM, IM)", 1, 0, 4, 30, 0.4, 0, 0, 0);
        fields.expect("automatic translation and first row of function counts", 0, 2400, 0, 0, 0);
        for (String ordinal : List.of("second", "third", "fourth", "fifth")) {
            fields.expect(ordinal + " row of function counts", 0, 0, 0);
        }
        fields.expectMaintenance();
        fields.expect("labour rate or REVL", 0);
        Map<Driver, RatingRange> ratings = new EnumMap<>(Driver.class);
        ratings.putAll(ratings(Driver.EARLY_DESIGN, Level.XL, stage));
        ratings.putAll(ratings(Driver.POST_ARCHITECTURE, Level.VL, stage));
        for (int i = 1; i <= 7; i++) {
            fields.expect("risk figure " + i, 0);
        }
        return ProjectModule.of(name, size[0]).withRatings(ratings).atStage(stage);
    }

    /** The tool keeps ratings for both stages; of a driver that both have, that of the project's stage is taken. */
    private Map<Driver, RatingRange> ratings(List<Driver> drivers, Level first, Stage stage) {
        boolean used = drivers.equals(stage.table().drivers());
        double[] codes = lines.numbers(drivers.size(), "a module's ratings");
        double[] increments = lines.numbers(drivers.size(), "a module's increments");
        Map<Driver, RatingRange> ratings = new EnumMap<>(Driver.class);
        for (int i = 0; i < drivers.size(); i++) {
            Driver driver = drivers.get(i);
            if (!used && (driver == Driver.SCED || stage.rates(driver))) {
                continue;
            }
            Rating rating = used
                    ? rating(driver, first, codes[i], increments[i])
                    : kept(driver, first, codes[i], increments[i]);
            if (driver == Driver.SCED) {
                schedules.add(rating);
            } else if (!rating.equals(Rating.NOMINAL)) {
                ratings.put(driver, RatingRange.of(rating));
            }
        }
        return ratings;
    }

    /** A rating that does not count is no reason to refuse the file. */
    private Rating kept(Driver driver, Level first, double code, double increment) {
        try {
            return rating(driver, first, code, increment);
        } catch (InvalidInputException e) {
            warnings.add("A rating of " + driver + " for the other stage (" + lines.place()
                    + ") could not be read, and was not kept.");
            return Rating.NOMINAL;
        }
    }

    private Rating rating(Rated rated, Level first, double code, double increment) {
        int highestCode = Level.XH.ordinal() - first.ordinal();
        Level level = Level.at(first.ordinal() + lines.code(code, highestCode, "the rating of " + rated.name()));
        if (!rated.levels().contains(level)) {
            throw lines.invalid(rated.name() + " has no rating " + level);
        }
        // An increment on the highest level has nothing to move towards and changes nothing.
        return rated.nearest(new Rating(level, 25 * lines.code(increment, 3, "the increment of " + rated.name())));
    }

    private Rating schedule() {
        if (schedules.size() > 1) {
            warnings.add("The modules disagree on SCED " + schedules + "; the first module's rating was used.");
        }
        return schedules.stream().findFirst().orElse(Rating.NOMINAL);
    }

    /** The tool lets modules share a name, and gives every new one the same. */
    private String distinct(String given) {
        String base = given.isEmpty() ? "Module" : given;
        String name = base;
        for (int copy = 2; !moduleNames.add(name); copy++) {
            name = base + " (" + copy + ")";
        }
        return name;
    }

    private static Model model(Parameters parameters) {
        return Models.published().stream()
                .filter(published -> published.parameters().equals(parameters))
                .findFirst()
                .orElseGet(() -> Model.of(
                        "est-"
                                + UUID.nameUUIDFromBytes(Json.write(parameters))
                                        .toString()
                                        .replace("-", "")
                                        .substring(0, 12),
                        "Parameters of a USC project file",
                        parameters));
    }
}
