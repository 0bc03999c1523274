package dev.cocomo.portfolio.mart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hamcrest.Matchers.equalTo;

import dev.cocomo.portfolio.InventedProject;
import dev.cocomo.portfolio.PortfolioServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.core.Vertx;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyStore;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.microprofile.config.ConfigProvider;
import org.hibernate.reactive.mutiny.Mutiny;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MartTest extends PortfolioServiceTest {
    @Inject
    Vertx vertx;

    private EmbeddedPostgres postgres;

    @Test
    void catchesUpWhenItsDatabaseAppearsAndAgainAfterAnOutage() throws Exception {
        InventedProject a = project("a").starts("2150-01-01").in("CHF").set("/project/name", "O'Neil\0");
        publish(a, a.maintained(1, 1, 24, 1200), project("b"));
        publish(IntStream.range(0, 1200)
                .mapToObj(n -> new InventedProject(id("many" + n)))
                .toArray());
        String snapshot = takeSnapshot("Budget");
        eventually(() -> assertThat(problem()).contains("refused"));

        int port = URI.create(ConfigProvider.getConfig().getValue(MartSettings.URL, String.class))
                .getPort();
        try (EmbeddedPostgres started = EmbeddedPostgres.builder()
                .setPort(port)
                .setPGStartupWait(Duration.ofMinutes(1))
                .start()) {
            postgres = started;
            requireThePasswordOfTheMart();
            execute("create role mart superuser login password 'secret'");
            eventually(() -> assertThat(problem()).isNull());
            eventually(() -> assertThat(query("select format_version from portfolio_mart"))
                    .containsExactly("1"));

            assertThat(myProjects())
                    .containsExactly("O'Neil\uFFFD 100 1001200 2150-10-31", "Project " + id("b") + " 100 1000000 null");
            assertThat(query("select count(*) from portfolio_project"))
                    .containsExactly("" + feed.ledger().size());
            assertThat(
                            query(
                                    "select count(*), round(sum(development_staff)), sum(maintenance_staff), round(sum(cost)) from portfolio_demand where currency = 'CHF'"))
                    .containsExactly("22 100 24 1001200");
            assertThat(query(
                            "select name, cost from portfolio_snapshot join portfolio_snapshot_cost on snapshot_id = id where currency = 'CHF' and id = '"
                                    + snapshot + "'"))
                    .containsExactly("Budget 1000000");

            execute("alter role mart nologin");
            query("select pg_terminate_backend(pid) from pg_stat_activity where usename = 'mart'");
            publish(project("a").revision(2).deleted(), project("b").revision(2).takes(5, 50));
            mine().get("/portfolio").then().body("effortPm", equalTo(5.0));
            api().delete("/portfolio/snapshots/" + snapshot).then().statusCode(204);
            eventually(() -> assertThat(problem()).contains("not permitted to log in"));

            // As an earlier release counted them, at the same revisions.
            execute("update portfolio_project set forecast_effort_pm = 7 where id = '" + id("many1") + "'");
            execute("update portfolio_project set forecast_cost = 7 where id = '" + id("many2") + "'");
            execute("alter role mart login");
            eventually(() -> assertThat(myProjects()).containsExactly("Project " + id("b") + " 5 50 null"));
            eventually(
                    () -> assertThat(query("select id from portfolio_snapshot")).doesNotContain(snapshot));
            assertThat(query("select distinct forecast_effort_pm, forecast_cost from portfolio_project where id like '"
                            + id("many%") + "'"))
                    .containsExactly("100 1000000");
            assertThat(query("select month from portfolio_demand where currency = 'CHF'"))
                    .isEmpty();

            publish(project("b").revision(3).takes(6, 60));
            eventually(() -> assertThat(myProjects()).containsExactly("Project " + id("b") + " 6 60 null"));

            trustsOnlyTheAuthorityThatItIsGiven(port);
        }
    }

    /** Part of the one test, because starting PostgreSQL is slow. */
    private void trustsOnlyTheAuthorityThatItIsGiven(int port) throws Exception {
        Path data = Path.of(query("show data_directory").get(0));
        Path authority = selfSigned(data, "server");
        execute("alter system set ssl = on");
        query("select pg_reload_conf()");
        String url = "postgresql://mart:secret@127.0.0.1:" + port + "/postgres?sslmode=verify-full&sslrootcert=";

        eventually(() -> assertThatCode(() -> connect(url + authority)).doesNotThrowAnyException());
        Path stranger = selfSigned(data, "stranger");
        assertThatThrownBy(() -> connect(url + stranger)).hasMessageContaining("SSL handshake failed");
        assertThatThrownBy(() -> connect(url + "absent.pem")).hasMessageContaining("cannot read absent.pem");
    }

    private void connect(String url) {
        try (Mutiny.SessionFactory sessions = MartConnection.open(url, vertx)) {
            sessions.withStatelessSession(
                            session -> session.createNativeQuery("select 1").getSingleResult())
                    .await()
                    .atMost(Duration.ofSeconds(20));
        }
    }

    /** Writes NAME.key and NAME.crt, and returns the certificate. */
    private static Path selfSigned(Path folder, String name) throws Exception {
        Path file = folder.resolve(name + ".p12");
        List<String> command = new ArrayList<>(
                List.of(System.getProperty("java.home") + "/bin/keytool", "-keystore", file.toString()));
        command.addAll(List.of(
                ("-genkeypair -keyalg RSA -alias key -storepass invented -ext san=ip:127.0.0.1 -dname CN=" + name)
                        .split(" ")));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        KeyStore keys = KeyStore.getInstance(file.toFile(), "invented".toCharArray());
        Path key = pem(
                folder.resolve(name + ".key"),
                "PRIVATE KEY",
                keys.getKey("key", "invented".toCharArray()).getEncoded());
        Files.setPosixFilePermissions(key, PosixFilePermissions.fromString("rw-------"));
        return pem(
                folder.resolve(name + ".crt"),
                "CERTIFICATE",
                keys.getCertificate("key").getEncoded());
    }

    private static Path pem(Path file, String kind, byte[] content) throws IOException {
        return Files.writeString(
                file,
                "-----BEGIN %s-----\n%s\n-----END %1$s-----\n"
                        .formatted(kind, Base64.getMimeEncoder().encodeToString(content)));
    }

    private void requireThePasswordOfTheMart() throws SQLException {
        execute("copy (values ('host all mart all scram-sha-256'), ('host all postgres all trust')) to '"
                + query("show hba_file").get(0) + "'");
        query("select pg_reload_conf()");
    }

    private static String problem() {
        return api().get("/portfolio/status").path("mart.problem");
    }

    private List<String> myProjects() throws SQLException {
        return query("select p.name, effort_pm, ownership_cost, finish_date from portfolio_project p"
                + " join portfolio_project_tag on project_id = id where value = '" + run + "' order by id");
    }

    private void execute(String sql) throws SQLException {
        try (Connection connection = postgres.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** Each line's cells, with spaces between them. */
    private List<String> query(String sql) throws SQLException {
        try (Connection connection = postgres.getPostgresDatabase().getConnection();
                ResultSet result = connection.createStatement().executeQuery(sql)) {
            List<String> lines = new ArrayList<>();
            while (result.next()) {
                List<String> cells = new ArrayList<>();
                for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                    cells.add(result.getString(column));
                }
                lines.add(String.join(" ", cells));
            }
            return lines;
        }
    }
}
