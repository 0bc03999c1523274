package dev.cocomo.model.parameters;

import dev.cocomo.model.input.Words;
import dev.cocomo.model.input.WrittenAsText;

/** The five kinds of function that function point analysis counts. */
@WrittenAsText
public enum FunctionType {
    EI("External inputs"),
    EO("External outputs"),
    ILF("Internal logical files"),
    EIF("External interface files"),
    EQ("External inquiries");

    private final String plural;

    FunctionType(String plural) {
        this.plural = plural;
    }

    /** Its name in words. */
    public String plural() {
        return plural;
    }

    public static FunctionType parse(String text) {
        return Words.constant(FunctionType.class, text);
    }
}
