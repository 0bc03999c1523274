package dev.cocomo.cli.analysis;

import dev.cocomo.cli.input.Subject;
import dev.cocomo.cli.input.SubjectFlags;
import dev.cocomo.cli.output.Answer;
import dev.cocomo.cli.output.Format;
import dev.cocomo.cli.output.Page;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that asks one question of one project. */
abstract class AnalysisCommand implements Runnable {
    static final String FORMATS = "text (the default), json or markdown.";

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    CommandSpec spec;

    @Option(names = "--format", paramLabel = "FORMAT", description = FORMATS)
    Format format = Format.TEXT;

    @Mixin
    SubjectFlags input = new SubjectFlags();

    /**
     * An answer, and how to set it for people.
     *
     * @param json what the API gives
     * @param moreWarnings those of the analysis itself
     */
    record Finding(Subject subject, String title, Object json, List<String> moreWarnings, Consumer<Page> body)
            implements Answer {
        @Override
        public void write(Page page) {
            body.accept(page.title(subject.project().name() + ": " + title));
            if (!hasCost()) {
                page.paragraph(Subject.NO_COST);
            }
            subject.remarks().forEach(page::paragraph);
        }

        @Override
        public List<String> warnings() {
            return subject.warnings(moreWarnings);
        }

        @Override
        public boolean hasCost() {
            return subject.hasCost();
        }
    }

    abstract Finding analyse(Subject subject);

    @Override
    public final void run() {
        analyse(input.load()).print(spec, format);
    }
}
