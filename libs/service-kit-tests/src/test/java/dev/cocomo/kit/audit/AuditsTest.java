package dev.cocomo.kit.audit;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.cocomo.events.AuditFinding;
import dev.cocomo.events.AuditTally;
import dev.cocomo.events.Event;
import dev.cocomo.events.Topic;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.audit.AuditReport.AuditResult;
import dev.cocomo.kit.health.StartupGate;
import dev.cocomo.kit.inbox.Inboxes;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Write;
import dev.cocomo.testkit.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** An owner and a holder in one process, which speak only through the broker. */
@QuarkusTest
class AuditsTest extends ServiceTest {
    record Item(long revision) {}

    private static final String SUBJECT = "items";

    @Inject
    Store store;

    @Inject
    Inboxes inboxes;

    @Inject
    Audits audits;

    @Inject
    StartupGate gate;

    private final Map<String, Long> view = new ConcurrentHashMap<>();
    private final AtomicBoolean deaf = new AtomicBoolean();

    @Test
    void findsAndMendsWhatWasNeverSentAndWhatWasLostAndReportsWhatIsNotRead() {
        Documents<Item> items = store.openPublished(
                Service.ESTIMATION,
                SUBJECT,
                Item.class,
                stored -> List.of(new Event(Topic.PROJECTS, stored.id(), "test.item", stored.value())));
        inboxes.follow(
                Service.PORTFOLIO,
                SUBJECT,
                batch -> batch.stream()
                        .filter(received -> received.is("test.item") && !deaf.get())
                        .forEach(received -> view.merge(
                                received.event().getSubject(),
                                received.body(Item.class).revision(),
                                Math::max)),
                Topic.PROJECTS);
        audits.own(Service.ESTIMATION, SUBJECT, items);
        audits.hold(Service.PORTFOLIO, SUBJECT, each -> view.forEach(each::accept));
        items.writeAll(IntStream.range(0, 50)
                .mapToObj(n -> Write.create("item-" + n, new Item(1)))
                .toList());
        await(AuditResult.AGREES, 50, 50);

        // Stored without a mark, as by a restore that marked only some; lost, as to a topic's retention; and out of
        // date.
        Documents<Item> unmarked = store.open(Service.ESTIMATION, SUBJECT, Item.class);
        unmarked.write(Write.create("never-sent", new Item(1)));
        view.remove("item-1");
        unmarked.write(new Write<>("item-2", 1, new Item(2)));
        eventually(() -> assertThat(view).containsKeys("never-sent", "item-1").containsEntry("item-2", 2L));
        await(AuditResult.AGREES, 51, 51);

        // As on a partition that nobody reads, where sending again does not help.
        deaf.set(true);
        items.write(Write.create("unread", new Item(1)));
        await(AuditResult.DIFFERS, 52, 51);
        eventually(() -> assertThat(given().get("/q/metrics").asString())
                .contains("cocomo_audit_differences{copy=\"items/portfolio\"} 1.0"));
        assertThat(kafka().read("cocomo.projects", "unread")).hasSizeLessThan(5);
    }

    @Test
    void anOwnerThatIsNotYetReadySaysHowManyItHasStored() {
        AtomicBoolean sent = new AtomicBoolean();
        gate.waitFor("a long backlog", sent::get);
        try {
            Documents<Item> restored = store.open(Service.ESTIMATION, "restored", Item.class);
            restored.writeAll(List.of(Write.create("a", new Item(1)), Write.create("b", new Item(1))));
            audits.own(Service.ESTIMATION, "restored", restored);

            eventually(() -> assertThat(audits.storedCount("restored")).contains(2L));
        } finally {
            sent.set(true);
        }
    }

    @Test
    void onlyTheFirstTallyOnATopicIsTakenAtTheStart() {
        Documents<Item> none = store.open(Service.ESTIMATION, "none", Item.class);
        Original original = new Original(SUBJECT, Service.ESTIMATION, none, Duration.ofHours(1), Clock.systemUTC());

        assertThat(original.tallyIfDue(new AuditTally(SUBJECT, Instant.EPOCH, Instant.EPOCH, 0, List.of())))
                .isEmpty();
        assertThat(original.tallyIfDue(null)).isPresent();
        assertThat(original.tallyIfDue(null)).isEmpty();
    }

    @Test
    void aGroupThatEitherSideIsChangingIsNotCalledDifferent() {
        Copy copy = new Copy(SUBJECT, Service.PORTFOLIO, each -> view.forEach(each::accept));
        view.put("a", 1L);

        assertThat(compare(copy, 0, 2)).as("seen once").isEqualTo(AuditResult.UNSETTLED);
        assertThat(compare(copy, 1, 9)).as("the owner has moved").isEqualTo(AuditResult.UNSETTLED);
        view.put("a", 5L);
        assertThat(compare(copy, 2, 9)).as("the holder has moved").isEqualTo(AuditResult.UNSETTLED);
        assertThat(compare(copy, 3, 9)).isEqualTo(AuditResult.DIFFERS);
        view.put("a", 9L);
        assertThat(compare(copy, 4, 9)).isEqualTo(AuditResult.AGREES);
    }

    @Test
    void aTallyThatAnnouncesALongerPauseIsStillCompared() {
        Copy copy = new Copy(SUBJECT, Service.PORTFOLIO, each -> each.accept("a", 1));

        assertThat(compare(copy, 0, 2, 60)).isEqualTo(AuditResult.UNSETTLED);
        assertThat(compare(copy, 1, 2, 600)).isEqualTo(AuditResult.DIFFERS);
    }

    private static AuditResult compare(Copy copy, int minute, long revision) {
        return compare(copy, minute, revision, 60);
    }

    private static AuditResult compare(Copy copy, int minute, long revision, int pauseSeconds) {
        Instant now = Instant.EPOCH.plusSeconds(60L * minute);
        var tally = new AuditTally(
                SUBJECT,
                now,
                now.plusSeconds(pauseSeconds),
                1,
                Digests.of(each -> each.accept("a", revision)).byGroup());
        AuditFinding finding =
                copy.compare(tally, Clock.fixed(now, ZoneOffset.UTC)).orElseThrow();
        assertThat(AuditReport.of(finding, now.plusSeconds(10L * pauseSeconds)).result())
                .isIn(AuditResult.OVERDUE, AuditResult.DIFFERS);
        return AuditReport.of(finding, now).result();
    }

    private void await(AuditResult result, long expected, long held) {
        eventually(() -> assertThat(audits.reports())
                .extracting(AuditReport::result, AuditReport::expectedCount, AuditReport::heldCount)
                .containsExactly(tuple(result, expected, held)));
    }
}
