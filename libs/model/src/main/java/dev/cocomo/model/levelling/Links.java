package dev.cocomo.model.levelling;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks that the "starts after" links can be kept, whatever the resources. */
final class Links {
    private static final String FIELD = "startsAfter.";

    private Links() {}

    /** The candidates, each after those that it waits for, and without the choices that start too soon for them. */
    static List<Candidate> inOrder(List<Candidate> candidates) {
        Map<String, Candidate> placed = new HashMap<>();
        List<Candidate> ordered = new ArrayList<>();
        List<Candidate> waiting = candidates;
        while (!waiting.isEmpty()) {
            List<Candidate> left = new ArrayList<>();
            for (Candidate candidate : waiting) {
                if (placed.keySet().containsAll(candidate.startsAfter())) {
                    Candidate narrowed = after(candidate, placed);
                    placed.put(candidate.id(), narrowed);
                    ordered.add(narrowed);
                } else {
                    left.add(candidate);
                }
            }
            if (left.size() == waiting.size()) {
                throw circle(left);
            }
            waiting = left;
        }
        return ordered;
    }

    private static Candidate after(Candidate candidate, Map<String, Candidate> placed) {
        List<Choice> choices = candidate.choices();
        LocalDate latest = choices.get(choices.size() - 1).start();
        for (String id : candidate.startsAfter()) {
            LocalDate finish =
                    Objects.requireNonNull(placed.get(id)).choices().get(0).finish();
            choices = choices.stream()
                    .filter(choice -> choice.start().isAfter(finish))
                    .toList();
            if (choices.isEmpty()) {
                throw new InvalidInputException(
                        FIELD + candidate.id(),
                        Words.quoted(id) + " finishes on " + finish + " at the earliest, but "
                                + Words.quoted(candidate.id()) + " must start by " + latest
                                + " to keep to its longest delay, latest finish or fixed date");
            }
        }
        return new Candidate(candidate.id(), candidate.priority(), choices, candidate.startsAfter());
    }

    /** Each of these waits for another of them, so following the links leads round. */
    private static InvalidInputException circle(List<Candidate> stuck) {
        Map<String, List<String>> links =
                stuck.stream().collect(Collectors.toMap(Candidate::id, Candidate::startsAfter));
        Set<String> path = new LinkedHashSet<>();
        String id = stuck.get(0).id();
        while (path.add(id)) {
            id = Objects.requireNonNull(links.get(id)).stream()
                    .filter(links::containsKey)
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("A link names no candidate"));
        }
        String first = id;
        return new InvalidInputException(
                FIELD + first,
                Stream.concat(path.stream().dropWhile(step -> !step.equals(first)), Stream.of(first))
                        .map(Words::quoted)
                        .collect(Collectors.joining(" after ", "the links form a circle: ", "")));
    }
}
