package dev.cocomo.portfolio.page;

import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.feed.Doubts;
import dev.cocomo.portfolio.snapshot.Portfolios;
import dev.cocomo.portfolio.snapshot.Snapshots;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.UriInfo;

/** Makes the heading of the page that is being asked for. */
@Singleton
final class Headings {
    private final Snapshots snapshots;
    private final Doubts doubts;
    private final UriInfo uri;

    Headings(Snapshots snapshots, Doubts doubts, UriInfo uri) {
        this.snapshots = snapshots;
        this.doubts = doubts;
        this.uri = uri;
    }

    Heading of(Portfolio portfolio, String snapshot) {
        return Heading.of(
                Address.of(uri),
                portfolio,
                snapshot.equals(Portfolios.NOW) ? null : snapshots.get(snapshot),
                doubts.warnings());
    }
}
