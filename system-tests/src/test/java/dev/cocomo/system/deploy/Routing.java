package dev.cocomo.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.system.cluster.Service;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What any proxy in front of the services must do. */
final class Routing {
    private Routing() {}

    /** The paths that only this service can answer. */
    static List<String> pathsOf(Service service) {
        Packaged packaged = Packaged.of(service);
        Stream<String> addressed = packaged.kitRoutes().stream()
                .filter(path -> path.contains("{service}"))
                .map(path -> path.replace("{service}", service.label()));
        return Stream.concat(packaged.routes().stream(), addressed).toList();
    }

    /** @param proxy gives the module that a path is sent to */
    static void assertEveryRouteIsReached(UnaryOperator<String> proxy) {
        assertThat(Stream.of("/q/openapi", "/q/swagger-ui/").map(proxy))
                .as("the service that describes all four")
                .containsOnly(Service.ESTIMATION.module());
        for (Service service : Service.values()) {
            assertThat(Packaged.of(service).routes()).isNotEmpty();
            assertThat(pathsOf(service))
                    .filteredOn(path -> !proxy.apply(path).equals(service.module()))
                    .as("paths of %s that are sent elsewhere", service.module())
                    .isEmpty();
            assertThat(Packaged.of(service).kitRoutes())
                    .filteredOn(path -> !path.contains("{service}"))
                    .allSatisfy(path -> assertThat(proxy.apply(path)).endsWith("-service"));
        }
    }
}
