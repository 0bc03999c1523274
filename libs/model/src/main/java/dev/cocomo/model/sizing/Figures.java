package dev.cocomo.model.sizing;

import dev.cocomo.model.project.Amount;

/**
 * Chooses the number to use for each size figure: the likely one for an estimate, a random one for a trial. Sizing
 * reads every figure once, always in the same order.
 */
@FunctionalInterface
public interface Figures {
    Figures LIKELY = (field, amount) -> amount.likely();

    /** The number for a figure, whose field is its path in the size with any list index left empty: {@code adapted[].dm}. */
    double read(String field, Amount amount);

    /** Is told each value that sizing works out, so that an explanation can show it. */
    default void worked(SizingStep step, double value) {}
}
