package dev.cocomo.portfolio.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ExactSumTest {
    /** BigDecimal adds doubles without rounding, and its text is parsed to the nearest double. */
    @Property(tries = 300, seed = "1")
    void equalsTheRoundedTrueSumAtAnyMagnitude(@ForAll long seed) {
        Random random = new Random(seed);
        int middle = random.nextInt(1900) - 1000;
        ExactSum sum = new ExactSum();
        BigDecimal truth = BigDecimal.ZERO;
        for (int i = random.nextInt(30); i > 0; i--) {
            double term = Math.scalb(random.nextGaussian(), middle + random.nextInt(100));
            sum.add(term);
            truth = truth.add(new BigDecimal(term));
        }
        assertThat(sum.value()).isEqualTo(Double.parseDouble(truth.toString()));
    }

    @Test
    void aHugeTermThatIsTakenOutLeavesTheSmallOnesWhole() {
        ExactSum sum = new ExactSum();
        DoubleStream.of(Double.MIN_VALUE, 1e300, 0.1, -1e300).forEach(sum::add);
        assertThat(sum.value()).isEqualTo(0.1);
        sum.add(-0.1);
        assertThat(sum.value()).isEqualTo(Double.MIN_VALUE);
    }

    @Test
    void aFarSmallerTermBreaksATie() {
        ExactSum sum = new ExactSum();
        DoubleStream.of(1, 0x1p-53).forEach(sum::add);
        assertThat(sum.value()).isEqualTo(1);
        sum.add(0x1p-200);
        assertThat(sum.value()).isEqualTo(1 + 0x1p-52);
    }
}
