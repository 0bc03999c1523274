package dev.cocomo.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.testkit.ServiceTest;
import io.quarkus.qute.Qute;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PagerTest extends ServiceTest {
    @Test
    void aListOfOnePageHasNoLinks() {
        assertThat(render("at='/list' next=cursor", null)).isBlank();
        assertThat(render("at='/list' next=cursor further=0", null)).isBlank();
        assertThat(render("at='/list' next=cursor further=''", null)).isBlank();
    }

    @Test
    void theCursorIsAddedToTheFirstPagesAddress() {
        assertThat(render("at=link:with('/', 'search', 'R&D') next=cursor further=true", "a/b"))
                .contains("\"/?search=R%26D\">First page", "\"/?search=R%26D&amp;after=a%2Fb\">Next page");
        assertThat(render("at=str:fmt('/%s', 'list') next=cursor parameter='older' anchor='#end' label='Older'", "7"))
                .contains("\"/list?older=7#end\">Older")
                .doesNotContain("First page");
    }

    @Test
    void theLastPageLeadsOnlyBack() {
        assertThat(render("at='/list' next=cursor further=50", null))
                .contains("First page")
                .doesNotContain("Next page");
    }

    private static String render(String parameters, String cursor) {
        return Qute.fmt("{#pager " + parameters + " /}")
                .contentType("text/html")
                .data("cursor", cursor)
                .render();
    }
}
