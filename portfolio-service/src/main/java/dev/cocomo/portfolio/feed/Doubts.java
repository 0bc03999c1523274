package dev.cocomo.portfolio.feed;

import dev.cocomo.kit.Service;
import dev.cocomo.kit.audit.AuditReport;
import dev.cocomo.kit.audit.Audits;
import dev.cocomo.kit.event.Topics;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;

/** Has the live ledger audited, and says why its figures may be wrong although it has caught up. */
@Startup
@Singleton
public final class Doubts {
    private final Audits audits;
    private final Topics topics;

    Doubts(Feed feed, Audits audits, Topics topics) {
        this.audits = audits;
        this.topics = topics;
        audits.hold(Service.PORTFOLIO, Audits.PROJECTS, feed.revisions()::forEachProject);
        audits.hold(Service.PORTFOLIO, Audits.PLANS, feed.revisions()::forEachPlan);
    }

    public List<AuditReport> audits() {
        return audits.reports();
    }

    public List<String> topicProblems() {
        return topics.problems();
    }

    /** Having read the topics to their end proves nothing while their owners are still filling them, as after a restore. */
    public boolean mayLackRows() {
        return mayLackRows(audits());
    }

    static boolean mayLackRows(List<AuditReport> reports) {
        List<AuditReport> own = reports.stream()
                .filter(report -> report.holder().equals(Service.PORTFOLIO.label()))
                .toList();
        return own.stream().noneMatch(report -> report.subject().equals(Audits.PROJECTS))
                || own.stream().anyMatch(report -> report.heldCount() < report.expectedCount());
    }

    /** A sentence for each copy that is known to differ. */
    public List<String> differences() {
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
