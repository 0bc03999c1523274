package dev.cocomo.system.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cocomo.system.cluster.Service;
import dev.cocomo.system.harness.Route;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.jboss.jandex.Index;
import org.jboss.jandex.IndexReader;

/**
 * What a packaged service offers, read from its jars, since OpenAPI leaves out pages and lists no settings.
 *
 * @param routes the paths of its own module, static files included
 * @param kitRoutes the paths that every service has
 * @param variables the environment variables that it reads at run time
 */
record Packaged(Set<String> routes, Set<String> kitRoutes, Set<String> variables) {
    private static final String FILES = "META-INF/resources/";
    private static final Map<Service, Packaged> READ = new EnumMap<>(Service.class);

    static synchronized Packaged of(Service service) {
        return READ.computeIfAbsent(service, Packaged::read);
    }

    private static Packaged read(Service service) {
        Packaged found = new Packaged(new TreeSet<>(), new TreeSet<>(), new TreeSet<>());
        AdminClientConfig.configNames().forEach(name -> found.addSetting("kafka." + name));
        try (Stream<Path> files = Files.walk(service.application())) {
            for (Path jar :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                found.add(service, jar);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return found;
    }

    private void add(Service service, Path jar) throws IOException {
        String name = jar.getFileName().toString();
        boolean own = name.startsWith(service.module());
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            ZipEntry model = zip.getEntry("META-INF/quarkus-config-doc/quarkus-config-model.json");
            if (model != null) {
                addQuarkusSettings(zip.getInputStream(model));
            }
            if (own || name.contains("cocomo-service-kit")) {
                Index index = new IndexReader(zip.getInputStream(zip.getEntry("META-INF/jandex.idx"))).read();
                Set<String> paths = own ? routes : kitRoutes;
                Route.in(index).forEach(route -> paths.add(route.path()));
                zip.stream()
                        .filter(entry -> entry.getName().startsWith(FILES) && !entry.isDirectory())
                        .forEach(file -> paths.add("/" + file.getName().substring(FILES.length())));
                index.getAnnotations("org.eclipse.microprofile.config.inject.ConfigProperty")
                        .forEach(property -> addSetting(property.value("name").asString()));
            }
        }
    }

    private void addQuarkusSettings(InputStream model) throws IOException {
        for (JsonNode setting : new ObjectMapper().readTree(model).findParents("phase")) {
            if (setting.path("phase").asText().equals("RUN_TIME")) {
                variables.add(setting.at("/path/environmentVariable").asText());
            }
        }
    }

    private void addSetting(String name) {
        variables.add(name.toUpperCase(Locale.ROOT).replaceAll("\\W", "_"));
    }
}
