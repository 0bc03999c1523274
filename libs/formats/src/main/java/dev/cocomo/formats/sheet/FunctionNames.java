package dev.cocomo.formats.sheet;

import dev.cocomo.formats.table.Column;
import dev.cocomo.model.parameters.FunctionType;
import dev.cocomo.model.project.Complexity;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The words for the types and complexities of functions, in English, Portuguese and Spanish. */
final class FunctionNames {
    private static final String BEFORE = "\\d*+(?:no|number)?(?:of)?(?:external|user)?";
    private static final Map<FunctionType, Pattern> TYPES = new EnumMap<>(Map.of(
            FunctionType.EI, type("ei", "inputs?|ee|entradas?(?:externas?)?(?:ee)?"),
            FunctionType.EO, type("eo", "outputs?|se|sa(?:i|li)das?(?:externas?)?(?:se)?"),
            FunctionType.EQ, type("eq", "(?:[ie]nquir|quer)(?:y|ies)|ce|consultas?(?:externas?)?(?:ce)?"),
            FunctionType.ILF, type("ilf", "(?:internal|logical|master)*+files?|ali|arquivos?logicos?internos?(?:ali)?"),
            FunctionType.EIF, type("eif", "interfaces?(?:files?)?|elf|aie|arquivos?deinterfaces?externas?(?:aie)?")));
    private static final Map<Complexity, Pattern> COMPLEXITIES = new EnumMap<>(Map.of(
            Complexity.LOW, level("l|lo|low|s|simples?|baixa|baja"),
            Complexity.AVERAGE, level("a|avg|average|m|med|medium|media|medio"),
            Complexity.HIGH, level("h|hi|high|c|complex|complexa|alta")));

    private FunctionNames() {}

    private static Pattern type(String code, String words) {
        return Pattern.compile(code + "s?|(?:" + code + ")?" + BEFORE + "(?:" + words + ")(?:" + code + "s?)?");
    }

    private static Pattern level(String words) {
        return Pattern.compile("(?:complexity|count)?(?:" + words + ")(?:complexity|count)?x?\\d{0,2}");
    }

    static Optional<FunctionType> type(String text) {
        return find(TYPES, text);
    }

    static Optional<Complexity> complexity(String text) {
        return find(COMPLEXITIES, text);
    }

    private static <T> Optional<T> find(Map<T, Pattern> names, String text) {
        String key = text.length() > 60 ? "" : Column.unaccentedKeyOf(text);
        return names.entrySet().stream()
                .filter(entry -> entry.getValue().matcher(key).matches())
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
