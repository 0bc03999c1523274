package dev.cocomo.formats.sheet;

import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.FunctionType;
import dev.cocomo.model.project.Complexity;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.List;
import java.util.stream.Stream;

/** What a column can be told to be, and the units that it can then be in. Its name is also a heading that is read so. */
public record ColumnRole(String name, List<String> units) {
    public static final String IGNORE = "ignore";
    public static final String TAG = "tag";
    public static final String SIZE = "size";

    static final List<String> PERCENTAGES = List.of("REVL", "DM", "CM", "IM", "SU", "AA", "AT");

    private static final List<ColumnRole> OF_SIZE = Stream.of(
                    Stream.of(
                            role(SIZE, "sloc ksloc function-points story-points cosmic-points use-case-points"),
                            role("adapted-size", "sloc ksloc")),
                    plain("language language-table sloc-per-function-point sloc-per-point"),
                    plain("sloc-per-cosmic-point sloc-per-use-case-point UAW TCF ECF"),
                    PERCENTAGES.stream().map(name -> role(name, "percent fraction")),
                    plain("UNFM ATPROD"),
                    Stream.of(FunctionType.values())
                            .flatMap(type -> Stream.of(Complexity.values()).map(level -> type + "-" + Words.of(level)))
                            .flatMap(ColumnRole::plain),
                    Stream.concat(Stream.of(ScaleFactor.values()), Stream.of(Driver.values()))
                            .flatMap(rated -> plain(rated.name())))
            .flatMap(roles -> roles)
            .toList();

    public static final List<ColumnRole> OF_MODULES = Stream.of(
                    plain("ignore module subsystem project project-id notes tag"),
                    Stream.of(role("rate", "per-month per-hour per-day per-week per-year")),
                    OF_SIZE.stream(),
                    plain("function-type function-name complexity DET FTR RET count weight low average high"),
                    plain("stage model currency start-date"))
            .flatMap(roles -> roles)
            .toList();

    public static final List<ColumnRole> OF_ARCHIVES = Stream.of(
                    plain("ignore tag name module notes start-date finish-date"),
                    Stream.of(
                            role("effort", "person-months hours thousand-hours person-days person-weeks person-years"),
                            role("schedule", "months weeks days years")),
                    OF_SIZE.stream(),
                    plain("VIRT VEXP MODP"))
            .flatMap(roles -> roles)
            .toList();

    private static ColumnRole role(String name, String units) {
        return new ColumnRole(name, List.of(units.split(" ")));
    }

    private static Stream<ColumnRole> plain(String names) {
        return Stream.of(names.split(" ")).map(name -> new ColumnRole(name, List.of()));
    }
}
