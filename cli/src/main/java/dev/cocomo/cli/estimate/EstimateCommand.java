package dev.cocomo.cli.estimate;

import dev.cocomo.cli.input.Subject;
import dev.cocomo.cli.input.SubjectFlags;
import dev.cocomo.cli.output.Format;
import dev.cocomo.formats.report.EstimateTables;
import dev.cocomo.formats.report.TextTable;
import dev.cocomo.formats.table.TableWriter;
import dev.cocomo.model.input.Words;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "estimate",
        description = "Estimates effort, schedule and cost from a file, a source folder or a size.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  cocomo estimate --sloc 20k --labor-rate 9000 --rating CPLX=H",
            "  cocomo estimate libs/model --labor-rate 110k/year",
            "  cocomo estimate examples/modules.csv --labor-rate 60/hour --currency EUR",
            "  cocomo estimate examples/billing.yaml --format markdown --max-cost 2M",
            "",
            "Exits with 2 for bad input, and with 3 if a limit is passed."
        })
public final class EstimateCommand implements Callable<Integer> {
    private static final int OVER_LIMIT = 3;

    enum Output {
        TEXT,
        JSON,
        CSV,
        MARKDOWN;

        @Override
        public String toString() {
            return Words.of(this);
        }
    }

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    CommandSpec spec;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json, csv or markdown.")
    Output format = Output.TEXT;

    @Mixin
    LimitFlags limits = new LimitFlags();

    @Mixin
    SubjectFlags input = new SubjectFlags();

    @Override
    public Integer call() {
        Subject subject = input.load();
        List<LimitFlags.Verdict> verdicts = limits.judge(subject);
        EstimateAnswer answer = new EstimateAnswer(subject, verdicts);
        PrintWriter err = spec.commandLine().getErr();
        if (format == Output.CSV) {
            answer.warn(spec);
            subject.remarks().forEach(remark -> err.println("note: " + TextTable.printable(remark)));
            spec.commandLine()
                    .getOut()
                    .print(TableWriter.csv(EstimateTables.form(subject.project(), subject.estimate())));
        } else {
            answer.print(spec, Format.valueOf(format.name()));
        }
        if (!subject.hasCost() && (format == Output.CSV || format == Output.JSON)) {
            err.println("note: " + Subject.NO_COST);
        }
        List<LimitFlags.Verdict> broken =
                verdicts.stream().filter(verdict -> !verdict.kept()).toList();
        broken.forEach(verdict -> err.println("limit: " + verdict.sentence()));
        return broken.isEmpty() ? ExitCode.OK : OVER_LIMIT;
    }
}
