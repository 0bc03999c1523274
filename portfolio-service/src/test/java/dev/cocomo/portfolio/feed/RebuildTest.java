package dev.cocomo.portfolio.feed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.kit.Service;
import dev.cocomo.kit.event.KafkaClients;
import dev.cocomo.kit.inbox.Inboxes;
import dev.cocomo.kit.store.Store;
import dev.cocomo.portfolio.InventedProject;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.PortfolioServiceTest;
import dev.cocomo.portfolio.demand.Window;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.settings.Settings;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RebuildTest extends PortfolioServiceTest {
    @Inject
    Inboxes inboxes;

    @Inject
    KafkaClients kafka;

    @Inject
    Store store;

    @Test
    void aNewReplicaOnAnEmptiedDatabaseBuildsTheSameViewFromTheTopics() {
        InventedProject a = project("a").starts("2027-02-03");
        publish(a.maintained(1, 3, 7.7, 0.1), project("b").takes(1e12, 1e18).starts("2027-01-01"));
        views(feed);
        publish(
                a,
                project("b").revision(2).deleted(),
                project("b"),
                project("c").takes(0.3, 0.7));

        store.database(Service.PORTFOLIO).drop();
        Feed replica = new Feed(inboxes, new ChangeStream(), kafka, Clock.systemUTC());

        eventually(() -> assertThat(replica.hasCaughtUp()).isTrue());
        assertThat(views(replica)).isEqualTo(views(feed));
        assertThat(replica.ledger().row(id("a")).orElseThrow().maintenance()).hasSize(3);
        assertThat(replica.ledger().row(id("b"))).isEmpty();
    }

    private static List<Object> views(Feed feed) {
        Portfolio portfolio = new Portfolio(feed.ledger(), Filter.ALL, Settings.DEFAULT, InventedProject.TODAY);
        return List.of(
                portfolio.summary(),
                portfolio.demand(Window.ALL),
                portfolio.listing("id", "").all());
    }
}
