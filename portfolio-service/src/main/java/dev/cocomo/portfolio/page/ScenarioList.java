package dev.cocomo.portfolio.page;

import dev.cocomo.portfolio.scenario.ScenarioComparison;
import dev.cocomo.portfolio.scenario.ScenarioReport.ScenarioHeader;
import java.util.List;

/** The saved scenarios, and those that the address names side by side. */
public record ScenarioList(Heading heading, List<ScenarioHeader> scenarios, ScenarioComparison comparison) {
    public ScenarioFigures figures() {
        return new ScenarioFigures(
                heading,
                comparison.baseline(),
                comparison.scenarios().stream()
                        .map(each -> new ScenarioFigures.Column(each.name(), each.outlook()))
                        .toList());
    }

    public boolean isCompared(String id) {
        return heading.at().all("compare").contains(id);
    }

    public boolean isFull() {
        return comparison.scenarios().size() >= ScenarioComparison.MOST;
    }

    public Address opening(String id) {
        return heading.at().to("/portfolio/scenario").plus("saved", id);
    }
}
