package dev.cocomo.formats.archive;

import dev.cocomo.formats.table.Column;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.Rated;
import dev.cocomo.model.rating.Rating;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The intermediate COCOMO 81 multipliers (Boehm, 1981) and the Rosetta Stone that converts ratings to COCOMO II. */
final class Cocomo81 {

    private static final Map<String, Map<Level, Double>> MULTIPLIERS = Map.ofEntries(
            row("RELY", Level.VL, 0.75, 0.88, 1, 1.15, 1.40),
            row("DATA", Level.L, 0.94, 1, 1.08, 1.16),
            row("CPLX", Level.VL, 0.70, 0.85, 1, 1.15, 1.30, 1.65),
            row("TIME", Level.N, 1, 1.11, 1.30, 1.66),
            row("STOR", Level.N, 1, 1.06, 1.21, 1.56),
            row("VIRT", Level.L, 0.87, 1, 1.15, 1.30),
            row("ACAP", Level.VL, 1.46, 1.19, 1, 0.86, 0.71),
            row("AEXP", Level.VL, 1.29, 1.13, 1, 0.91, 0.82),
            row("PCAP", Level.VL, 1.42, 1.17, 1, 0.86, 0.70),
            row("VEXP", Level.VL, 1.21, 1.10, 1, 0.90),
            row("LEXP", Level.VL, 1.14, 1.07, 1, 0.95),
            row("MODP", Level.VL, 1.24, 1.10, 1, 0.91, 0.82),
            row("TOOL", Level.VL, 1.24, 1.10, 1, 0.91, 0.83),
            row("SCED", Level.VL, 1.23, 1.08, 1, 1.04, 1.10));

    static final List<String> CONVERSIONS = List.of(
            "These are COCOMO 81 drivers, converted by the Rosetta Stone. VIRT, VEXP, LEXP and AEXP became PVOL, PLEX,"
                    + " LTEX and APEX at the same rating. MODP became PMAT one level lower and TOOL went two levels"
                    + " lower, both within Very Low to Nominal. These rules agree with the published conversion of"
                    + " Boehm's 63 projects. Option: drivers.",
            "Assumed in the conversion: RELY, DATA, CPLX, TIME, STOR, ACAP, PCAP and SCED keep their ratings; RUSE and"
                    + " PCON are Nominal and SITE is High; TURN has no counterpart and is kept as a tag; delivered"
                    + " instructions count as source lines.");

    /** The development modes, with the COCOMO II ratings that stand in for each. */
    enum Mode {
        ORGANIC(Level.XH, Level.XH, Level.L),
        SEMIDETACHED(Level.H, Level.VH, Level.N),
        EMBEDDED(Level.L, Level.N, Level.H);

        private final Level familiarity;
        private final Level team;
        private final Level documentation;

        Mode(Level familiarity, Level team, Level documentation) {
            this.familiarity = familiarity;
            this.team = team;
            this.documentation = documentation;
        }

        static Optional<Mode> parse(String text) {
            return switch (Column.keyOf(text)) {
                case "organic", "org", "o" -> Optional.of(ORGANIC);
                case "semidetached", "semi", "sd", "s" -> Optional.of(SEMIDETACHED);
                case "embedded", "emb", "e" -> Optional.of(EMBEDDED);
                default -> Optional.empty();
            };
        }

        Map<Rated, Level> ratings() {
            return Map.of(
                    ScaleFactor.PREC, familiarity,
                    ScaleFactor.FLEX, familiarity,
                    ScaleFactor.RESL, familiarity,
                    ScaleFactor.TEAM, team,
                    Driver.DOCU, documentation,
                    Driver.SITE, Level.H);
        }
    }

    private Cocomo81() {}

    private static Map.Entry<String, Map<Level, Double>> row(String driver, Level lowest, double... values) {
        Map<Level, Double> row = new EnumMap<>(Level.class);
        for (int i = 0; i < values.length; i++) {
            row.put(Level.at(lowest.ordinal() + i), values[i]);
        }
        return Map.entry(driver, row);
    }

    static Optional<Map<Level, Double>> multipliers(String driver) {
        return Optional.ofNullable(MULTIPLIERS.get(driver));
    }

    /** The COCOMO II name of a driver. */
    static String successor(String driver) {
        return switch (driver) {
            case "VIRT" -> "PVOL";
            case "VEXP" -> "PLEX";
            case "MODP" -> "PMAT";
            default -> driver;
        };
    }

    /** What was good practice and good tooling in 1981 is ordinary on the COCOMO II scales. */
    static Rating converted(String driver, Rating rating) {
        int levelsDown = switch (driver) {
            case "MODP" -> 1;
            case "TOOL" -> 2;
            default -> 0;
        };
        if (levelsDown == 0) {
            return rating;
        }
        int step = rating.step() - levelsDown * Rating.STEPS_PER_LEVEL;
        return Rating.atStep(Math.max(Rating.of(Level.VL).step(), Math.min(Rating.NOMINAL.step(), step)));
    }
}
