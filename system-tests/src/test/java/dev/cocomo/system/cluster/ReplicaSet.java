package dev.cocomo.system.cluster;

import static org.awaitility.Awaitility.await;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import dev.cocomo.embedded.Loopback;
import dev.cocomo.system.harness.Ports;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.bson.Document;

/** Three members of MongoDB with its own election times, and an account with the rights that docs/operations.md lists. */
final class ReplicaSet implements Servers {
    private static final String NAME = "faults";
    private static final int COUNT = 3;

    private final String password = UUID.randomUUID().toString().replace("-", "");
    private final List<String> hosts = new ArrayList<>();
    private final List<Node> nodes = new ArrayList<>();

    ReplicaSet(String mongod, Path folder) {
        try {
            Path key = Files.writeString(folder.resolve("members.key"), password);
            Files.setPosixFilePermissions(key, PosixFilePermissions.fromString("r--------"));
            for (int n = 0; n < COUNT; n++) {
                int port = Ports.next();
                hosts.add(Loopback.HOST + ":" + port);
                List<String> command = List.of(
                        mongod,
                        "--dbpath=" + Files.createDirectory(folder.resolve("store-" + n)),
                        "--bind_ip=" + Loopback.HOST,
                        "--port=" + port,
                        "--nounixsocket",
                        "--slowms=5000",
                        "--replSet=" + NAME,
                        "--keyFile=" + key,
                        "--oplogSize=500",
                        "--wiredTigerCacheSizeGB=0.25",
                        "--setParameter=diagnosticDataCollectionEnabled=false");
                nodes.add(new LocalProcess("store-" + n, folder, "Waiting for connections", Map.of(), command));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String address() {
        return addressFor("cocomo");
    }

    private String addressFor(String user) {
        return "mongodb://" + user + ":" + password + "@" + String.join(",", hosts) + "/?replicaSet=" + NAME;
    }

    @Override
    public List<Node> nodes() {
        return nodes;
    }

    /** Until there is an account, MongoDB lets a caller on its own machine form the set and make one. */
    @Override
    public void setUp() {
        List<Document> members = IntStream.range(0, COUNT)
                .mapToObj(n -> new Document("_id", n).append("host", hosts.get(n)))
                .toList();
        run(
                direct(hosts.get(0)),
                new Document("replSetInitiate", new Document("_id", NAME).append("members", members)));
        run(direct(primary()), user("operator", List.of("root")));
        List<Document> rights = Stream.of(Service.values())
                .map(service -> new Document("role", "readWrite").append("db", "cocomo_" + service.label()))
                .toList();
        run(addressFor("operator"), user("cocomo", rights));
        awaitWhole();
    }

    private Document user(String name, List<?> roles) {
        return new Document("createUser", name).append("pwd", password).append("roles", roles);
    }

    @Override
    public List<String> roles() {
        return List.of("MongoDB primary");
    }

    @Override
    public Node holderOf(String role) {
        return nodes.get(hosts.indexOf(primary()));
    }

    private String primary() {
        String anonymous = "mongodb://" + String.join(",", hosts) + "/?replicaSet=" + NAME;
        return patiently()
                .until(() -> hello(anonymous), hello -> hello.getBoolean("isWritablePrimary"))
                .getString("me");
    }

    @Override
    public void awaitWhole() {
        for (String host : hosts) {
            patiently()
                    .until(
                            () -> hello(direct(host)),
                            hello -> hello.containsKey("primary")
                                    && (hello.getBoolean("isWritablePrimary") || hello.getBoolean("secondary")));
        }
    }

    private static ConditionFactory patiently() {
        return await().pollInSameThread().atMost(Duration.ofMinutes(3)).ignoreExceptions();
    }

    private static String direct(String host) {
        return "mongodb://" + host + "/?directConnection=true";
    }

    private static Document hello(String address) {
        return run(address, new Document("hello", 1));
    }

    private static Document run(String address, Document command) {
        try (MongoClient client = MongoClients.create(address)) {
            return client.getDatabase("admin").runCommand(command);
        }
    }
}
