package dev.cocomo.portfolio.api;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.project.Status;
import dev.cocomo.model.tracking.Progress.Health;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.settings.Settings;
import dev.cocomo.portfolio.snapshot.Portfolios;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The parameters that choose the projects of any view. */
public class Selection {
    private static final List<String> NAMES =
            List.of("tag", "status", "health", "currency", "dated", "correlation", "format");

    @RestQuery
    @Parameter(description = "name:value. Values of one name are alternatives; different names must all match.")
    List<String> tag = List.of();

    @RestQuery
    @Parameter(description = "planned, active, on-hold, finished or cancelled")
    List<String> status = List.of();

    @RestQuery
    @Parameter(description = "green, amber or red")
    List<String> health = List.of();

    @RestQuery
    List<String> currency = List.of();

    @RestQuery
    @Parameter(description = "true or false: whether the project has a start date")
    @Nullable
    String dated;

    @RestQuery
    @Parameter(description = "From 0 to 1, in place of the one in the settings")
    @Nullable
    String correlation;

    private enum Truth {
        TRUE,
        FALSE
    }

    /** The names of the selection's parameters, and a route's own. */
    public static List<String> namesAnd(String... others) {
        return Stream.concat(NAMES.stream(), Stream.of(others)).toList();
    }

    public Portfolio in(Portfolios portfolios, @Nullable String snapshot) {
        Set<Truth> hasDate = constants("dated", Truth.class, dated == null ? List.of() : List.of(dated));
        Filter filter = new Filter(
                Filter.parseTags(
                        "tag", tag.stream().filter(text -> !text.isEmpty()).toList()),
                constants("status", Status.class, status),
                constants("health", Health.class, health),
                words(currency).map(Settings::code).collect(Collectors.toSet()),
                hasDate.size() == 1 ? hasDate.contains(Truth.TRUE) : null);
        return portfolios
                .at(snapshot == null || snapshot.isEmpty() ? Portfolios.NOW : snapshot, filter)
                .withCorrelation(Parameters.number("correlation", correlation));
    }

    private static <E extends Enum<E>> Set<E> constants(String field, Class<E> type, List<String> texts) {
        try {
            return words(texts).map(word -> Words.constant(type, word)).collect(Collectors.toSet());
        } catch (InvalidInputException e) {
            throw e.under(field);
        }
    }

    private static Stream<String> words(List<String> texts) {
        return texts.stream().flatMap(text -> Stream.of(text.split(","))).filter(word -> !word.isBlank());
    }
}
