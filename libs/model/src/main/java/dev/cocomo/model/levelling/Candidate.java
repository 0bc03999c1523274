package dev.cocomo.model.levelling;

import java.util.List;

/**
 * A project and the delays that it may be given.
 *
 * @param priority how many times each month of its delay counts
 * @param choices at least one, by rising delay; neither date may fall as the delay rises
 * @param startsAfter the candidates that must have finished before the day on which it starts
 */
public record Candidate(String id, int priority, List<Choice> choices, List<String> startsAfter) {}
