package dev.cocomo.cli.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.report.TextTable;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;

/** What a command found, ready to be printed in any format. */
public interface Answer {
    /** The record that the API gives for the same question. */
    Object json();

    void write(Page page);

    List<String> warnings();

    boolean hasCost();

    /** The result goes to standard output, and its warnings to standard error. */
    default void print(CommandSpec spec, Format format) {
        warn(spec);
        PrintWriter out = spec.commandLine().getOut();
        if (format == Format.JSON) {
            // A script that reads only the JSON must still learn what was assumed, and that a 0 is no cost.
            ObjectNode json = ((ObjectNode) Json.toTree(json())).put("hasCost", hasCost());
            out.print(Json.pretty(json.set("warnings", Json.toTree(warnings()))) + "\n");
        } else {
            Page page = new Page(format == Format.MARKDOWN);
            write(page);
            out.print(page.warnings(warnings()));
        }
    }

    default void warn(CommandSpec spec) {
        warnings().forEach(warning -> spec.commandLine().getErr().println("warning: " + TextTable.printable(warning)));
    }
}
