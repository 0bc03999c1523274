package dev.cocomo.source.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * Programs are put together from statements whose counts are worked out from the rules, and laid out at random. In a
 * statement, ~ is a place where the language lets a line be broken, § is an end that may be a semicolon, a line break
 * or both, and ¤ is an end that may also be left out. Each starts with its count.
 */
class LayoutTest {
    record Sample(String ending, String opening, String comment, String statements) {
        @Override
        public String toString() {
            return ending;
        }
    }

    private static final String JAVA = """
            1 a~=~b~(~c~,~d~)~.~e~;
            3 if~(~a~)~{~b();~}~else~{~c();~}
            2 for~(~i = 0;~i < 9;~i++~)~g(i);
            2 do~{~g();~}~while~(a)~;
            3 try~{~g();~}~catch~(E e)~{~h();~}
            1 int[] a~=~{~1,~2~}~;""";
    private static final String SCRIPT = """
            1 const a~=~b~(~c,~d~)~.e~(~)§
            1 let o =~{~a:~1,~b: [~2~]~}§
            1 x = a~?~b~:~c~>~d§
            1 import~{~a,~b~}~from~"c"§
            1 i++§
            3 if~(~a~)~{~b()¤}~else~{~c()¤}
            3 if (a)~b()§else~c()§
            2 for~(~let i = 0;~i < 9;~i++~)~g(i)§
            2 do~{~g()¤}~while~(a)§
            5 try~{~g()¤}~catch~(e)~{~h()¤}~finally~{~k()¤}
            4 switch~(n)~{~case 1:~g()§break§default:~h()¤}
            3 function f~(~a~)~{~b = a§return b¤}
            4 xs~.forEach(~x =>~{~g(x)§h(x)¤}~)§
            4 class A~extends~B~{~a = 1§f~()~{~g()¤}~}""";

    private static final List<Sample> SAMPLES = List.of(
            new Sample("java", "", "//", JAVA),
            new Sample("c", "", "//", JAVA),
            new Sample("cpp", "", "//", JAVA),
            new Sample("cs", "", "//", JAVA),
            new Sample("js", "", "//", SCRIPT),
            new Sample("ts", "", "//", SCRIPT + """

                        1 let m:~Map<~string,~Array<number>~>§
                        1 type U =~A~|~{~a: B§c: D¤}§
                        1 const v = w!§
                        1 const k = [1] as const§
                        1 enum E~{~A,~B~}
                        3 interface I<T>~{~a?:~T§f(~b: T~):~void¤}
                        3 @Dec()~export class C~{~@In()~a: string§b = 1¤}
                        2 function g(~a: T~):~Promise<T>~{~return a¤}"""),
            new Sample("py", "", "#", """
                        1 a = f(~b,~[~1, 2~]~)§
                        1 d = {~'a':~lambda x: x~}§
                        1 import os§"""),
            new Sample("go", "", "//", """
                        1 a :=~b(~c,~d).~e()§
                        1 p := T{~A:~1, B: []int{~2}}§
                        1 i++§
                        3 if~a := f();~a >~1 {~b()¤} else {~c()¤}§
                        2 for i := 0;~i < 9;~i++ {~g(i)¤}§
                        2 for _, v := range []int{~1, 2} {~g(v)¤}§
                        3 switch n {~case 1,~2:~g()§default:~h()¤}§
                        3 type T struct {~A int§B map[string]struct{}¤}§
                        2 func (t *T) f(~a int) []int {~return a¤}§
                        3 go func() {~g()¤}()§
                        2 var (~a = 1§b = 2¤)§"""),
            new Sample("kt", "", "//", """
                        1 val a:~List<Int>? =~b(~c,~d~)~.e()~?.f()~?:~g§
                        1 var n: Map<A, B>§
                        1 var q: Int?§
                        1 import a.b.*§
                        1 val p = a to~b!!§
                        1 a() shouldBe~(b)§
                        3 if~(a~&&~b)~{~b()¤}~else~{~c()¤}§
                        3 if (a)~b()~else~c()§
                        3 when (n) {~1 ->~g()§else ->~h()¤}§
                        3 xs.forEach {~x ->~g(x)§h(x)¤}§
                        4 @Ann(1)~class A(~val a: Int~)~:~B()~{~fun f() =~1§private~fun g()~{~h()¤}¤}§"""),
            new Sample("swift", "", "//", """
                        1 let a:~[Int] =~b(~c: 1,~d: 2~)~.e()~??~f§
                        1 var q: Int?§
                        2 guard let a = b,~a > 1~else~{~return¤}§
                        3 if a~&&~b~{~b()¤}~else~{~c()¤}§
                        2 for x~in~xs~{~g(x)¤}§
                        3 switch n~{~case .a:~g()§default:~h()¤}§
                        2 xs.forEach {~x in~g(x)¤}§
                        2 @objc~func f(~a: Int~)~throws~->~Int~{~return a¤}§"""),
            new Sample("scala", "", "//", """
                        1 val a:~List[Int] =~b(~c,~d~)~.e +~f§
                        1 import a.{~b,~c~}§
                        1 case class P(~a: Int~)§
                        3 if (a)~{~b()¤}~else~{~c()¤}§
                        3 n match {~case 1 =>~g()§case _ =>~h()¤}§
                        3 class A~extends~B~with~C {~def f(~a: Int~): Int =~{~a¤}¤}§"""),
            new Sample("rs", "", "//", """
                        1 let a~=~b::<A,~B>(~c~)~.e()?~;
                        1 let p = P~{~a:~1,~b~}~;
                        1 use a::{~b,~c~};
                        3 if let P { a }~=~p~{~b();~}~else~{~c()~}
                        3 match n~{~1 =>~g(),~_ =>~{~h()~}~}
                        3 #[derive(A)]~struct S~{~a: Map<A,~B>,~b: u8~}
                        3 fn f<T>(~a: T~)~->~u8~where T: A~{~g();~1~}"""),
            new Sample("php", "<?php ", "#", """
                        1 $a~=~$b~->c(~[1,~2]~)~;
                        5 if~($a)~{~b();~}~elseif~($c)~d();~else~{~e();~}
                        2 foreach~($a as $b)~{~g($b);~}
                        3 #[A]~class A~{~function f()~{~return 1;~}~}"""),
            new Sample("rb", "", "#", """
                        1 a =~b(~c,~d: 1~)~.e +~f§
                        1 h = {~a:~1,~if: [~2~]~}§
                        1 a.empty?§
                        2 a if~b &&~c§
                        5 if a§b§elsif c§d§else~e¤end§
                        3 case n§when 1,~2 then~g§else~h¤end§
                        3 xs.each do |x|~g(x)§h(x)¤end§
                        3 f(xs.map {~g¤})§
                        4 def f(~a~)§g§rescue E§h¤end§"""),
            new Sample("sh", "", "#", """
                        1 a b |~c &&~d done§
                        3 if a§then~b§else~c§fi§
                        2 for x in 1 2§do~g "$x"§done§
                        3 case $n~in~a|b)~g~;;~*)~h~;;~esac§
                        3 f()~(~g§h¤)§
                        2 f()~{~g§}§"""),
            new Sample("sql", "", "--", """
                        5 SELECT~a~FROM b~LEFT~JOIN c ON d~WHERE e~GROUP~BY f~ORDER~BY g¤
                        4 update a~set b = 1~where c in (~select d from e~limit 1~)¤
                        1 INSERT INTO a~VALUES (~1~)¤"""));

