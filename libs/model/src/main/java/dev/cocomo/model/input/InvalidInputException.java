package dev.cocomo.model.input;

import java.util.List;
import java.util.stream.Collectors;

/** Input that can never be accepted, with every problem that was found in it. */
public final class InvalidInputException extends IllegalArgumentException {
    private final List<Problem> problems;

    public InvalidInputException(String field, String message) {
        this(List.of(new Problem(field, message)));
    }

    public InvalidInputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("; ")));
        this.problems = List.copyOf(problems);
    }

    public List<Problem> problems() {
        return problems;
    }

    /** The same problems, seen from the object that holds {@code parent}. */
    public InvalidInputException under(String parent) {
        return new InvalidInputException(
                problems.stream().map(problem -> problem.under(parent)).toList());
    }
}
