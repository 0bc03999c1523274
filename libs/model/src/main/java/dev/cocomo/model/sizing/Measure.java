package dev.cocomo.model.sizing;

/**
 * A module's size in the model's terms.
 *
 * @param sloc equivalent new lines, after REVL
 * @param translationPm the effort of automatic translation, which is added outside the effort equation
 * @param deliveredSloc the lines in the finished product: reused code in full, and nothing for REVL
 */
public record Measure(double sloc, double translationPm, double deliveredSloc) {}
