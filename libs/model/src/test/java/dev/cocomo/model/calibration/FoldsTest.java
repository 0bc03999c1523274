package dev.cocomo.model.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.model.calibration.Folds.Fold;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FoldsTest {

    @Test
    void aLongArchiveIsDealtIntoTenEvenFoldsThatSplitNoGroup() {
        // Ninety groups of three, and last of all one of thirty.
        List<Integer> groups =
                IntStream.range(0, 300).mapToObj(i -> Math.min(i / 3, 90)).toList();

        List<Fold> folds = Folds.byGroup(groups);

        assertThat(folds).hasSize(10).allSatisfy(fold -> {
            assertThat(fold.tested()).hasSize(30);
            assertThat(fold.training().stream().map(groups::get))
                    .hasSize(270)
                    .doesNotContainAnyElementsOf(
                            fold.tested().stream().map(groups::get).toList());
        });
        assertThat(folds.stream().flatMap(fold -> fold.tested().stream())).doesNotHaveDuplicates();
        assertThat(Folds.byGroup(groups.subList(0, 200))).hasSize(67);
    }

    @Test
    void everyFoldNeedsTwoProjectsToLearnFrom() {
        assertThat(Folds.byGroup(List.of("a", "a", "b", "b"))).hasSize(2);
        assertThatThrownBy(() -> Folds.byGroup(List.of("a", "a", "b"))).hasMessageContaining("fewer than 2");
    }

    @Test
    void aLongHistoryIsTestedATenthAtATimeOnItsPastAlone() {
        List<Fold> folds = Folds.forwardInTime(days(205));

        assertThat(folds).extracting(fold -> fold.tested().size()).containsExactly(21, 21, 21, 21, 21, 21, 21, 21, 16);
        assertThat(folds)
                .allSatisfy(fold ->
                        assertThat(Collections.max(fold.training())).isEqualTo(Collections.min(fold.tested()) - 1));
    }

    @Test
    void aShortHistoryIsTestedOneByOneAfterItsFirstHalfOrFirstTen() {
        assertThat(Folds.forwardInTime(days(12))).hasSize(6);
        assertThat(Folds.forwardInTime(days(200))).hasSize(190);
    }

    private static List<LocalDate> days(int count) {
        return IntStream.range(0, count)
                .mapToObj(LocalDate.of(2020, 1, 1)::plusDays)
                .toList();
    }
}
