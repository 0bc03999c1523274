package dev.cocomo.model.parameters;

import dev.cocomo.model.input.Words;
import dev.cocomo.model.input.WrittenAsText;

/** The five kinds of function that function point analysis counts. */
@WrittenAsText
public enum FunctionType {
    /** External input. */
    EI,
    /** External output. */
    EO,
    /** Internal logical file. */
    ILF,
    /** External interface file. */
    EIF,
    /** External inquiry. */
    EQ;

    public static FunctionType parse(String text) {
        return Words.constant(FunctionType.class, text);
    }
}
