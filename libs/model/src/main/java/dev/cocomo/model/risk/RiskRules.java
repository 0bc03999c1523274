package dev.cocomo.model.risk;

import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.Rated;
import dev.cocomo.model.rating.Rating;
import dev.cocomo.model.rating.RatingTable;
import dev.cocomo.model.rating.Ratings;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.ArrayList;
import java.util.List;

/** Madachy's Expert COCOMO risk assessment, for modules of one Post-Architecture project. */
public final class RiskRules {
    /** The sum of the six categories when every rating is at its worst. */
    private static final double WORST_SUM = 373;

    private static final List<RiskRule> RULES = RiskRule.published();

    /**
     * For each table cell, a bit for each rule that it can fire: with some other rating, and with a Nominal one. No rule
     * fires on two Nominal ratings, so a rule needs a look only if it has two bits of the first kind or one of the second.
     */
    private static final class Marks {
        final long[] withAny = new long[RatingTable.CELLS];
        final long[] withNominal = new long[RatingTable.CELLS];
    }

    private static final Marks BY_DRIVER = new Marks();
    private static final Marks BY_SCALE_FACTOR = new Marks();

    static {
        for (int index = 0; index < RULES.size(); index++) {
            RiskRule rule = RULES.get(index);
            for (Level first : Level.values()) {
                for (Level second : Level.values()) {
                    if (rule.level(first, second) > 0) {
                        mark(rule.first, first, second, index);
                        mark(rule.second, second, first, index);
                    }
                }
            }
        }
    }

    private final RatingTable<Driver> multipliers;
    private final Level schedule;
    private final Level maturity;
    private final Level team;
    private final long projectMarks;
    private final long projectCandidates;

    /** Takes the project's SCED, PMAT and TEAM ratings. Increments play no part in risk. */
    public RiskRules(RatingTable<Driver> multipliers, Level schedule, Level maturity, Level team) {
        this.multipliers = multipliers;
        this.schedule = schedule;
        this.maturity = maturity;
        this.team = team;
        int scheduleCell = RatingTable.cell(Driver.SCED, schedule);
        int maturityCell = RatingTable.cell(ScaleFactor.PMAT, maturity);
        int teamCell = RatingTable.cell(ScaleFactor.TEAM, team);
        long bySchedule = BY_DRIVER.withAny[scheduleCell];
        long byMaturity = BY_SCALE_FACTOR.withAny[maturityCell];
        long byTeam = BY_SCALE_FACTOR.withAny[teamCell];
        projectMarks = bySchedule | byMaturity | byTeam;
        projectCandidates = (bySchedule & (byMaturity | byTeam))
                | (byMaturity & byTeam)
                | BY_DRIVER.withNominal[scheduleCell]
                | BY_SCALE_FACTOR.withNominal[maturityCell]
                | BY_SCALE_FACTOR.withNominal[teamCell];
    }

    public Risk assess(Ratings<Driver> ratings, double sloc) {
        long candidates = projectCandidates;
        long marks = projectMarks;
        for (int i = 0; i < ratings.size(); i++) {
            int cell = ratings.cell(i);
            candidates |= (marks & BY_DRIVER.withAny[cell]) | BY_DRIVER.withNominal[cell];
            marks |= BY_DRIVER.withAny[cell];
        }
        return candidates == 0 ? Risk.NONE : fire(candidates, ratings, sloc);
    }

    private Risk fire(long candidates, Ratings<Driver> ratings, double sloc) {
        List<FiredRule> fired = null;
        for (; candidates != 0; candidates &= candidates - 1) {
            RiskRule rule = RULES.get(Long.numberOfTrailingZeros(candidates));
            Level first = level(rule.first, ratings);
            Level second = level(rule.second, ratings);
            int level = rule.level(first, second);
            if (level > 0) {
                double score = level * weight(rule.first, first, sloc) * weight(rule.second, second, sloc);
                fired = fired == null ? new ArrayList<>() : fired;
                fired.add(new FiredRule(
                        rule.first.name(), first, rule.second.name(), second, level, score, rule.categories));
            }
        }
        return fired == null ? Risk.NONE : sum(fired);
    }

    private Level level(Rated rated, Ratings<Driver> ratings) {
        if (rated instanceof Driver driver) {
            return driver == Driver.SCED ? schedule : ratings.level(driver);
        }
        return rated == ScaleFactor.PMAT ? maturity : team;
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

    private static void mark(Rated rated, Level level, Level other, int index) {
        if (level != Level.N) {
            Marks marks = rated instanceof Driver ? BY_DRIVER : BY_SCALE_FACTOR;
            int cell = RatingTable.cell((Enum<?>) rated, level);
            for (int step = 0; step < Rating.STEPS_PER_LEVEL; step++) {
                marks.withAny[cell + step] |= 1L << index;
                marks.withNominal[cell + step] |= other == Level.N ? 1L << index : 0;
            }
        }
    }
}
