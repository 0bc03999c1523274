package dev.cocomo.model.sizing;

import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.LanguageTable;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.parameters.QsmTable;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.CosmicPoints;
import dev.cocomo.model.project.FunctionPoints;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Stage;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The ratios behind a project's size that neither the user gave nor anyone measured for the purpose. */
public final class Assumptions {
    private Assumptions() {}

    /** A sentence for each, however many modules rest on it. The estimate has them among its warnings. */
    public static List<String> of(Project project, Parameters parameters) {
        if (project.stage() == Stage.APPLICATION_COMPOSITION) {
            return List.of();
        }
        Set<String> found = new LinkedHashSet<>();
        for (ProjectModule module : project.modules()) {
            FunctionPoints counted = module.size().functionPoints();
            QsmTable.Row row = counted == null ? null : FunctionPointSizing.qsmRow(counted, parameters);
            if (row != null && row.borrowedFrom() == null && counted != null && counted.table() != LanguageTable.QSM) {
                found.add("Assumption: the " + Words.of(counted.table()) + " table has no " + row.language()
                        + ", so it takes " + spanned(FunctionPointSizing.range(row)) + " lines per function point from "
                        + QsmTable.CREDIT + ".");
            }
            borrowed(found, row);
            CosmicPoints cosmic = module.size().cosmic();
            if (cosmic != null && cosmic.slocPerPoint() == null) {
                found.add("Assumption: a COSMIC point is " + spanned(CosmicSizing.FUNCTION_POINTS_PER_POINT)
                        + " function points, as in 85 industrial projects. That does not hold for system software."
                        + " Give your own lines per COSMIC point if you have measured them.");
                borrowed(found, QsmTable.find(Objects.requireNonNull(cosmic.language())));
            }
        }
        return List.copyOf(found);
    }

    private static void borrowed(Set<String> found, QsmTable.@Nullable Row row) {
        if (row != null && row.borrowedFrom() != null) {
            found.add("Assumption: " + row.language() + " takes " + spanned(FunctionPointSizing.range(row))
                    + " lines per function point. QSM has no figure for it, so that of " + row.borrowedFrom()
                    + " is borrowed, with a wider range. Give your own ratio if you have measured one.");
        }
    }

    private static String spanned(Amount range) {
        return Words.number(range.likely()) + " (" + Words.number(range.low()) + " to " + Words.number(range.high())
                + ")";
    }
}
