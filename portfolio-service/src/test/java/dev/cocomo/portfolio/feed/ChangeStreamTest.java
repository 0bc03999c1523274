package dev.cocomo.portfolio.feed;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.helpers.test.AssertSubscriber;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChangeStreamTest {
    private final ChangeStream stream = new ChangeStream();
    private final AssertSubscriber<Changes> slow =
            stream.listen().subscribe().withSubscriber(AssertSubscriber.create(1));

    @Test
    void aSlowListenerGetsTheLatestRevisionOfEachProjectInOneMessage() {
        stream.announce(List.of(new Changes.Changed("a", 1, false), new Changes.Changed("b", 1, false)));
        stream.announce(List.of(new Changes.Changed("a", 2, true)));

        slow.request(5)
                .assertItems(
                        new Changes(List.of(), false),
                        new Changes(
                                List.of(new Changes.Changed("a", 2, true), new Changes.Changed("b", 1, false)), false));
    }

    @Test
    void whatIsKeptForASlowListenerIsBounded() {
        stream.announce(IntStream.rangeClosed(0, ChangeStream.MOST_NAMED)
                .mapToObj(n -> new Changes.Changed("p" + n, 1, false))
                .toList());

        Changes told = slow.request(1).getLastItem();
        assertThat(told.projects()).hasSize(ChangeStream.MOST_NAMED);
        assertThat(told.truncated()).isTrue();
    }
}
