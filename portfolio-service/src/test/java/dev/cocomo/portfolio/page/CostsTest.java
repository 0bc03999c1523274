package dev.cocomo.portfolio.page;

import static dev.cocomo.portfolio.InventedProject.portfolioOf;
import static dev.cocomo.portfolio.InventedProject.under;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.portfolio.InventedProject;
import dev.cocomo.portfolio.Portfolio;
import java.util.List;
import org.junit.jupiter.api.Test;

class CostsTest {
    @Test
    void groupsAreConvertedOnlyIfTheirTotalIs() {
        assertThat(groups("{\"EUR\": 1.5}")).containsExactlyInAnyOrder("1000000 EUR", "1000000 GBP");
        assertThat(groups("{\"EUR\": 1.5, \"GBP\": 2}")).containsExactlyInAnyOrder("1500000 USD", "2000000 USD");
    }

    private static List<String> groups(String rates) {
        Portfolio portfolio = under(
                "{\"reportingCurrency\": \"USD\", \"rates\": " + rates + "}",
                portfolioOf(new InventedProject("a").in("EUR"), new InventedProject("b").in("GBP")));
        return portfolio.groups("currency").items().stream()
                .flatMap(group -> Costs.ofPart(group.summary(), portfolio.summary()).stream())
                .map(costs -> Math.round(costs.forecast()) + " " + costs.currency())
                .toList();
    }
}
