package dev.cocomo.model.risk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.model.input.Sheet;
import dev.cocomo.model.parameters.DriverTable;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.Rated;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.RatingTable;
import dev.cocomo.model.rating.Ratings;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RiskRulesTest {
    private static final RatingTable<Driver> TABLE =
            Models.cocomo2000().parameters().table(DriverTable.POST_ARCHITECTURE);
    private static final Sheet RULES = Sheet.beside(RiskRule.class, "rules.txt");

    @Property(seed = "1", tries = 2000)
    void firesTheRulesWhoseShapeListsTheTwoRatings(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Map<Rated, Level> levels = new HashMap<>();
        TABLE.forEach((driver, row) -> levels.put(driver, anyOf(List.copyOf(row.keySet()), random)));
        for (ScaleFactor factor : List.of(ScaleFactor.PMAT, ScaleFactor.TEAM)) {
            levels.put(factor, anyOf(List.of(Level.VL, Level.L, Level.H), random));
        }
        Map<Driver, RatingRange> ratings = new HashMap<>();
        Stage.POST_ARCHITECTURE
                .drivers()
                .forEach(driver ->
                        ratings.put(driver, RatingRange.of(levels.get(driver).name())));

        Risk risk = new RiskRules(
                        TABLE, levels.get(Driver.SCED), levels.get(ScaleFactor.PMAT), levels.get(ScaleFactor.TEAM))
                .assess(Ratings.of(ratings), 10_000);

        assertThat(risk.rules().stream().map(fired -> fired.first() + " " + fired.second()))
                .containsExactlyElementsOf(RULES.section("rules").keySet().stream()
                        .filter(pair -> isListed(pair, levels))
                        .toList());
    }

    private static boolean isListed(String pair, Map<Rated, Level> levels) {
        Map<String, Level> byName = new HashMap<>();
        levels.forEach((rated, level) -> byName.put(rated.name(), level));
        String[] names = pair.split(" ");
        String shape = RULES.value("shapes", RULES.value("rules", pair).split(" ")[0]);
        return (" " + shape).contains(" " + byName.get(names[0]) + "/" + byName.get(names[1]) + ":");
    }

    private static Level anyOf(List<Level> levels, SplittableRandom random) {
        return random.nextBoolean() ? Level.N : levels.get(random.nextInt(levels.size()));
    }
}
