package dev.cocomo.source.language;

import static dev.cocomo.source.language.ReferenceRulesTest.lines;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each figure is worked out from the rules in docs/counting.md. A pilcrow is a line break. */
class OwnRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '\u00A6', quoteCharacter = '\u00A7', textBlock = """
            js    ¦ 2 ¦ a = /[/;{]"/g¶b = c / d / e
            js    ¦ 2 ¦ a = `x;¶${ `;${ {b: '}'}.b }` };`¶c()
            js    ¦ 2 ¦ a()¶;[1, 2].map(b)
            js    ¦ 3 ¦ const a = <p b="'">Don't;¶ // stop {c && <i/>}¶</p>¶d()¶e()
            tsx   ¦ 2 ¦ const f = <T,>(a: T) => a¶g()
            ts    ¦ 3 ¦ interface A { a: Map<b, c>, d(): void }
            ts    ¦ 3 ¦ interface A {¶ a: Map<b, c>¶ [d: string]: e¶}
            go    ¦ 2 ¦ a := `x\\`¶b := `;¶/*`
            go    ¦ 3 ¦ import (¶"a"¶"b"¶)¶type A struct{}
            kt    ¦ 2 ¦ /* a /* b */ c() */ val a = \"""x\\${ "}" }¶y\"""¶b()
            rs    ¦ 3 ¦ fn f<'a>(a: &'a str) { let b = r#"";"#; let c = '"'; }
            rs    ¦ 3 ¦ match a { A => b(), B => c() }
            rs    ¦ 3 ¦ match a { A => { b() } B => { c() }, }
            rs    ¦ 1 ¦ a.map(|x| { x + 1 });
            swift ¦ 2 ¦ let a = "\\(b["c"]); d"¶let e = #"\\"#
            scala ¦ 5 ¦ object A:¶ def f(a: Int) =¶  if a > 1 then¶   b¶  else¶   'c'¶ val d = s"${e("}")}"¶end A
            php   ¦ 3 ¦ <p>a; b;</p><?php if ($a): ?>x<?= $b ?><?php endif; $c = <<<T¶;;¶ T; // ; ?>;
            rb    ¦ 3 ¦ a = <<~T + b¶ x; if¶T¶c = %w[; ']¶d = e / 2 # /¶=begin¶f¶=end
            rb    ¦ 2 ¦ a if b
            rb    ¦ 2 ¦ a.each { |x| b(x) }
            rb    ¦ 2 ¦ a.each do |x|¶ b(x)¶end
            sh    ¦ 3 ¦ cat <<'T'¶a; b¶T¶echo $# "$(a; b ")")" ${#c} 2>&1¶d=(1¶2) # ;
            sql   ¦ 3 ¦ CREATE TABLE IF NOT EXISTS a (b INT REFERENCES c ON DELETE SET NULL); select 'C:\\' where d = 'it''s where'
            go    ¦ 3 ¦ a := b[0]¶for {¶c()¶}
            kt    ¦ 2 ¦ class A { val p: Int; get() = 1 }
            kt    ¦ 2 ¦ class A {¶val p: Int;¶get() = 1¶}
            kt    ¦ 2 ¦ class A¶@B¶internal constructor(c: D) {¶fun <¶E,¶>¶f()¶}
            sh    ¦ 3 ¦ : ${a="${b}/c"}¶if¶{ d; }¶then e=$(case $f in¶g) h;;¶i) j;;¶esac); fi
            lua   ¦ 2 ¦ --[[ a¶b ]]¶c() -- d¶¶e = "--"
            pl    ¦ 2 ¦ a();¶=pod¶b¶=cut¶# c¶d();
            """)
    void countsByTheDocumentedRules(String ending, int expected, String code) {
        assertThat(lines(ending, code).size()).isEqualTo(expected);
    }

    @Test
    void aBlankFileHasNoLines() {
        assertThat(Languages.all())
                .allSatisfy(language ->
                        assertThat(language.read(" \n").all().physical()).isZero());
    }

    @Test
    void anyTextAtAllGivesACountNoLargerThanItself() {
        String[] pieces =
                ("( ) { } [ ] < > </ /> ; : , . ' \" ` \"\"\" ${ #{ $( \\ / /* */ // # <<A A \n \n @ | if do end case"
                                + " else while => <?php ?> % r# é 1 a")
                        .split(" ");
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(40, 0, pieces.length)
                    .forEach(i -> text.append(pieces[i]).append(random.nextBoolean() ? " " : ""));
            for (Language language : Languages.all()) {
                Lines lines = language.read(text.toString()).all();
                assertThat(lines.size()).as("%s: %s", language.name(), text).isBetween(0, text.length());
                assertThat(lines.physical()).as("%s: %s", language.name(), text).isBetween(0, (int)
                        text.toString().lines().count());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '\u00A6',
            quoteCharacter = '\u00A7',
            value = {"js¦`${", "js¦<a>{", "kt¦\"${", "sh¦$(", "rb¦\"#{", "go¦{(["})
    void endlessNestingDoesNotOverflowTheStack(String ending, String opener) {
        assertThat(lines(ending, opener.repeat(20_000)).physical()).isEqualTo(1);
    }
}
