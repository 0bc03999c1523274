package dev.cocomo.kit.limit;

import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a request's {@link Limit} ahead of the framework's own routing, so that it is refused before its body is read. */
final class DeclaredLimits {
    /** The framework's routing passes over these, and over a last slash. */
    private static final Pattern MATRIX_PARAMETERS = Pattern.compile(";[^/]*");

    private record Declared(String verb, Pattern path, Pattern contentType, RouteKind kind) {}

    private final List<Declared> declared;

    /** Classes that are not resources are passed over. */
    DeclaredLimits(Stream<Class<?>> classes) {
        declared = classes.filter(type -> type.isAnnotationPresent(Path.class))
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .flatMap(route -> Arrays.stream(route.getAnnotationsByType(Limit.class))
                        .map(limit -> new Declared(
                                verb(route),
                                path(route, limit.pathEnding()),
                                Pattern.compile(limit.contentType(), Pattern.CASE_INSENSITIVE),
                                limit.value())))
                .toList();
    }

    RouteKind of(String verb, String path, String contentType) {
        // A GET route also answers HEAD, and does all its work for it.
        String served = verb.equals(HttpMethod.HEAD) ? HttpMethod.GET : verb;
        String plain = MATRIX_PARAMETERS.matcher(path).replaceAll("");
        return declared.stream()
                .filter(route -> route.verb().equals(served)
                        && route.path().matcher(plain).matches()
                        && route.contentType().matcher(contentType).matches())
                .map(Declared::kind)
                .findFirst()
                .orElse(RouteKind.ORDINARY);
    }

    private static String verb(Method route) {
        return Arrays.stream(route.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .map(HttpMethod::value)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(route + " has a @Limit but is not a route"));
    }

    private static Pattern path(Method route, String ending) {
        String segments = Stream.of(
                        route.getDeclaringClass().getAnnotation(Path.class), route.getAnnotation(Path.class))
                .filter(Objects::nonNull)
                .flatMap(template -> Arrays.stream(template.value().split("/")))
                .filter(segment -> !segment.isEmpty())
                .map(segment -> segment.contains("{") ? "/[^/]+" : Pattern.quote("/" + segment))
                .collect(Collectors.joining());
        return Pattern.compile(segments + "(?<=(?i)" + Pattern.quote(ending) + ")/?");
    }
}
