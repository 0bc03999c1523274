package dev.cocomo.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.cocomo.embedded.Loopback;
import dev.cocomo.system.harness.Ports;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kafka.tools.StorageTool;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.TopicPartitionInfo;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/** Apache Kafka as docs/operations.md asks for it: three replicas, SCRAM over TLS, and only the rights listed there. */
final class ThreeBrokers implements Servers {
    private static final String CONTROLLER = "Kafka controller";
    private static final String LEADER = "leader of most partitions";
    private static final String OPERATOR = "operator";
    private static final String SERVICES = "cocomo";
    private static final String SCRAM = "SCRAM-SHA-512";
    private static final int COUNT = 3;

    /** Timeouts and flushing are left as Kafka ships them. */
    private static final String SETTINGS = """
            process.roles=broker,controller
            controller.listener.names=CONTROLLER
            inter.broker.listener.name=SASL_SSL
            listener.security.protocol.map=SASL_SSL:SASL_SSL,CONTROLLER:SASL_SSL
            sasl.enabled.mechanisms=SCRAM-SHA-512
            sasl.mechanism.inter.broker.protocol=SCRAM-SHA-512
            sasl.mechanism.controller.protocol=PLAIN
            listener.name.controller.sasl.enabled.mechanisms=PLAIN
            authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer
            default.replication.factor=3
            min.insync.replicas=2
            auto.create.topics.enable=false
            offsets.topic.num.partitions=3
            log.cleaner.dedupe.buffer.size=16777216
            log.index.size.max.bytes=1048576
            num.network.threads=2
            num.io.threads=4
            background.threads=2
            """;

    private final Path folder;
    private final String password = UUID.randomUUID().toString();
    private final List<String> addresses = addresses();
    private final List<Node> nodes = new ArrayList<>();

