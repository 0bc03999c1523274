package dev.cocomo.model.risk;

import dev.cocomo.model.input.Sheet;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.Rated;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.ArrayList;
import java.util.List;

/** One pair of ratings, with the level of risk at each combination of the two. */
final class RiskRule {
    private static final int LEVELS = 7;

    final Rated first;
    final Rated second;
    final List<RiskCategory> categories;
    private final int firstPosition;
    private final int secondPosition;
    private final int[] levels = new int[LEVELS * LEVELS];

    private RiskRule(Rated first, Rated second, List<RiskCategory> categories, String shape) {
        this.first = first;
        this.second = second;
        this.categories = categories;
        firstPosition = Levels.position(first);
        secondPosition = Levels.position(second);
        for (String cell : shape.split(" ")) {
            int slash = cell.indexOf('/');
            int colon = cell.indexOf(':');
            Level row = Level.valueOf(cell.substring(0, slash));
            Level column = Level.valueOf(cell.substring(slash + 1, colon));
            levels[row.ordinal() * LEVELS + column.ordinal()] = Integer.parseInt(cell.substring(colon + 1));
        }
    }

    static List<RiskRule> published() {
        Sheet sheet = Sheet.beside(RiskRule.class, "rules.txt");
        List<RiskRule> rules = new ArrayList<>();
        sheet.section("rules").forEach((pair, value) -> {
            String[] names = pair.split(" ");
            String[] words = value.split(" ");
            List<RiskCategory> categories = new ArrayList<>();
            for (int i = 1; i < words.length; i++) {
                categories.add(Words.constant(RiskCategory.class, words[i]));
            }
            rules.add(new RiskRule(
                    rated(names[0]), rated(names[1]), List.copyOf(categories), sheet.value("shapes", words[0])));
        });
        return List.copyOf(rules);
    }

    /** 1, 2 or 4 if the rule fires, and otherwise 0. */
    int level(Levels rated) {
        return levels[rated.ordinalAt(firstPosition) * LEVELS + rated.ordinalAt(secondPosition)];
    }

    private static Rated rated(String name) {
        return name.equals("PMAT") || name.equals("TEAM") ? ScaleFactor.valueOf(name) : Driver.valueOf(name);
    }
}
