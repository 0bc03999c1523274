package dev.cocomo.portfolio.mart;

import dev.cocomo.portfolio.ledger.Row;
import dev.cocomo.portfolio.snapshot.Snapshot;
import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hibernate.reactive.mutiny.Mutiny;

/** The mart's tables. Each method is one transaction, so readers never see a part of it. */
final class MartDatabase implements AutoCloseable {
    private static final int FORMAT_VERSION = 1;
    private static final int INSERTS_A_BATCH = 500;
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** Says which state of a project a line holds, and how it was counted: release 0.1.0 had other forecast figures. */
    record Stamp(long revision, long maintenanceRevision, double forecastEffortPm, double forecastCost) {
        static Stamp of(Row row) {
            return new Stamp(row.revision(), row.maintenanceRevision(), row.forecastEffortPm(), row.forecastCost());
        }
    }

    private final Mutiny.SessionFactory sessions;

    MartDatabase(Mutiny.SessionFactory sessions) {
        this.sessions = sessions;
    }

    /** PostgreSQL's text cannot hold the character 0. */
    static String text(String words) {
        return words.replace('\0', '\uFFFD');
    }

    void createTables() {
        inOrder(session -> Stream.of(tables().split(";"))
                .filter(sql -> !sql.isBlank())
                .<Supplier<Uni<?>>>map(
                        sql -> () -> session.createNativeQuery(sql).executeUpdate())
                .toList());
    }

    Map<String, Stamp> projects() {
        List<Object[]> lines = await(session -> session.createSelectionQuery(
                        "select id, revision, maintenanceRevision, forecastEffortPm, forecastCost from MartProject",
                        Object[].class)
                .getResultList());
        Map<String, Stamp> stamps = new HashMap<>();
        lines.forEach(line -> stamps.put(
                (String) line[0], new Stamp((Long) line[1], (Long) line[2], (Double) line[3], (Double) line[4])));
        return stamps;
    }

    /** Removes these projects, and puts in the rows of those that still exist. */
    void replaceProjects(List<String> ids, List<Row> rows) {
        List<MartTag> tags = new ArrayList<>();
        rows.forEach(row -> row.labels().tags().forEach((name, value) -> tags.add(new MartTag(row.id(), name, value))));
        inOrder(session -> List.of(
                () -> session.createMutationQuery("delete from MartProject where id in :ids")
                        .setParameter("ids", ids)
                        .executeUpdate(),
                () -> insert(session, rows.stream().map(MartProject::new).toList()),
                () -> insert(session, tags)));
    }

    void replaceDemand(List<MartDemand> months) {
        inOrder(session -> List.of(
                () -> session.createMutationQuery("delete from MartDemand").executeUpdate(),
                () -> insert(session, months)));
    }

    void replaceSnapshots(List<Snapshot> snapshots) {
        List<MartSnapshotCost> costs = snapshots.stream()
                .flatMap(snapshot -> snapshot.summary().costByCurrency().keySet().stream()
                        .map(currency -> new MartSnapshotCost(snapshot, currency)))
                .toList();
        inOrder(session -> List.of(
                () -> session.createMutationQuery("delete from MartSnapshot").executeUpdate(),
                () -> insert(session, snapshots.stream().map(MartSnapshot::new).toList()),
                () -> insert(session, costs)));
    }

    void markRefreshed() {
        await(session -> session.createNativeQuery("insert into portfolio_mart values (" + FORMAT_VERSION
                        + ", now()) on conflict (format_version) do update set refreshed_at = now()")
                .executeUpdate());
    }

    @Override
    public void close() {
        sessions.close();
    }

    private static Uni<Void> insert(Mutiny.StatelessSession session, List<?> entities) {
        return entities.isEmpty()
                ? Uni.createFrom().voidItem()
                : session.insertAll(INSERTS_A_BATCH, entities.toArray());
    }

    private void inOrder(Function<Mutiny.StatelessSession, List<Supplier<Uni<?>>>> statements) {
        await(session -> {
            Uni<Void> all = Uni.createFrom().voidItem();
            for (Supplier<Uni<?>> statement : statements.apply(session)) {
                all = all.call(statement);
            }
            return all;
        });
    }

    private <T> T await(Function<Mutiny.StatelessSession, Uni<T>> work) {
        return sessions.withStatelessTransaction(work).await().atMost(PATIENCE);
    }

    private static String tables() {
        try (InputStream sql = Objects.requireNonNull(MartDatabase.class.getResourceAsStream("tables.sql"))) {
            return new String(sql.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
