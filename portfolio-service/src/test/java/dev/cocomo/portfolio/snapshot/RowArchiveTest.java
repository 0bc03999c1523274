package dev.cocomo.portfolio.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.portfolio.InventedProject;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.ledger.Row;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowArchiveTest {
    @Test
    void rowsComeBackFromSeveralPartsAndAMissingPartIsNoticed() {
        Random random = new Random(6);
        Object[] projects = IntStream.range(0, 300)
                .mapToObj(n -> new InventedProject("p" + n).tag("noise\n", new BigInteger(20_000, random).toString(32)))
                .toArray();
        List<Row> rows = InventedProject.portfolioOf(projects).ledger().rows(Filter.ALL);

        List<String> parts = RowArchive.pack(rows);

        assertThat(parts).hasSizeGreaterThan(1);
        assertThat(RowArchive.unpack(parts.stream()).rows(Filter.ALL)).isEqualTo(rows);
        assertThatThrownBy(() -> RowArchive.unpack(parts.stream().limit(1))).isInstanceOf(UncheckedIOException.class);
    }
}
