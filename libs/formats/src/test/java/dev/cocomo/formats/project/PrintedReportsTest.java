package dev.cocomo.formats.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.model.project.LineKind;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Invented counts in the forms that counters print: 4,200 lines of Go and 90 of C, beside 700 of JSON. */
class PrintedReportsTest {
    private static FileContent read(String text) {
        return ProjectReader.read(text.getBytes(UTF_8), ReadOptions.DEFAULT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                """
                   3 text files.
            Language   files  blank  comment  code
            --------------------------------------
            Go             1      5        5  4200
            JSON           1      0        0   700
            C              1      0        0    90
            SUM:           3      5        5  4990
            """,
                """
            File       blank  comment  code
            a b/m.go       5        5  4200
            lock.json      0        0   700
            x.c            0        0    90
            SUM:           5        5  4990
            """,
                """
            [![badge](b.svg)](c) Our size, as counted:

            | Language | Files | Lines | Code | Complexity |
            |:--|--:|--:|--:|--:|
            | Go | 1 | 4,210 | 4,200 | 7 |
            | JSON | 1 | 700 | 700 | 0 |
            | C | 1 | 90 | 90 | 0 |
            | **Total** | **3** | **5,000** | **4,990** | **7** |

            | Other | Table |
            """,
                """
            Language  Files  Lines  Blanks  Comments  Code Complexity
            Go            1  4,210       5         5 4,200          7
            m.go             4,210       5         5 4,200          7
            Plain Te…     1    700       0         0   700          0
            C             1     90       0         0    90          0
            Total         3  5,000       5         5 4,990          7
            Estimated Cost to Develop (organic) $1
            """,
                """
             Language  Files  Lines  Code  Comments  Blanks
             C             1     90    90         0       0
             Go            1   4210  4200         5       5
             |- Python     1     30    30         0       0
             (Total)           4240  4230         5       5
             Total         2   4300  4290         5       5
            """,
                """
            Language  files  blank  comment  code
            Go
             same         0      0        0  9000
             modified     1      0        0   200
             added        0      0        0  4000
             removed      0      0        0    50
            C
             added        1      0        0    90
            """,
                "File, == Code, != Code, + Code, - Code, blank, comment\nm,n.go, 9000, 200, 4000, 50, 0, 0\nx.c, 0, 0, 90, 0, 0, 0\n",
                "language,filename,blank,comment,code,cloc v 2\nGo,m,n.go,5,5,4200\nC,x.c,0,0,90\nSUM,,5,5,4290\n",
                "language,filename,blank,comment,code\nGo,m.go,5,5,4200\nC,x.c,0,0,90\nSUM,,5,5,4290\n"
                        + "files,language,blank,comment,code\n1,Go,5,5,4200\n1,C,0,0,90\n2,SUM,5,5,4290\n",
                """
            {"same": {"m.go": {"code": 9000}}, "modified": {"m.go": {"code": 200}},
             "added": {"m.go": {"code": 4000}, "x.c": {"code": 90}, "lock.json": {"code": 700}}}""",
                """
            {"languages": [{"name": "Go", "code": 4200}, {"name": "C", "code": 90}, {"name": "JSON", "code": 700}],
             "total": {"code": 4990}}""",
                """
            {"files": [{"name": "m.go", "language": "Go", "code": 4200}, {"name": "x.c", "code": 90}],
             "total": {"code": 4290}}""",
                """
            {"component": {"key": "k", "measures": [{"metric": "ncloc", "value": "4990"},
             {"metric": "ncloc_language_distribution", "value": "c=90;go=4200;json=700"}]}}"""
            })
    void everyFormGivesTheSameModules(String report) {
        Project project = read(report).project();

        assertThat(project.modules()).containsExactly(ProjectModule.of("Go", 4200), ProjectModule.of("C", 90));
        assertThat(project.lineKind()).isEqualTo(LineKind.PHYSICAL);
    }

    @Test
    void readsUccByFileAndChecksItsSummary() {
        FileContent content = read("""
                RESULTS FOR JAVA FILES

                Total,Blank,Comments,,Compiler,Data,Exec.,Logical,Physical,File,Module
                Lines,Lines,Whole,Embedded,Direct.,Decl.,Instr.,SLOC,SLOC,Type,Name
                900,0,0,0,0,100,500,600,900,CODE,A.java
                90,0,0,0,0,10,50,60,90,CODE,B,C.java

                RESULTS SUMMARY

                Total,Blank,Comments,,Compiler,Data,Exec.,,File,SLOC
                Lines,Lines,Whole,Embedded,Direct.,Decl.,Instr.,SLOC,Type,Definition
                990,0,0,0,0,110,550,990,CODE,Physical
                990,0,0,0,0,110,550,700,CODE,Logical
                """);

        assertThat(content.project().modules()).containsExactly(ProjectModule.of("JAVA", 660));
        assertThat(content.project().lineKind()).isEqualTo(LineKind.LOGICAL);
        assertThat(content.notes()).anyMatch(note -> note.contains("own total is 700"));
    }

    @Test
    void reportsATotalThatItsRowsDoNotMake() {
        assertThat(read("Language files blank comment code\nGo 1 0 0 4200\nSUM: 2 0 0 5000")
                        .notes())
                .anyMatch(note -> note.contains("own total is 5,000 lines, but its rows add up to 4,200"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            {}                                                       ; the counter found no code
            0 text files.                                            ; the counter found no code
            <results><header><cloc_url>x</cloc_url>                  ; run cloc --json DIR
            <html><head><title>scc html output</title>               ; run scc --format json DIR
            Total Physical Source Lines of Code (SLOC) = 9           ; run cloc --json DIR
            Total   Blank |      Comments    | Compiler              ; run UCC -dir DIR
            {"component": {"measures": [{"metric": "bugs"}]}}        ; metricKeys=ncloc
            """)
    void saysWhatToRunInstead(String report, String message) {
        assertThatThrownBy(() -> read(report)).hasMessageContaining(message);
    }
}
