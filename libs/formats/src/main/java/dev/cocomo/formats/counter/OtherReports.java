package dev.cocomo.formats.counter;

import dev.cocomo.model.input.InvalidInputException;
import java.util.List;
import java.util.regex.Pattern;

/** Reports that are recognised but not read, each with the command that makes one that is. */
final class OtherReports {
    static final String UCC = "run UCC -dir DIR, without -ascii or -legacy, and send its outfile_summary.csv";

    private static final String CLOC = "run cloc --json DIR > cloc.json";
    private static final String SCC = "run scc --format json DIR > scc.json";
    private static final int GLANCE = 4_000;
    private static final List<Other> OTHERS = List.of(
            new Other("<cloc_url>|<results>\\s*+<(?:header|languages|files)>", "XML report of cloc or gocloc", CLOC),
            new Other("create table metadata[^\\n]{0,80}cloc", "SQL report of cloc", CLOC),
            new Other(
                    "create table (?:metadata|t) {0,20}\\(|insert into t {1,9}values",
                    "SQL report of cloc or scc",
                    SCC),
            new Other("<title>scc html output", "HTML report of scc", SCC),
            new Other("# TYPE scc_", "OpenMetrics report of scc", SCC),
            new Other(
                    "Total Physical Source Lines of Code|SLOC\\s++Directory\\s++SLOC-by-Language",
                    "report of SLOCCount",
                    CLOC),
            new Other(
                    "Total {1,9}Blank {1,9}\\| {1,20}Comments|Language {1,60}\\| {1,9}Number {1,20}\\|",
                    "text report of UCC",
                    UCC),
            new Other(
                    "(?m)^New Lines,Deleted Lines,Modified Lines|DIFFERENTIAL RESULTS",
                    "comparison by UCC",
                    "run cloc --json --diff OLD NEW > diff.json"));

    private record Other(Pattern sign, String what, String remedy) {
        Other(String sign, String what, String remedy) {
            this(Pattern.compile(sign), what, remedy);
        }
    }

    private OtherReports() {}

    static void refuse(String text) {
        String start = text.substring(0, Math.min(text.length(), GLANCE));
        for (Other other : OTHERS) {
            if (other.sign().matcher(start).find()) {
                throw new InvalidInputException("", "this " + other.what() + " is not read; " + other.remedy());
            }
        }
    }
}
