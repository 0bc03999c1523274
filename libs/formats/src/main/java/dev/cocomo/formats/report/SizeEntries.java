package dev.cocomo.formats.report;

import static dev.cocomo.formats.report.Wording.exact;

import dev.cocomo.formats.report.Block.Entry;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.parameters.QsmTable;
import dev.cocomo.model.project.AdaptedCode;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.ApplicationPoints;
import dev.cocomo.model.project.CosmicPoints;
import dev.cocomo.model.project.CountedFunction;
import dev.cocomo.model.project.FunctionPoints;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.project.UseCasePoints;
import dev.cocomo.model.sizing.FunctionPointSizing;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every figure that was entered for a module's size. */
final class SizeEntries {
    private final List<Entry> entries = new ArrayList<>();

    private SizeEntries() {}

    static List<Entry> of(Size size, Parameters parameters) {
        SizeEntries all = new SizeEntries();
        all.add("New code", size.newSloc(), " SLOC");
        if (size.functionPoints() != null) {
            all.add(size.functionPoints(), parameters);
        }
        if (size.cosmic() != null) {
            all.add(size.cosmic());
        }
        if (size.useCasePoints() != null) {
            all.add(size.useCasePoints());
        }
        size.adapted().forEach(all::add);
        all.add("Story points", size.points(), "");
        all.add("Lines per story point", size.slocPerPoint(), "");
        all.add("Requirements volatility (REVL)", size.revl(), "%");
        if (size.applicationPoints() != null) {
            all.add(size.applicationPoints());
        }
        return all.entries;
    }

    private void add(FunctionPoints points, Parameters parameters) {
        add("Function points, as a total", points.unadjusted(), " unadjusted");
        points.counts()
                .forEach((type, counts) -> add(
                        type.plural() + " (" + type + ")",
                        exact(counts.low()) + " low, " + exact(counts.average()) + " average, " + exact(counts.high())
                                + " high"));
        for (CountedFunction function : points.functions()) {
            add(
                    named("Function", function.name()),
                    function.type() + "; data elements " + function.dataElements() + ", files or record types "
                            + function.files() + ". " + Wording.label(function.complexity()) + " complexity");
        }
        Amount own = points.slocPerFunctionPoint();
        QsmTable.Row qsm = FunctionPointSizing.qsmRow(points, parameters);
        if (points.language() != null) {
            add("Language", points.language() + ", with " + Wording.of(points.table()) + " chosen");
        }
        add(
                "Lines per function point",
                own != null
                        ? exact(own) + ", as entered"
                        : exact(FunctionPointSizing.ratio(points, parameters))
                                + (qsm == null ? "" : ". " + QsmTable.CREDIT));
    }

    private void add(CosmicPoints points) {
        add(
                "COSMIC function points",
                exact(points.points()) + " as a total; entries " + exact(points.entries()) + ", exits "
                        + exact(points.exits()) + ", reads " + exact(points.reads()) + ", writes "
                        + exact(points.writes()));
        if (points.language() != null) {
            add("Language of the COSMIC points", points.language());
        }
        add("Lines per COSMIC point", points.slocPerPoint(), "");
    }

    private void add(UseCasePoints points) {
        add("Use-case points, as a total", points.unadjusted(), " unadjusted");
        add("Use cases", points.useCases());
        add("Actors", points.actors());
        add("Lines per use-case point", points.slocPerPoint(), "");
    }

    private void add(String label, UseCasePoints.ByComplexity counts) {
        add(
                label,
                exact(counts.simple()) + " simple, " + exact(counts.average()) + " average, " + exact(counts.complex())
                        + " complex");
    }

    private void add(AdaptedCode code) {
        add(
                named("Adapted code", code.name()),
                exact(code.sloc()) + " SLOC. Design modified (DM) " + exact(code.dm()) + "%, code modified (CM) "
                        + exact(code.cm()) + "%, integration (IM) " + exact(code.im()) + "%.\nUnderstanding (SU) "
                        + exact(code.su()) + ", assessment (AA) " + exact(code.aa()) + ", unfamiliarity (UNFM) "
                        + exact(code.unfm()) + ".\nTranslated automatically (AT) " + exact(code.at()) + "%, at "
                        + exact(code.atprod()) + " SLOC per person-month (ATPROD).");
    }

    private void add(ApplicationPoints points) {
        for (ApplicationPoints.Screens each : points.screens()) {
            add(
                    named("Screens", each.name()),
                    exact(each.count()) + "; views " + each.views() + ", data tables " + each.dataTables());
        }
        for (ApplicationPoints.Reports each : points.reports()) {
            add(
                    named("Reports", each.name()),
                    exact(each.count()) + "; sections " + each.sections() + ", data tables " + each.dataTables());
        }
        add("Third-generation components", points.components(), "");
        add("Reuse", points.reusePercent(), "%");
        add("Productivity (PROD)", points.productivity().toString());
    }

    private void add(String label, @Nullable Amount amount, String unit) {
        if (amount != null && !amount.equals(Amount.ZERO)) {
            add(label, exact(amount) + unit);
        }
    }

    private void add(String label, String value) {
        entries.add(new Entry(label, value));
    }

    private static String named(String kind, @Nullable String name) {
        return name == null || name.isBlank() ? kind : kind + ": " + name;
    }
}
