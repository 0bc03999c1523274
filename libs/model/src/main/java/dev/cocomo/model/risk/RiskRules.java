package dev.cocomo.model.risk;

import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.Rated;
import dev.cocomo.model.rating.RatingTable;
import dev.cocomo.model.rating.Ratings;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.ArrayList;
import java.util.List;

/** Madachy's Expert COCOMO risk assessment, for modules of one Post-Architecture project. */
public final class RiskRules {
    /** The sum of the six categories when every rating is at its worst. */
    private static final double WORST_SUM = 373;

    private static final RiskRule[] RULES = RiskRule.published().toArray(RiskRule[]::new);

    private final RatingTable<Driver> multipliers;
    private final Level schedule;
    private final Level maturity;
    private final Level team;

    /** Takes the project's SCED, PMAT and TEAM ratings. Increments play no part in risk. */
    public RiskRules(RatingTable<Driver> multipliers, Level schedule, Level maturity, Level team) {
        this.multipliers = multipliers;
        this.schedule = schedule;
        this.maturity = maturity;
        this.team = team;
    }

    public Risk assess(Ratings<Driver> ratings, double sloc) {
        Levels levels = new Levels();
        for (Driver driver : ratings.rated()) {
            levels.set(driver, ratings.level(driver));
        }
        levels.set(Driver.SCED, schedule);
        levels.set(ScaleFactor.PMAT, maturity);
        levels.set(ScaleFactor.TEAM, team);
        List<FiredRule> fired = new ArrayList<>();
        for (RiskRule rule : RULES) {
            int level = rule.level(levels);
            if (level > 0) {
                Level first = levels.of(rule.first);
                Level second = levels.of(rule.second);
                double score = level * weight(rule.first, first, sloc) * weight(rule.second, second, sloc);
                fired.add(new FiredRule(
                        rule.first.name(), first, rule.second.name(), second, level, score, rule.categories));
            }
        }
        return fired.isEmpty() ? Risk.NONE : sum(fired);
    }

    private double weight(Rated rated, Level level, double sloc) {
        if (rated instanceof Driver driver) {
            return multipliers.value(driver, level);
        }
        int below = Level.N.ordinal() - level.ordinal();
        return below > 0 ? Math.pow(sloc / 1000, 0.01 * below) : 1;
    }

    private static Risk sum(List<FiredRule> fired) {
        double[] sums = new double[6];
        double all = 0;
        for (FiredRule rule : fired) {
            for (RiskCategory category : rule.categories()) {
                sums[category.ordinal()] += rule.score();
                all += rule.score();
            }
        }
        return new Risk(all * 100 / WORST_SUM, sums[0], sums[1], sums[2], sums[3], sums[4], sums[5], fired);
    }
}
