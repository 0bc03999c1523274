package dev.cocomo.portfolio.page;

import dev.cocomo.kit.page.CategoryChart;
import dev.cocomo.kit.page.Chart;
import dev.cocomo.portfolio.comparison.Bridge;
import dev.cocomo.portfolio.comparison.PortfolioComparison;
import dev.cocomo.portfolio.settings.Rates;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Two states of the portfolio, and what lies between them. */
public record ComparisonSheet(
        Heading heading, String fromName, String toName, List<String> cautions, PortfolioComparison comparison) {
    public record BridgeLine(String label, Bridge bridge) {}

    /** Each currency, then all of them converted unless that would say the same again. */
    public List<BridgeLine> costLines() {
        List<BridgeLine> lines = new ArrayList<>();
        comparison
                .costByCurrency()
                .forEach((currency, cost) -> lines.add(new BridgeLine("Cost (" + currency + ")", cost)));
        Rates.Conversion conversion = comparison.conversion();
        Bridge converted = comparison.convertedCost();
        if (conversion != null && converted != null && !conversion.rates().isEmpty()) {
            lines.add(new BridgeLine("All costs in " + conversion.currency(), converted));
        }
        return lines;
    }

    public Chart chart() {
        Bridge effort = comparison.effortPm();
        List<Map.Entry<String, Double>> causes = List.of(
                Map.entry("Projects added", effort.added()),
                Map.entry("Projects removed", effort.removed()),
                Map.entry("Recalibration", effort.recalibration()),
                Map.entry("Project changes", effort.projectChanges()));
        return new CategoryChart<>("What changed the effort", "PM", causes, "Cause", Map.Entry::getKey)
                .bars("Change", Map.Entry::getValue)
                .horizontal();
    }

    public Address csv() {
        Address at = heading.at();
        return at.csv("/comparison")
                .without("snapshot")
                .with("from", at.one("from"))
                .with("to", at.one("to"));
    }
}
