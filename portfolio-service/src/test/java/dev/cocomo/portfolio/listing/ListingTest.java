package dev.cocomo.portfolio.listing;

import static dev.cocomo.portfolio.InventedProject.portfolioOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.portfolio.InventedProject;
import dev.cocomo.portfolio.Portfolio;
import java.util.List;
import org.junit.jupiter.api.Test;

class ListingTest {
    private final Portfolio portfolio = portfolioOf(
            new InventedProject("1").set("/project/name", "Zebra").tag("site", "Zurich"),
            new InventedProject("2").set("/project/name", "Éclair"),
            new InventedProject("3").set("/project/name", "apple").tag("site", "Zürich"));

    @Test
    void accentsCountInNeitherOrderNorSearch() {
        assertThat(names("")).containsExactly("apple", "Éclair", "Zebra");
        assertThat(names("eclair")).containsExactly("Éclair");
        assertThat(names("ZÜRICH")).containsExactly("apple", "Zebra");
    }

    private List<String> names(String search) {
        return portfolio.listing("name", search).page(null, 10).items().stream()
                .map(ProjectRow::name)
                .toList();
    }
}
