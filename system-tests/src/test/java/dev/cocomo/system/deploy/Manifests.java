package dev.cocomo.system.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.cocomo.fixtures.Prerequisites;
import dev.cocomo.fixtures.Samples;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.KubernetesResource;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What one Kustomize folder renders to, as objects of the Kubernetes model. */
public record Manifests(List<HasMetadata> objects) {
    private static final Map<String, Manifests> RENDERED = new ConcurrentHashMap<>();
    private static final ObjectMapper YAML = new YAMLMapper().enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

    /** @param folder below {@code deploy/kubernetes} */
    public static Manifests of(String folder) {
        return RENDERED.computeIfAbsent(folder, unused -> {
            try {
                return parse(render(Samples.inRepository("deploy/kubernetes/" + folder)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static String render(Path folder) throws IOException {
        // Some builds of kubectl ask the current cluster for its version first. With a context that is missing, none
        // can.
        Path noCluster = Files.createTempFile(Files.createDirectories(Path.of("target")), "kubeconfig", "");
        Files.writeString(noCluster, "{apiVersion: v1, kind: Config, current-context: none}");
        ProcessBuilder command = new ProcessBuilder("kubectl", "kustomize", folder.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("KUBECONFIG", noCluster.toAbsolutePath().toString());
        Process kubectl;
        try {
            kubectl = command.start();
        } catch (IOException e) {
            Prerequisites.require(false, "kubectl is not on the PATH, so the manifests cannot be rendered");
            throw e;
        }
        String yaml = new String(kubectl.getInputStream().readAllBytes(), UTF_8);
        assertThat(kubectl.onExit().join().exitValue())
                .as("kubectl kustomize %s", folder)
                .isZero();
        return yaml;
    }

    /** Refuses a kind, a version or a field that the model does not have, and a value of the wrong shape. */
    static Manifests parse(String yaml) throws IOException {
        KubernetesSerialization model = new KubernetesSerialization();
        List<HasMetadata> objects = new ArrayList<>();
        for (JsonNode document :
                YAML.readerFor(JsonNode.class).<JsonNode>readValues(yaml).readAll()) {
            String name = document.path("kind").asText() + " "
                    + document.at("/metadata/name").asText();
            HasMetadata object = (HasMetadata) model.unmarshal(document.toString(), KubernetesResource.class);
            assertThat(object).as("the kind and version of %s", name).isNotInstanceOf(GenericKubernetesResource.class);
            // The model keeps what it does not know, so write back only what it does and see whether all is still
            // there.
            assertThat(KnownFields.of(object))
                    .as("the known fields of %s", name)
                    .isEqualTo(document);
            objects.add(object);
        }
        return new Manifests(objects);
    }

    public <T extends HasMetadata> List<T> all(Class<T> kind) {
        return objects.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public <T extends HasMetadata> T named(Class<T> kind, String name) {
        return all(kind).stream()
                .filter(object -> object.getMetadata().getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no " + kind.getSimpleName() + " " + name));
    }

    /** The variables that a container gets from ConfigMaps. */
    public Map<String, String> settings(Container container) {
        Map<String, String> settings = new HashMap<>();
        container
                .getEnvFrom()
                .forEach(source -> settings.putAll(
                        named(ConfigMap.class, source.getConfigMapRef().getName())
                                .getData()));
        return settings;
    }

    /** The one container of a Deployment. */
    public Container container(String deployment) {
        return named(Deployment.class, deployment)
                .getSpec()
                .getTemplate()
                .getSpec()
                .getContainers()
                .get(0);
    }
}
