package dev.cocomo.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.fixtures.Samples;
import dev.cocomo.system.cluster.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.yaml.snakeyaml.Yaml;

class ComposeIT {
    private static final Path FOLDER = Samples.inRepository("deploy/compose");

    @Test
    void theGatewayReachesEveryRoute() throws IOException {
        List<MatchResult> rules = Pattern.compile("~(\\S+) (\\S+);")
                .matcher(read("gateway.conf"))
                .results()
                .toList();

        Routing.assertEveryRouteIsReached(path -> rules.stream()
                .filter(rule -> Pattern.compile(rule.group(1)).matcher(path).find())
                .map(rule -> rule.group(2))
                .findFirst()
                .orElse("nowhere"));
    }

    @ParameterizedTest
    @EnumSource
    void eachServiceIsBuiltFromItsPackageAndGivenSettingsThatItReads(Service service) throws IOException {
        Map<String, Map<String, Map<String, Object>>> compose = new Yaml().load(read("compose.yaml"));
        Map<String, Object> container = compose.get("services").get(service.module());
        Map<?, ?> build = (Map<?, ?>) container.get("build");
        Map<?, ?> settings = (Map<?, ?>) container.get("environment");
        Path context = FOLDER.resolve((String) build.get("context")).normalize();

        assertThat(container)
                .containsEntry("image", "cocomo/" + service.module() + ":" + System.getProperty("cocomo.version"));
        assertThat(context).isEqualTo(service.application());
        assertThat(Files.readAllLines(context.resolve((String) build.get("dockerfile"))))
                .filteredOn(line -> line.startsWith("COPY "))
                .isNotEmpty()
                .allSatisfy(
                        line -> assertThat(context.resolve(line.split(" ")[1])).exists());
        assertThat(settings.keySet()).allMatch(Packaged.of(service).variables()::contains, "is read by the service");
        assertThat(read("gateway.conf")).contains("$cocomo_service:" + settings.get("QUARKUS_HTTP_PORT") + ";");
    }

    /** Keycloak would take a placeholder that has no variable for the password itself. */
    @Test
    void keycloakIsGivenEveryVariableOfTheRealm() throws IOException {
        Map<String, Map<String, Map<String, Map<String, String>>>> compose = new Yaml().load(read("compose.yaml"));

        assertThat(Pattern.compile("\\$\\{(\\w+)}")
                        .matcher(read("../keycloak/cocomo-realm.json"))
                        .results())
                .extracting(placeholder -> placeholder.group(1))
                .contains("ADMIN_PASSWORD")
                .isSubsetOf(compose.get("services")
                        .get("keycloak")
                        .get("environment")
                        .keySet());
    }

    private static String read(String name) throws IOException {
        return Files.readString(FOLDER.resolve(name));
    }
}
