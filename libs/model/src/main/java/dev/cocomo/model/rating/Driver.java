package dev.cocomo.model.rating;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.input.WrittenAsText;
import java.util.List;
import java.util.Locale;

/** The cost drivers of both the Post-Architecture and the Early Design model. Each multiplies effort. */
@WrittenAsText
public enum Driver implements Rated {
    RELY(Level.VL, Level.VH),
    DATA(Level.L, Level.VH),
    DOCU(Level.VL, Level.VH),
    CPLX(Level.VL, Level.XH),
    RCPX(Level.XL, Level.XH),
    RUSE(Level.L, Level.XH),
    TIME(Level.N, Level.XH),
    STOR(Level.N, Level.XH),
    PVOL(Level.L, Level.VH),
    PDIF(Level.L, Level.XH),
    ACAP(Level.VL, Level.VH),
    APEX(Level.VL, Level.VH),
    PCAP(Level.VL, Level.VH),
    PLEX(Level.VL, Level.VH),
    LTEX(Level.VL, Level.VH),
    PCON(Level.VL, Level.VH),
    PERS(Level.XL, Level.XH),
    PREX(Level.XL, Level.XH),
    TOOL(Level.VL, Level.VH),
    FCIL(Level.XL, Level.XH),
    /** Rated once for the whole project, as its {@code schedule}. */
    SCED(Level.VL, Level.VH),
    SITE(Level.VL, Level.XH),
    USR1(Level.VL, Level.XH),
    USR2(Level.VL, Level.XH);

    /** The 19 Post-Architecture drivers with SCED, in the USC tool's order. */
    public static final List<Driver> POST_ARCHITECTURE = List.of(
            RELY, DATA, DOCU, CPLX, RUSE, TIME, STOR, PVOL, ACAP, APEX, PCAP, PLEX, LTEX, PCON, TOOL, SCED, SITE, USR1,
            USR2);

    /** The 9 Early Design drivers with SCED, in the USC tool's order. */
    public static final List<Driver> EARLY_DESIGN = List.of(RCPX, RUSE, PDIF, PERS, PREX, FCIL, SCED, USR1, USR2);

    private final Level lowest;
    private final Level highest;

    Driver(Level lowest, Level highest) {
        this.lowest = lowest;
        this.highest = highest;
    }

    /** Reads a name in any letter case, including the old names AEXP, PEXP and LEXP. */
    public static Driver parse(String text) {
        return switch (text.strip().toUpperCase(Locale.ROOT)) {
            case "MODP" ->
                throw new InvalidInputException(
                        "", "MODP belongs to COCOMO 81; in COCOMO II rate the scale factor PMAT instead");
            case "PREC", "FLEX", "RESL", "TEAM", "PMAT" ->
                throw new InvalidInputException(
                        "", text.strip() + " is a scale factor, not a cost driver; put it under scaleFactors");
            default -> Words.constant(Driver.class, presentName(text));
        };
    }

    /** The name that has replaced an old one. Any other text is returned as it is. */
    public static String presentName(String text) {
        return switch (text.strip().toUpperCase(Locale.ROOT)) {
            case "AEXP" -> APEX.name();
            case "PEXP" -> PLEX.name();
            case "LEXP" -> LTEX.name();
            default -> text;
        };
    }

    @Override
    public Level lowest() {
        return lowest;
    }

    @Override
    public Level highest() {
        return highest;
    }
}
