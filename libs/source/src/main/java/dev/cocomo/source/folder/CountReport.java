package dev.cocomo.source.folder;

import static dev.cocomo.source.folder.SourceCount.plural;

import dev.cocomo.formats.report.TextTable;
import dev.cocomo.model.project.LineKind;
import dev.cocomo.source.folder.SourceCount.LeftOut;
import dev.cocomo.source.folder.SourceCount.Part;
import dev.cocomo.source.language.Languages;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A count in words and tables. */
public final class CountReport {
    private static final int PLACES_SHOWN = 3;

    private CountReport() {}

    public static String text(SourceCount count) {
        String text = table("Language", count.languages(), count);
        if (count.folders() != null) {
            text += "\n" + table("Folder", count.folders(), count);
        }
        return count.leftOut().isEmpty() ? text : text + "\n" + leftOutTable(count.leftOut());
    }

    private static String table(String heading, List<Part> parts, SourceCount count) {
        TextTable table = new TextTable().add(heading, "Files", "Logical", "Physical");
        for (Part part : parts) {
            String mark = part.lineKind() == LineKind.PHYSICAL ? " (physical lines)" : "";
            table.add(
                    part.name() + mark,
                    figure((long) part.files()),
                    figure(part.logicalSloc()),
                    figure(part.physicalSloc()));
        }
        return table.add(
                        "Total",
                        figure((long) count.files()),
                        figure(count.logicalSloc()),
                        figure(count.physicalSloc()))
                .toString();
    }

    private static String leftOutTable(List<LeftOut> leftOut) {
        TextTable table = new TextTable().add("Left out", "Files", "Logical", "Physical");
        List<String> places = new ArrayList<>(List.of("Such as"));
        for (LeftOut each : leftOut) {
            String folders = each.folders() == 0 ? "" : ", with " + plural(each.folders(), "folder");
            table.add(
                    each.reason().label() + folders,
                    figure((long) each.files()),
                    figure(each.logicalSloc()),
                    figure(each.physicalSloc()));
            places.add(TextTable.printable(places(each)));
        }
        List<String> rows = table.toString().lines().toList();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < rows.size(); i++) {
            text.append(rows.get(i)).append("  ").append(places.get(i)).append('\n');
        }
        return (text + "\n" + hint(leftOut)).strip() + "\n";
    }

    /** What could mislead whoever reads only the total. */
    public static List<String> warnings(SourceCount count) {
        List<String> warnings = new ArrayList<>();
        if (count.logicalSloc() == 0) {
            warnings.add("No code was counted. " + whyNothing(count));
        }
        List<Part> physical = count.languages().stream()
                .filter(part -> part.lineKind() == LineKind.PHYSICAL)
                .toList();
        if (!physical.isEmpty()) {
            warnings.add("Physical lines, which are usually more, stand in for logical ones in "
                    + physical.stream()
                            .map(part -> part.name() + " (" + figure(part.physicalSloc()) + ")")
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        for (LeftOut each : count.leftOut()) {
            boolean unknownBulk = each.reason() == Reason.UNRECOGNISED && each.files() > Math.max(10, count.files());
            boolean namedLikeCode = each.reason() == Reason.BINARY
                    && Languages.ofFile(each.places().get(0)).isPresent();
            if (unknownBulk || namedLikeCode || each.reason().compareTo(Reason.BINARY) > 0) {
                warnings.add("Passed over: " + each.inWords() + ", such as " + places(each) + ".");
            }
        }
        return warnings;
    }

    static String whyNothing(SourceCount count) {
        return count.leftOut().isEmpty() ? "The folder has none." : leftOut(count.leftOut());
    }

    /** One sentence on all that is left out, and one on the flag that brings it back. */
    public static String leftOut(List<LeftOut> leftOut) {
        String amounts = leftOut.stream().map(LeftOut::inWords).collect(Collectors.joining(", "));
        return ("Left out: " + amounts + ". " + hint(leftOut)).strip();
    }

    private static String hint(List<LeftOut> leftOut) {
        String optional = leftOut.stream()
                .map(LeftOut::reason)
                .filter(Reason::isOptional)
                .map(Reason::word)
                .collect(Collectors.joining(","));
        return optional.isEmpty() ? "" : "To count more, give any of --include " + optional + ".";
    }

    private static String places(LeftOut each) {
        return each.places().stream().limit(PLACES_SHOWN).collect(Collectors.joining(", "));
    }

    private static String figure(@Nullable Long number) {
        return number == null ? "-" : TextTable.figure((double) number, 0);
    }
}
