package dev.cocomo.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.fixtures.Samples;
import dev.cocomo.system.cluster.Service;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.ContainerPort;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.IntOrString;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.api.model.batch.v1.CronJob;
import io.fabric8.kubernetes.api.model.networking.v1.HTTPIngressPath;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class ManifestsIT {
    static final List<String> FOLDERS = List.of("base", "overlays/trial", "overlays/existing");
    static final List<String> OVERLAYS = FOLDERS.subList(1, 3);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{apiVersion: apps/v1, kind: Deployment, spec: {template: {spec: {containers: [{imag: x}]}}}}",
                "{apiVersion: apps/v1, kind: Deployment, spec: {replicas: '2'}}",
                "{apiVersion: apps/v9, kind: Deployment}",
                "{apiVersion: v1, kind: ConfigMap, data: {port: 8080}}"
            })
    void parsingIsStrict(String mistake) {
        assertThatThrownBy(() -> Manifests.parse(mistake)).isInstanceOf(AssertionError.class);
    }

    @ParameterizedTest
    @FieldSource("FOLDERS")
    void theIngressReachesEveryRouteAndNamesNoOther(String folder) {
        List<HTTPIngressPath> rules = ingressRules(Manifests.of(folder));

        Routing.assertEveryRouteIsReached(path -> rules.stream()
                .filter(rule -> covers(rule, path))
                .max(Comparator.comparing(rule -> rule.getPath().length()))
                .map(rule -> rule.getBackend().getService().getName())
                .orElse("nowhere"));
        for (HTTPIngressPath rule : rules) {
            assertThat(Routing.pathsOf(service(rule.getBackend().getService().getName())))
                    .as("the routes behind %s", rule.getPath())
                    .anyMatch(path -> covers(rule, path));
        }
    }

    @ParameterizedTest
    @FieldSource("FOLDERS")
    void portsLeadFromTheIngressToWhereEachServiceListens(String folder) throws IOException {
        Manifests manifests = Manifests.of(folder);
        for (HTTPIngressPath rule : ingressRules(manifests)) {
            String name = rule.getBackend().getService().getName();
            var front = manifests
                    .named(io.fabric8.kubernetes.api.model.Service.class, name)
                    .getSpec();
            Container container = manifests.container(name);
            int listening = Integer.parseInt(manifests.settings(container).get("QUARKUS_HTTP_PORT"));

            assertThat(selected(manifests, front.getSelector())).containsExactly(pod(manifests, name));
            assertThat(front.getPorts().get(0).getName())
                    .isEqualTo(rule.getBackend().getService().getPort().getName());
            assertThat(List.of(
                            front.getPorts().get(0).getTargetPort(),
                            container.getStartupProbe().getHttpGet().getPort(),
                            container.getReadinessProbe().getHttpGet().getPort(),
                            container.getLivenessProbe().getHttpGet().getPort()))
                    .allMatch(port -> opens(container, port, listening));
            assertThat(Files.readAllLines(Samples.inRepository("deploy/images/Dockerfile")))
                    .contains("EXPOSE " + listening);
        }
    }

    @ParameterizedTest
    @FieldSource("OVERLAYS")
    void everySettingIsOneThatTheServiceReadsAndNoneThatItNeedsIsMissing(String folder) {
        Manifests manifests = Manifests.of(folder);
        for (Service service : Service.values()) {
            Container container = manifests.container(service.module());

            assertThat(manifests.settings(container).keySet())
                    .contains("KAFKA_BOOTSTRAP_SERVERS", "QUARKUS_OIDC_AUTH_SERVER_URL")
                    .noneMatch(name -> name.matches(".*(SECRET|PASSWORD|JAAS|CONNECTION_STRING).*"))
                    .allMatch(Packaged.of(service).variables()::contains, "is read by " + service.module());
            assertThat(container.getEnv())
                    .allMatch(variable -> variable.getValueFrom().getSecretKeyRef() != null)
                    .map(EnvVar::getName)
                    .contains("QUARKUS_MONGODB_CONNECTION_STRING")
                    .allMatch(Packaged.of(service).variables()::contains, "is read by " + service.module());
        }
    }

    @ParameterizedTest
    @FieldSource("FOLDERS")
    void eachServiceIsReplicatedAndConfined(String folder) {
        Manifests manifests = Manifests.of(folder);
        for (Service service : Service.values()) {
            String name = service.module();
            Container container = manifests.container(name);
            var scaling = manifests.named(HorizontalPodAutoscaler.class, name).getSpec();
            var budget = manifests.named(PodDisruptionBudget.class, name).getSpec();

            assertThat(container.getImage()).isEqualTo("cocomo/" + name + ":" + System.getProperty("cocomo.version"));
            assertThat(container.getSecurityContext().getReadOnlyRootFilesystem())
                    .isTrue();
            assertThat(scaling.getScaleTargetRef().getName()).isEqualTo(name);
            assertThat(scaling.getMinReplicas()).isEqualTo(2);
            assertThat(selected(manifests, budget.getSelector().getMatchLabels()))
                    .containsExactly(pod(manifests, name));
        }
        assertThat(pods(manifests)).allSatisfy(pod -> {
            Container container = pod.getSpec().getContainers().get(0);
            assertThat(pod.getSpec().getSecurityContext().getRunAsNonRoot()).isTrue();
            assertThat(container.getResources().getRequests()).containsKeys("cpu", "memory");
            assertThat(container.getResources().getLimits()).containsKey("memory");
        });
    }

    @ParameterizedTest
    @FieldSource("OVERLAYS")
    void networkPoliciesCoverEveryPodAndLetTheServicesReachTheirBroker(String folder) {
        Manifests manifests = Manifests.of(folder);
        String broker =
                manifests.settings(manifests.container("estimation-service")).get("KAFKA_BOOTSTRAP_SERVERS");

        assertThat(manifests.all(NetworkPolicy.class))
                .allSatisfy(policy -> assertThat(governed(manifests, policy)).isNotEmpty());
        assertThat(governed(manifests, manifests.named(NetworkPolicy.class, "cocomo-default")))
                .isEqualTo(pods(manifests));
        assertThat(manifests
                        .named(NetworkPolicy.class, "cocomo-services")
                        .getSpec()
                        .getEgress())
                .flatMap(rule -> rule.getPorts())
                .anyMatch(port -> broker.endsWith(":" + port.getPort().getIntVal()));
    }

    @Test
    void theTrialPointsTheServicesAtItsOwnBroker() {
        Manifests trial = Manifests.of("overlays/trial");
        var kafka = trial.named(io.fabric8.kubernetes.api.model.Service.class, "kafka")
                .getSpec();
        String address = "kafka:" + kafka.getPorts().get(0).getPort();

        assertThat(trial.settings(trial.container("portfolio-service")))
                .containsEntry("KAFKA_BOOTSTRAP_SERVERS", address);
        assertThat(selected(trial, kafka.getSelector()))
                .flatMap(pod -> pod.getSpec().getContainers().get(0).getEnv())
                .contains(new EnvVar("KAFKA_ADVERTISED_LISTENERS", "PLAINTEXT://" + address, null));
    }

    private static List<HTTPIngressPath> ingressRules(Manifests manifests) {
        return manifests
                .named(Ingress.class, "cocomo")
                .getSpec()
                .getRules()
                .get(0)
                .getHttp()
                .getPaths();
    }

    /** A Prefix rule matches whole segments. */
    private static boolean covers(HTTPIngressPath rule, String path) {
        return rule.getPathType().equals("Prefix")
                && (path + "/").startsWith(rule.getPath().replaceFirst("/?$", "/"));
    }

    private static boolean opens(Container container, IntOrString port, int number) {
        return container.getPorts().stream()
                .filter(open -> open.getName().equals(port.getStrVal()))
                .map(ContainerPort::getContainerPort)
                .anyMatch(open -> open == number);
    }

    private static Service service(String module) {
        return Stream.of(Service.values())
                .filter(each -> each.module().equals(module))
                .findFirst()
                .orElseThrow();
    }

    private static PodTemplateSpec pod(Manifests manifests, String deployment) {
        return manifests.named(Deployment.class, deployment).getSpec().getTemplate();
    }

    private static List<PodTemplateSpec> pods(Manifests manifests) {
        return Stream.of(
                        manifests.all(Deployment.class).stream()
                                .map(each -> each.getSpec().getTemplate()),
                        manifests.all(StatefulSet.class).stream()
                                .map(each -> each.getSpec().getTemplate()),
                        manifests.all(CronJob.class).stream()
                                .map(each -> each.getSpec()
                                        .getJobTemplate()
                                        .getSpec()
                                        .getTemplate()))
                .flatMap(templates -> templates)
                .toList();
    }

    private static List<PodTemplateSpec> governed(Manifests manifests, NetworkPolicy policy) {
        return selected(manifests, policy.getSpec().getPodSelector().getMatchLabels());
    }

    private static List<PodTemplateSpec> selected(Manifests manifests, Map<String, String> labels) {
        return pods(manifests).stream()
                .filter(pod -> pod.getMetadata().getLabels().entrySet().containsAll(labels.entrySet()))
                .toList();
    }
}