    @ParameterizedTest
    @FieldSource("SAMPLES")
    void neitherLayoutNorSemicolonsChangeALine(Sample sample) {
        Language language = Languages.ofFile("a." + sample.ending()).orElseThrow();
        List<String> statements = sample.statements().lines().toList();
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            int expected = 0;
            StringBuilder program = new StringBuilder(sample.opening());
            for (int i = 0; i <= round % 6; i++) {
                String statement = statements.get(random.nextInt(statements.size()));
                expected += statement.charAt(0) - '0';
                program.append(statement.substring(2)).append('~');
            }
            String code = layOut(program, sample.comment(), random);
            String oneLine = program.toString().replace('~', ' ').replaceAll("[§¤]", "; ");
            Lines lines = language.read(code).all();

            assertThat(lines.size()).as(code).isEqualTo(expected);
            assertThat(fingerprints(lines))
                    .as(code)
                    .isEqualTo(fingerprints(language.read(oneLine).all()));
        }
    }

    private static String layOut(CharSequence program, String comment, Random random) {
        List<String> breaks = List.of("\n", "\r\n\t", "\n\n  ", " " + comment + " it's; {\n");
        StringBuilder code = new StringBuilder();
        program.chars().forEach(c -> {
            String lineBreak = breaks.get(random.nextInt(breaks.size()));
            List<String> choices = switch (c) {
                case '~' -> List.of(" ", lineBreak);
                case '§' -> List.of("; ", lineBreak, ";" + lineBreak);
                case '¤' -> List.of("; ", lineBreak, ";" + lineBreak, " ");
                default -> List.of(Character.toString(c));
            };
            code.append(choices.get(random.nextInt(choices.size())));
        });
        return code.toString();
    }

    private static List<Long> fingerprints(Lines lines) {
        return IntStream.range(0, lines.size()).mapToObj(lines::fingerprint).toList();
    }
}
