package dev.cocomo.portfolio.scenario;

import dev.cocomo.model.input.Checks;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.demand.Window;
import java.util.List;

/** Saved scenarios beside the portfolio as it is, all at one moment. */
public record ScenarioComparison(Scenario.Outlook baseline, List<ComparedScenario> scenarios) {
    public static final int MOST = 6;

    /** @param changeCount those counted: not applied already, still possible, and to the selected projects */
    public record ComparedScenario(String id, String name, int changeCount, Scenario.Outlook outlook) {}

    public static ScenarioComparison of(SavedScenarios saved, List<String> ids, Portfolio portfolio, Window window) {
        new Checks().count("saved", ids.size(), MOST).done();
        List<ScenarioReport> reports = ids.stream().distinct().map(saved::get).toList();
        // Whatever is not yet added up is added up before changes are made to wait.
        Scenario.NONE.outlookOf(portfolio, window);
        return portfolio
                .ledger()
                .atOnce(() -> new ScenarioComparison(
                        Scenario.NONE.outlookOf(portfolio, window),
                        reports.stream()
                                .map(report -> compared(report, portfolio, window))
                                .toList()));
    }

    private static ComparedScenario compared(ScenarioReport report, Portfolio portfolio, Window window) {
        Scenario scenario = report.stillSupposed().possibleIn(portfolio);
        return new ComparedScenario(
                report.id(), report.name(), scenario.projectIds().size(), scenario.outlookOf(portfolio, window));
    }
}
