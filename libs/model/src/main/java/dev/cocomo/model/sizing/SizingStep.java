package dev.cocomo.model.sizing;

/** The values that sizing works out on the way to a module's size. */
public enum SizingStep {
    FUNCTION_WEIGHT("weight", "function points", "from the model, by type and complexity"),
    UNADJUSTED_FUNCTION_POINTS("UFP", "function points", "unadjusted + sum of count x weight"),
    LANGUAGE_RATIO("ratio", "SLOC per function point", "slocPerFunctionPoint, or the model's ratio for the language"),
    FUNCTION_POINT_SLOC("function point SLOC", "SLOC", "UFP x ratio"),
    AAF("AAF", "percent", "dm, cm and im, each times the model's weight for it"),
    AAM_SMALL_CHANGE("AAM", "", "(aa + AAF x (1 + 0.02 x su x unfm)) / 100, as AAF is at most 50"),
    AAM_LARGE_CHANGE("AAM", "", "(aa + AAF + su x unfm) / 100, as AAF is above 50"),
    AAM_UNMODIFIED("AAM", "", "(aa + AAF) / 100, as code that is not modified need not be understood"),
    EQUIVALENT_SLOC("equivalent SLOC", "SLOC", "sloc x (1 - at / 100) x AAM"),
    TRANSLATION_EFFORT("translation effort", "person-months", "sloc x at / 100 / atprod"),
    STORY_POINT_SLOC("story point SLOC", "SLOC", "points x slocPerPoint"),
    SIZE("size", "SLOC", "(the sum of the parts' SLOC) x (1 + revl / 100)"),
    ITEM_WEIGHT("weight", "application points", "by the complexity of the screen or report"),
    APPLICATION_POINTS("application points", "application points", "sum of count x weight + 10 x components"),
    NEW_APPLICATION_POINTS("NOP", "application points", "application points x (1 - reusePercent / 100)"),
    COSMIC_POINTS("CFP", "COSMIC points", "points + entries + exits + reads + writes"),
    COSMIC_RATIO(
            "COSMIC ratio", "SLOC per COSMIC point", "slocPerPoint, or functionPointsPerPoint x slocPerFunctionPoint"),
    COSMIC_SLOC("COSMIC SLOC", "SLOC", "CFP x COSMIC ratio"),
    USE_CASE_POINTS("UUCP", "use-case points", "unadjusted + sum of count x weight"),
    USE_CASE_SLOC("use-case SLOC", "SLOC", "UUCP x slocPerPoint");

    private final String symbol;
    private final String unit;
    private final String formula;

    SizingStep(String symbol, String unit, String formula) {
        this.symbol = symbol;
        this.unit = unit;
        this.formula = formula;
    }

    public String symbol() {
        return symbol;
    }

    public String unit() {
        return unit;
    }

    public String formula() {
        return formula;
    }
}
