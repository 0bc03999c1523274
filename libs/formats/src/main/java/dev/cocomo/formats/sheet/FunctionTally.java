package dev.cocomo.formats.sheet;

import dev.cocomo.model.parameters.FunctionType;
import dev.cocomo.model.parameters.LanguageTable;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.Complexity;
import dev.cocomo.model.project.CountedFunction;
import dev.cocomo.model.project.FunctionCounts;
import dev.cocomo.model.project.FunctionPoints;
import dev.cocomo.model.project.Size;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The function points of one module, gathered from its cells. */
final class FunctionTally {
    private final Map<FunctionType, double[]> counts = new EnumMap<>(FunctionType.class);
    private final List<CountedFunction> functions = new ArrayList<>();
    private double points;

    void add(FunctionType type, Complexity complexity, double count) {
        if (count != 0) {
            counts.computeIfAbsent(type, unused -> new double[3])[complexity.ordinal()] += count;
        }
    }

    void add(CountedFunction function) {
        functions.add(function);
    }

    void add(double more) {
        points += more;
    }

    boolean isEmpty() {
        return points == 0 && counts.isEmpty() && functions.isEmpty();
    }

    FunctionPoints in(@Nullable String language, LanguageTable table, @Nullable Amount ratio) {
        Map<FunctionType, FunctionCounts> byType = new EnumMap<>(FunctionType.class);
        counts.forEach((type, three) -> byType.put(type, FunctionCounts.of(three[0], three[1], three[2])));
        return new FunctionPoints(Amount.of(points), byType, functions, language, table, ratio);
    }

    /** With the weights of COCOMO II.2000, which are IFPUG's. */
    double unadjusted() {
        return SizeColumns.lines(Size.ZERO.withFunctionPoints(in(null, LanguageTable.JONES, Amount.of(1))));
    }

    static double weight(FunctionType type, Complexity complexity) {
        FunctionTally one = new FunctionTally();
        one.add(type, complexity, 1);
        return one.unadjusted();
    }
}