    ThreeBrokers(Path folder) {
        this.folder = folder;
        List<String> controllers = addresses();
        String cluster = Uuid.randomUuid().toString();
        try {
            keytool("-genkeypair", "-keyalg", "RSA", "-dname", "CN=broker", "-ext", "san=ip:" + Loopback.HOST);
            keytool("-exportcert", "-rfc", "-file", "brokers.pem");
            for (int id = 0; id < COUNT; id++) {
                Path file =
                        Files.writeString(folder.resolve("broker-" + id + ".properties"), settings(id, controllers));
                format(file, cluster);
                nodes.add(LocalProcess.java(
                        "broker-" + id,
                        folder,
                        "Kafka Server started",
                        Map.of("CLASSPATH", System.getProperty("java.class.path")),
                        "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                        "-Dorg.slf4j.simpleLogger.log.kafka.server.KafkaRaftServer=info",
                        "kafka.Kafka",
                        file.toString()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> addresses() {
        return Stream.generate(() -> Loopback.HOST + ":" + Ports.next())
                .limit(COUNT)
                .toList();
    }

    private void keytool(String... arguments) throws IOException {
        String program =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        List<String> command = new ArrayList<>(List.of(program, "-keystore", "brokers.p12", "-storepass", password));
        command.addAll(List.of(arguments));
        Process keytool = new ProcessBuilder(command).directory(folder.toFile()).start();
        assertThat(keytool.onExit().join().exitValue())
                .as("keytool %s", arguments[0])
                .isZero();
    }

    private String settings(int id, List<String> controllers) {
        String voters = IntStream.range(0, COUNT)
                .mapToObj(n -> n + "@" + controllers.get(n))
                .collect(Collectors.joining(","));
        // The controllers hold the SCRAM accounts, so they cannot use those to find each other.
        String plain = "org.apache.kafka.common.security.plain.PlainLoginModule required "
                + "username=\"%1$s\" password=\"%2$s\" user_%1$s=\"%2$s\";".formatted(OPERATOR, password);
        return SETTINGS
                + String.join(
                        "\n",
                        "node.id=" + id,
                        "log.dirs=" + folder.resolve("broker-" + id),
                        "listeners=SASL_SSL://" + addresses.get(id) + ",CONTROLLER://" + controllers.get(id),
                        "controller.quorum.voters=" + voters,
                        "super.users=User:" + OPERATOR,
                        "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config=" + login(OPERATOR),
                        "listener.name.controller.plain.sasl.jaas.config=" + plain,
                        "ssl.keystore.location=" + folder.resolve("brokers.p12"),
                        "ssl.keystore.password=" + password,
                        "ssl.truststore.type=PEM",
                        "ssl.truststore.location=" + folder.resolve("brokers.pem"));
    }

    private void format(Path settings, String cluster) {
        List<String> arguments = new ArrayList<>(List.of("format", "--cluster-id=" + cluster, "--config=" + settings));
        for (String user : List.of(OPERATOR, SERVICES)) {
            arguments.add("--add-scram=%s=[name=%s,password=%s]".formatted(SCRAM, user, password));
        }
        PrintStream quiet = new PrintStream(OutputStream.nullOutputStream());
        assertThat(StorageTool.execute(arguments.toArray(String[]::new), quiet)).isZero();
    }

    private String login(String user) {
        return "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"%s\" password=\"%s\";"
                .formatted(user, password);
    }

    Map<String, String> clientSettings() {
        return Map.of(
                "bootstrap.servers",
                String.join(",", addresses),
                "security.protocol",
                "SASL_SSL",
                "sasl.mechanism",
                SCRAM,
                "sasl.jaas.config",
                login(SERVICES),
                "ssl.truststore.type",
                "PEM",
                "ssl.truststore.location",
                folder.resolve("brokers.pem").toString());
    }

    @Override
    public List<Node> nodes() {
        return nodes;
    }

    @Override
    public void setUp() {
        List<AclBinding> rights = Stream.concat(
                        Stream.of("CREATE", "DESCRIBE", "READ", "WRITE", "DESCRIBE_CONFIGS")
                                .map(operation -> right(ResourceType.TOPIC, "cocomo.", operation)),
                        Stream.of(right(ResourceType.GROUP, "cocomo-", "READ")))
                .toList();
        ask(admin -> admin.createAcls(rights).all().thenApply(done -> rights).get());
    }

    private static AclBinding right(ResourceType type, String prefix, String operation) {
        return new AclBinding(
                new ResourcePattern(type, prefix, PatternType.PREFIXED),
                new AccessControlEntry(
                        "User:" + SERVICES, "*", AclOperation.valueOf(operation), AclPermissionType.ALLOW));
    }

    @Override
    public List<String> roles() {
        return List.of(CONTROLLER, LEADER);
    }

    @Override
    public Node holderOf(String role) {
        return ask(admin -> nodes.get(
                role.equals(CONTROLLER)
                        ? admin.describeMetadataQuorum().quorumInfo().get().leaderId()
                        : leaderOfMost(partitions(admin))));
    }

    private static int leaderOfMost(List<TopicPartitionInfo> partitions) {
        List<Integer> leaders =
                partitions.stream().map(partition -> partition.leader().id()).toList();
        return Collections.max(leaders, Comparator.comparing(id -> Collections.frequency(leaders, id)));
    }

    @Override
    public void awaitWhole() {
        ask(admin -> assertThat(partitions(admin))
                .isNotEmpty()
                .allMatch(partition -> partition.isr().size() == COUNT));
    }

    private static List<TopicPartitionInfo> partitions(Admin admin) throws Exception {
        Collection<String> names = admin.listTopics().names().get();
        return admin.describeTopics(names).allTopicNames().get().values().stream()
                .flatMap(topic -> topic.partitions().stream())
                .toList();
    }

    private interface Question<T> {
        T put(Admin admin) throws Exception;
    }

    /** Asks until there is an answer, since the broker that is asked may be the one that is away. */
    private <T> T ask(Question<T> question) {
        Map<String, Object> settings = new HashMap<>(clientSettings());
        settings.putAll(Map.of(
                "sasl.jaas.config", login(OPERATOR),
                "request.timeout.ms", 2000,
                "socket.connection.setup.timeout.ms", 2000));
        try (Admin admin = Admin.create(settings)) {
            return await().pollInSameThread()
                    .pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(500))
                    .atMost(Duration.ofMinutes(3))
                    .ignoreExceptions()
                    .until(() -> question.put(admin), Objects::nonNull);
        }
    }
}
