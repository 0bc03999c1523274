package dev.cocomo.portfolio.feed;

import dev.cocomo.kit.Service;
import dev.cocomo.kit.audit.AuditReport;
import dev.cocomo.kit.audit.Audits;
import dev.cocomo.kit.event.Topics;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Has the live ledger audited, and says why its figures may be wrong although it has caught up. */
@Startup
@Singleton
public final class Doubts {
    private final Revisions revisions;
    private final Audits audits;
    private final Topics topics;

    Doubts(Feed feed, Audits audits, Topics topics) {
        this.revisions = feed.revisions();
        this.audits = audits;
        this.topics = topics;
        audits.hold(Service.PORTFOLIO, Audits.PROJECTS, revisions::forEachProject);
        audits.hold(Service.PORTFOLIO, Audits.PLANS, revisions::forEachPlan);
    }

    public List<AuditReport> audits() {
        return audits.reports();
    }

    public List<String> topicProblems() {
        return topics.problems();
    }

    /** Having read the topics to their end proves nothing while their owners are still filling them, as after a restore. */
    public boolean mayLackRows() {
        return !gaps().isEmpty();
    }

    /** A sentence for each reason to doubt the live figures. */
    public List<String> warnings() {
        List<String> gaps = gaps();
        return gaps.isEmpty() ? differences() : gaps;
    }

    /** The same as one text, if there is any. */
    public Optional<String> warning() {
        return warnings().stream().reduce((first, second) -> first + " " + second);
    }

    /** Goes by the present counts and not by the last comparison, so that it holds from the first row to the last. */
    private List<String> gaps() {
        return Stream.concat(
                        gap(Service.ESTIMATION, Audits.PROJECTS, revisions.projectCount(), "projects").stream(),
                        gap(Service.MAINTENANCE, Audits.PLANS, revisions.planCount(), "maintenance plans").stream())
                .toList();
    }

    private Optional<String> gap(Service owner, String subject, int held, String name) {
        if (audits.storedCount(subject).isEmpty() && !audits.isOwnedHere(subject)) {
            return Optional.of("The %s service has not yet said how many %s there are, so some may be missing."
                    .formatted(owner.label(), name));
        }
        return audits.storedCount(subject)
                .filter(stored -> stored > held)
                .map(stored -> String.format(
                        Locale.ROOT,
                        "Only %,d of the %,d stored %s have reached the portfolio, counting deleted ones.",
                        held,
                        stored,
                        name));
    }

    private List<String> differences() {
        return audits().stream()
                .filter(report -> report.result() == AuditReport.AuditResult.DIFFERS)
                .map(report -> report.heldCount() == report.expectedCount()
                        ? String.format(
                                Locale.ROOT,
                                "The %s service has other revisions of some %s than are stored.",
                                report.holder(),
                                report.subject())
                        : String.format(
                                Locale.ROOT,
                                "The %s service knows of %,d %s, but %,d are stored, counting deleted ones.",
                                report.holder(),
                                report.heldCount(),
                                report.subject(),
                                report.expectedCount()))
                .toList();
    }
}
