package dev.cocomo.system.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.Index;
import org.jboss.jandex.Indexer;
import org.jboss.jandex.MethodInfo;

/**
 * A route of a packaged application. They are read from its jars, since OpenAPI leaves out the pages.
 *
 * @param path with its parameters in braces
 * @param consumes a media type that it takes
 */
public record Route(String verb, String path, String consumes) {
    private static final String JAX_RS = "jakarta.ws.rs.";
    private static final List<String> VERBS = List.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE");

    public static List<Route> ofApplication(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            Indexer indexer = new Indexer();
            for (Path jar : files.filter(Route::isOurJar).toList()) {
                index(jar, indexer);
            }
            return in(indexer.complete());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isOurJar(Path file) {
        return file.getFileName().toString().matches(".*cocomo.*\\.jar");
    }

    private static void index(Path jar, Indexer indexer) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".class")) {
                    indexer.index(zip.getInputStream(entry));
                }
            }
        }
    }

    public static List<Route> in(Index index) {
        return VERBS.stream()
                .flatMap(verb -> index.getAnnotations(JAX_RS + verb).stream()
                        .map(annotation -> of(verb, annotation.target().asMethod())))
                .toList();
    }

    private static Route of(String verb, MethodInfo method) {
        String joined = "/" + text(method.declaringClass().declaredAnnotation(JAX_RS + "Path")) + "/"
                + text(method.declaredAnnotation(JAX_RS + "Path"));
        String consumes = Optional.ofNullable(method.declaredAnnotation(JAX_RS + "Consumes"))
                .or(() -> Optional.ofNullable(method.declaringClass().declaredAnnotation(JAX_RS + "Consumes")))
                .map(annotation -> annotation.value().asStringArray()[0])
                .filter(type -> !type.contains("*"))
                .orElseGet(() -> guessType(method));
        return new Route(verb, joined.replaceAll("/+", "/").replaceFirst("(?<=.)/$", ""), consumes);
    }

    private static String guessType(MethodInfo method) {
        if (method.parameterTypes().toString().contains("FileUpload")) {
            return "multipart/form-data";
        }
        return method.annotations().toString().contains("Form")
                ? "application/x-www-form-urlencoded"
                : "application/json";
    }

    private static String text(AnnotationInstance path) {
        return path == null ? "" : path.value().asString();
    }

    @Override
    public String toString() {
        return verb + " " + path;
    }
}
