package dev.cocomo.cli.input;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that set a project's values. Each wins over the file, and says so where it replaces a value. */
public final class ProjectFlags {
    @Option(
            names = LaborRate.FLAG,
            paramLabel = "[MODULE=]RATE",
            description = "The cost of a person-month, or 60/hour, 480/day or 110k/year. May be repeated.")
    List<String> rates = new ArrayList<>();

    @Option(names = "--currency", paramLabel = "CODE", description = "Such as EUR. It converts nothing.")
    @Nullable
    String currency;

    @Option(
            names = {"--rating", "--scale-factor"},
            paramLabel = "[MODULE:]NAME=LEVEL",
            description = "A cost driver or a scale factor, such as CPLX=H,PMAT=L or Ledger:RELY=VH, or a range such"
                    + " as CPLX=N/H/VH. May be repeated.")
    List<String> ratings = new ArrayList<>();

    @Option(names = "--schedule", paramLabel = "LEVEL", description = "SCED, from VL (75%% of nominal) to VH (160%%).")
    @Nullable
    String schedule;

    @Option(
            names = {"--start-date", "--start"},
            paramLabel = "DATE",
            description = "Such as 2027-01-31.")
    @Nullable
    String start;

    @Option(names = "--stage", paramLabel = "STAGE", description = "post-architecture or early-design.")
    @Nullable
    String stage;

    @Option(names = "--hours-per-person-month", paramLabel = "HOURS", description = "Default: the project's, or 152.")
    @Nullable
    String hours;

    /** For a command that takes only {@code --currency} of these flags. */
    public static ProjectFlags ofCurrency(@Nullable String code) {
        ProjectFlags flags = new ProjectFlags();
        flags.currency = code;
        return flags;
    }

    /** The project with the flags applied, and its estimate. */
    public Subject apply(ProjectInput.Loaded loaded) {
        Overrides project = new Overrides(loaded.project(), loaded.model());
        if (stage != null) {
            project.stage(Flags.under("--stage", () -> Words.constant(Stage.class, String.valueOf(stage))));
        }
        if (hours != null) {
            project.hours(Figures.small("--hours-per-person-month", hours));
        }
        LocalDate date = Figures.dateIfGiven("--start-date", start);
        if (date != null) {
            project.start(date);
        }
        if (currency != null) {
            project.currency(currency);
        }
        for (Setting rate : settings(rates.stream().map(Setting::ofRate))) {
            project.rate(rate.module(), LaborRate.parse(rate.value()));
        }
        for (Setting rating : settings(ratings.stream().flatMap(Setting::ofRatings))) {
            project.rating("--rating", rating.module(), rating.name(), rating.value());
        }
        if (schedule != null) {
            project.rating("--schedule", null, Driver.SCED.name(), schedule);
        }
        return Subject.of(loaded, project.result(), project.notes());
    }

    /** What is said of one module comes last, so that it wins over what is said of all. */
    private static List<Setting> settings(Stream<Setting> typed) {
        return typed.sorted(Comparator.comparing(setting -> setting.module() != null))
                .toList();
    }

    private record Setting(@Nullable String module, String name, String value) {
        static Setting ofRate(String text) {
            int sign = text.lastIndexOf('=');
            return new Setting(sign < 0 ? null : text.substring(0, sign), "", text.substring(sign + 1));
        }

        /** A comma ends a rating only after its level, so that a module's name may hold one. */
        static Stream<Setting> ofRatings(String text) {
            List<Setting> found = new ArrayList<>();
            String rest = text;
            do {
                int sign = rest.indexOf('=');
                if (sign < 0) {
                    throw new InvalidInputException("--rating", Words.quoted(rest) + " needs two sides, as in CPLX=H");
                }
                int colon = rest.lastIndexOf(':', sign);
                String[] levelAndRest = rest.substring(sign + 1).split(",", 2);
                found.add(new Setting(
                        colon < 0 ? null : rest.substring(0, colon), rest.substring(colon + 1, sign), levelAndRest[0]));
                rest = levelAndRest.length == 1 ? "" : levelAndRest[1];
            } while (!rest.isBlank());
            return found.stream();
        }
    }
}
