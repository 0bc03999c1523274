package dev.cocomo.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;

class PageTest {
    private static final String[] PIECES =
            ("*;**;_;`;```;[;];(;);!;<;>;<b>;|;\\;&;&amp;#;~;-;+;=;1;.;1.;1);:;@;$; ;\n;a;" + "http://;www.;---")
                    .split(";");

    private static String html(Page page) {
        var tables = List.of(TablesExtension.create());
        return HtmlRenderer.builder()
                .extensions(tables)
                .build()
                .render(Parser.builder().extensions(tables).build().parse(page.toString()))
                .replace("\u2060", "")
                .replace("\n", "");
    }

    @Test
    void anyTextStaysTextInMarkdown() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            String text = random.ints(random.nextInt(6), 0, PIECES.length)
                            .mapToObj(piece -> PIECES[piece])
                            .collect(Collectors.joining())
                    + (i % 2 == 0 ? "z" : "#");
            String shown = text.replace('\n', ' ')
                    .strip()
                    .replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace(">", "&gt;");

            Page page = new Page(true)
                    .title(text)
                    .paragraph(text)
                    .list(List.of(text))
                    .table(new Columns<String>("A", cell -> cell), List.of(text));

            assertThat(html(page))
                    .isEqualTo(
                            ("<h2>%1$s</h2><p>%1$s</p><ul><li>%1$s</li></ul><table><thead><tr><th>A</th></tr></thead>"
                                            + "<tbody><tr><td>%1$s</td></tr></tbody></table>")
                                    .formatted(shown));
        }
    }

    @Test
    void nobodyIsMentionedAndNothingLinked() {
        assertThat(new Page(true)
                        .paragraph("@team #12 https://a.example www.a.example :tada:")
                        .toString())
                .doesNotContain("@team", "#12", "://", "www.", ":tada:");
    }

    @Test
    void aStraightRiseIsDrawnAsADiagonal() {
        assertThat(Drawings.curve(0, 60, x -> x / 60))
                .startsWith("100% |" + " ".repeat(57) + "****\n")
                .contains(" 50% |" + " ".repeat(27) + "******\n", "  0% |***\n")
                .endsWith("      0.0            15.0           30.0           45.0           60.0\n");
    }
}
