package dev.cocomo.source.folder;

import dev.cocomo.formats.counter.LanguageFilter;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.input.Words;
import dev.cocomo.source.language.Language;
import dev.cocomo.source.language.Languages;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the user wants counted.
 *
 * @param included kinds of file that would otherwise be left out
 * @param excluded patterns as in a .gitignore, from the folder that is counted
 */
public record Choices(Set<Reason> included, List<String> excluded, LanguageFilter languages) {
    public static final Choices DEFAULT = new Choices(Set.of(), List.of(), LanguageFilter.DEFAULT);

    public static Choices of(List<String> include, List<String> exclude, LanguageFilter languages) {
        List<Reason> optional =
                Stream.of(Reason.values()).filter(Reason::isOptional).toList();
        Set<Reason> included = EnumSet.noneOf(Reason.class);
        for (String typed : include) {
            String word = typed.strip().toLowerCase(Locale.ROOT);
            List<Reason> named = optional.stream()
                    .filter(reason -> List.of("all", reason.word()).contains(word)
                            || reason.word().equals(word + "s"))
                    .toList();
            if (named.isEmpty()) {
                List<String> words = optional.stream().map(Reason::word).toList();
                throw new InvalidInputException(
                        "--include", Words.quoted(typed) + " is not " + String.join(", ", words) + " or all");
            }
            included.addAll(named);
        }
        languages.only().forEach(name -> check("--languages", name));
        languages.excluded().forEach(name -> check("--exclude-languages", name));
        return new Choices(included, exclude, languages);
    }

    /** A mistyped name would silently change the size. */
    private static void check(String flag, String name) {
        List<String> known =
                Languages.all().stream().map(Language::name).distinct().toList();
        if (known.stream().noneMatch(LanguageFilter.of(name, null)::keeps)) {
            String hint = Languages.ofFile("." + name)
                    .map(byEnding -> "; did you mean " + byEnding.name() + "?")
                    .orElseGet(() -> Spelling.didYouMean(name, known));
            throw new InvalidInputException(flag, "there is no language " + Words.quoted(name) + hint);
        }
    }

    boolean leavesOut(Reason reason) {
        return !included.contains(reason);
    }
}
