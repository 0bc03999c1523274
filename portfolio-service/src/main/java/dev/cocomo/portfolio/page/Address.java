package dev.cocomo.portfolio.page;

import dev.cocomo.model.input.Words;
import dev.cocomo.portfolio.api.Parameters;
import dev.cocomo.portfolio.demand.Window;
import dev.cocomo.portfolio.ledger.Follow;
import jakarta.ws.rs.core.UriInfo;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A page's path and parameters, from which its links are made. Everything that a page shows is in its address. */
public record Address(String path, List<Pair> parameters) {
    private static final Set<String> OF_SELECTION =
            Set.of("tag", "status", "health", "currency", "dated", "correlation", "snapshot");

    private static final Set<String> OF_SCENARIO = Set.of("saved", "drop", "delay");

    public record Pair(String name, String value) {}

    static Address of(UriInfo uri) {
        List<Pair> parameters = new ArrayList<>();
        uri.getQueryParameters()
                .forEach((name, values) -> values.stream()
                        .filter(value -> !value.isEmpty())
                        .distinct()
                        .forEach(value -> parameters.add(new Pair(name, value))));
        return new Address(uri.getPath(), parameters);
    }

    /** Another page, or a route of the API, for the same projects. */
    public Address to(String otherPath) {
        return new Address(otherPath, keeping(pair -> OF_SELECTION.contains(pair.name())));
    }

    /** The pages follow forecasts unless they are told otherwise. */
    public Window window() {
        return new Window(null, null, null, Parameters.follow(one("follow"), Follow.FORECAST));
    }

    /** A route of the API for the same projects, and on the scenario page for its scenario. */
    public Address api(String route) {
        return new Address(
                "/api/v1/portfolio" + route,
                keeping(pair -> OF_SELECTION.contains(pair.name()) || OF_SCENARIO.contains(pair.name())));
    }

    /** A view of the API, as a table. */
    public Address csv(String view) {
        return api(view).with("format", "csv");
    }

    /** A view of demand as a table, following what the page follows. */
    public Address demandCsv(String view) {
        return csv(view).with("follow", Words.of(window().follow()));
    }

    public List<String> all(String name) {
        return parameters.stream()
                .filter(pair -> pair.name().equals(name))
                .map(Pair::value)
                .toList();
    }

    /** Empty if it is not given. */
    public String one(String name) {
        return all(name).stream().findFirst().orElse("");
    }

    public Address with(String name, String value) {
        return without(name).plus(name, value);
    }

    public Address plus(String name, String value) {
        return value.isEmpty()
                ? this
                : new Address(
                        path,
                        Stream.concat(parameters.stream(), Stream.of(new Pair(name, value)))
                                .toList());
    }

    public Address without(String name) {
        return new Address(path, keeping(pair -> !pair.name().equals(name)));
    }

    public Address minus(String name, String value) {
        return new Address(path, keeping(pair -> !pair.equals(new Pair(name, value))));
    }

    /** What a form with an input of this name must send as well. It starts again from the first page. */
    public List<Pair> besides(String name) {
        return without(name).without("after").parameters();
    }

    /** The filters that have no control of their own. */
    public List<Pair> chips() {
        return keeping(pair -> Set.of("tag", "health", "currency", "dated").contains(pair.name()));
    }

    @Override
    public String toString() {
        return parameters.isEmpty()
                ? path
                : parameters.stream()
                        .map(pair -> encode(pair.name()) + "=" + encode(pair.value()))
                        .collect(Collectors.joining("&", path + "?", ""));
    }

    private List<Pair> keeping(Predicate<Pair> kept) {
        return parameters.stream().filter(kept).toList();
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
