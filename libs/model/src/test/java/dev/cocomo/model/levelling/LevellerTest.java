package dev.cocomo.model.levelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.levelling.InventedCase.Score;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class LevellerTest {
    private static final long PLENTY = 1_000_000_000;

    @Test
    void findsAndProvesWhatExhaustiveSearchFinds() {
        Map<String, Integer> kinds = new TreeMap<>();
        for (int seed = 0; seed < Integer.getInteger("cocomo.cases", 400); seed++) {
            InventedCase invented = new InventedCase(seed, 3 + seed % 3, 5, 7);
            Score best = invented.byExhaustiveSearch();
            if (best == null) {
                assertThatThrownBy(invented::leveller).hasMessageContaining("at the earliest");
                kinds.merge("links cannot be kept", 1, Integer::sum);
                continue;
            }
            Levelled found = invented.leveller().level(PLENTY, share -> true);
            Score score = invented.score(found.delayMonths());

            assertThat(score.overload()).as("seed %d", seed).isCloseTo(best.overload(), within(1e-7));
            assertThat(List.of(score.weightedDelay(), found.weightedDelay(), found.lowerBound()))
                    .as("seed %d", seed)
                    .containsOnly(best.weightedDelay());
            assertThat(found.proved()).as("seed %d", seed).isTrue();
            assertThat(found.cannotFit()).as("seed %d", seed).isEqualTo(best.overload() > 0);
            assertThat(byBranchAndBoundAlone(invented).cost())
                    .as("seed %d", seed)
                    .isEqualTo(best.weightedDelay());
            kinds.merge(
                    best.overload() > 0 ? "overloaded" : best.weightedDelay() > 0 ? "delayed" : "", 1, Integer::sum);
        }
        assertThat(kinds)
                .hasSize(4)
                .allSatisfy((kind, count) -> assertThat(count).isGreaterThan(10));
    }

    /** The local search nearly always has the best picks first, which would hide a bound that cuts them off. */
    private static Best byBranchAndBoundAlone(InventedCase invented) {
        Puzzle puzzle = invented.puzzle();
        Best best = new Best(puzzle);
        Steps steps = new Steps(PLENTY, share -> true);
        new BranchAndBound(puzzle, best, steps)
                .explore(
                        puzzle.options.clone(),
                        new Relaxation(puzzle, Relaxation.Of.COST, steps),
                        new Relaxation(puzzle, Relaxation.Of.OVERLOAD, steps));
        return best;
    }

    @Test
    void claimsNoMoreThanIsTrueWhenItRunsOutOfSteps() {
        int unproved = 0;
        for (int seed = 0; seed < 150; seed++) {
            InventedCase invented = new InventedCase(seed, 5, 5, 7);
            Score best = invented.byExhaustiveSearch();
            for (long steps = 100; best != null && steps < 1_000_000; steps *= 4) {
                Levelled found = invented.leveller().level(steps, share -> true);

                assertThat(found.cannotFit() && best.overload() == 0).isFalse();
                if (found.proved()) {
                    assertThat(best.beats(invented.score(found.delayMonths()))).isFalse();
                } else {
                    assertThat(invented.score(found.delayMonths())).isNotNull();
                    assertThat(found.lowerBound()).isLessThanOrEqualTo(best.weightedDelay());
                    unproved++;
                }
            }
        }
        assertThat(unproved).isGreaterThan(100);
    }

    @Test
    void givesTheSameAnswerAgainAndReportsItsProgress() {
        InventedCase invented = new InventedCase(3, 150, 24, 20);
        List<Double> shares = new ArrayList<>();

        Levelled found = invented.leveller().level(30_000_000, shares::add);

        assertThat(found.proved()).isFalse();
        assertThat(found.interrupted()).isFalse();
        assertThat(invented.leveller().level(30_000_000, share -> true)).isEqualTo(found);
        assertThat(shares).hasSizeGreaterThan(5).isSorted().allMatch(share -> share >= 0 && share <= 1);
    }

    @Test
    void keepsTheRulesWhenItIsStopped() {
        InventedCase invented = new InventedCase(3, 150, 24, 20);

        Levelled found = invented.leveller().level(PLENTY, share -> share == 0);

        assertThat(found.interrupted()).isTrue();
        assertThat(found.proved()).isFalse();
        assertThat(invented.score(found.delayMonths()).weightedDelay()).isEqualTo(found.weightedDelay());
    }

    @Test
    void namesTheCircleAndNotWhatHangsFromIt() {
        List<Candidate> candidates = List.of(after("a", "b"), after("b", "c"), after("c", "d"), after("d", "b"));

        assertThatThrownBy(() -> new Leveller(candidates, List.of()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("startsAfter.b: the links form a circle: \"b\" after \"c\" after \"d\" after \"b\"");
    }

    private static Candidate after(String id, String other) {
        LocalDate day = LocalDate.of(2030, 1, 1);
        return new Candidate(id, 1, List.of(new Choice(0, day, day, List.of())), List.of(other));
    }
}
