package dev.cocomo.source.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures are those of USC's Unified Code Count 2018.07, and for Python those of its counting standard. */
class ReferenceRulesTest {
    /** In the cases, a pilcrow is a line break. */
    static Lines lines(String ending, String code) {
        return Languages.ofFile("a." + ending)
                .orElseThrow()
                .read(code.replace('\u00B6', '\n'))
                .all();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '\u00A6', quoteCharacter = '\u00A7', textBlock = """
            java ¦ 4 ¦ package p; import java.util.*; class A { int x; }
            java ¦ 2 ¦ class A { int[] a = { 1, 2, 3 }; }
            java ¦ 3 ¦ class A { @Override public String toString() { return "a;b{"; } }
            java ¦ 1 ¦ enum E { A, B, C }
            java ¦ 3 ¦ if (a) { b(); } else { c(); }
            java ¦ 5 ¦ if (a) b(); else if (c) d(); else e();
            java ¦ 2 ¦ for (int i = 0; i < 9; i++) { g(i); }
            java ¦ 2 ¦ for (i = 0; i < 9; i++) ;
            java ¦ 2 ¦ do { g(); } while (a);
            java ¦ 3 ¦ try { g(); } catch (E e) { h(); }
            java ¦ 5 ¦ try { g(); } catch (E e) { h(); } finally { k(); }
            java ¦ 4 ¦ switch (n) { case 1: g(); break; default: h(); }
            java ¦ 4 ¦ xs.forEach(x -> { g(x); h(x); });
            java ¦ 3 ¦ Runnable r = new Runnable() { public void run() { g(); } };
            java ¦ 2 ¦ { g(); }
            c    ¦ 3 ¦ struct s { int a; int b; };
            cs   ¦ 6 ¦ using System; namespace N { class A { public int X { get; set; } } }
            py   ¦ 4 ¦ a = 1; b = 2¶if a: g()
            py   ¦ 5 ¦ try:¶ a()¶except E:¶ b()¶finally:¶ c()
            py   ¦ 2 ¦ def f(x):¶ '''Doc¶ more'''¶ return x
            py   ¦ 3 ¦ @dec¶class A:¶ pass
            py   ¦ 2 ¦ x = [i for i in r if i]¶y = a if b else c
            """)
    void agreesWithUcc(String ending, int expected, String code) {
        assertThat(lines(ending, code).size()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '\u00A6', quoteCharacter = '\u00A7', textBlock = """
            java ¦ 2 ¦ 3 ¦ s = \"""¶ a; /* " {¶ \"""; char c = '"'; // ;
            java ¦ 2 ¦ 1 ¦ do g(); while (a);
            c    ¦ 3 ¦ 4 ¦ #define A(x) \\¶ x; x; /* a¶ b */¶#error don't¶int a; /* ; */
            cpp  ¦ 3 ¦ 2 ¦ int n = 1'000; auto s = R"x(a;)"¶;)x"; f();
            cs   ¦ 3 ¦ 2 ¦ a = @"c:\\"; b = @"x"";¶;"; c = $"{d[";"]};{{";
            py   ¦ 2 ¦ 4 ¦ a = (1,¶ 2) + \\¶ 3 # x; y¶¶b: int = 4
            py   ¦ 4 ¦ 3 ¦ def f(a: int = 1) -> int: return 1¶r'''doc'''¶if a < b:¶ c = d > e
            """)
    void readsLiteralsAndCommentsAsTheCompilerDoes(String ending, int logical, int physical, String code) {
        assertThat(lines(ending, code)).extracting(Lines::size, Lines::physical).containsExactly(logical, physical);
    }

    /** UCC's figure is for Temurin 25.0.3, whose sources no build can demand. */
    @Test
    void agreesWithUccOnTheHttpClientOfJava25() throws IOException {
        Optional<Path> jdk = jdk();
        assumeTrue(jdk.isPresent(), "no JDK 25.0.3 with its sources; name one with -Dcocomo.jdk25=DIR");
        long logical = 0;
        long physical = 0;
        try (FileSystem zip = FileSystems.newFileSystem(jdk.get().resolve("lib/src.zip"));
                Stream<Path> files = Files.walk(zip.getPath("java.net.http"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Lines lines = lines("java", Files.readString(file, StandardCharsets.ISO_8859_1));
                logical += lines.size();
                physical += lines.physical();
            }
        }
        assertThat(logical).isCloseTo(19_911, withinPercentage(0.5));
        assertThat(physical).isCloseTo(27_899, withinPercentage(0.5));
    }

    /** The one that is named, or else one that is installed beside the running one. */
    private static Optional<Path> jdk() throws IOException {
        String named = System.getProperty("cocomo.jdk25");
        try (Stream<Path> beside =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            for (Path home : named == null ? beside.toList() : List.of(Path.of(named))) {
                if (Files.isReadable(home.resolve("lib/src.zip"))
                        && Files.isReadable(home.resolve("release"))
                        && Files.readString(home.resolve("release")).contains("JAVA_VERSION=\"25.0.3\"")) {
                    return Optional.of(home);
                }
            }
        }
        return Optional.empty();
    }
}
