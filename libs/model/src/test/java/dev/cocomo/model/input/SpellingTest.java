package dev.cocomo.model.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SpellingTest {
    private static final List<String> KNOWN = List.of("RELY", "CPLX", "laborRate", "newSloc");

    @Test
    void suggestsTheNearestName() {
        assertThat(Spelling.didYouMean("REYL", KNOWN)).isEqualTo("; did you mean RELY?");
        assertThat(Spelling.closest("labourRate", KNOWN)).contains("laborRate");
        assertThat(Spelling.closest("sloc", KNOWN)).contains("newSloc");
    }

    @Test
    void suggestsNothingForAnUnrelatedWord() {
        assertThat(Spelling.didYouMean("zebra", KNOWN)).isEmpty();
    }

    @Property(seed = "1")
    void survivesAnyOneMissingLetter(@ForAll @IntRange(max = 8) int position) {
        String typed = new StringBuilder("laborRate").deleteCharAt(position).toString();
        assertThat(Spelling.closest(typed, KNOWN)).contains("laborRate");
    }
}
