package dev.cocomo.formats.counter;

import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which languages of a report count towards size. By default that is all but prose, data and markup.
 *
 * @param only if not empty, exactly these count, whatever kind they are
 * @param excluded these never count
 */
public record LanguageFilter(List<String> only, List<String> excluded) {
    public static final LanguageFilter DEFAULT = new LanguageFilter(List.of(), List.of());

    private static final Set<String> NOT_CODE = keys(List.of("""
            AsciiDoc, BibTeX, Djot, License, Markdown, MDX, Org, Org Mode, Plain Text, reStructuredText, Rmd, \
            Rich Text Format, TeX, LaTeX, Text, Text only, Textile, Txt, Typst, PO File, Gettext Catalog, diff, Patch, \
            CSV, TSV, INI, JSON, JSON5, JSONC, JSONL, Hjson, HEX, Intel HEX, Properties, Properties File, TOML, YAML, \
            XML, XSD, XML Schema, DTD, XMI, Maven, MSBuild, MSBuild script, Visual Studio Solution, \
            Visual Studio Project, .NET Resource, Unity-Prefab, Xcode Config, gitignore, ignore, Docker ignore, \
            Jupyter, Jupyter Notebook, Jupyter Notebooks, SVG, HTML, XHTML, CSS, LESS, Sass, SCSS, Stylus""".split(",")));

    public LanguageFilter {
        only = List.copyOf(only);
        excluded = List.copyOf(excluded);
    }

    /** From two comma-separated lists, either of which may be absent. */
    public static LanguageFilter of(@Nullable String only, @Nullable String excluded) {
        return new LanguageFilter(names(only), names(excluded));
    }

    public boolean keeps(String language) {
        String key = key(language);
        return !keys(excluded).contains(key)
                && (only.isEmpty() ? !isMarkup(key) : keys(only).contains(key));
    }

    /** scc cuts a long name short. */
    private static boolean isMarkup(String key) {
        String start = key.replaceFirst("(?:\u2026|\\.{3})$", "");
        return start.equals(key) ? NOT_CODE.contains(key) : NOT_CODE.stream().anyMatch(name -> name.startsWith(start));
    }

    /** A mistyped name would silently change the size, so it is an error. One that is merely absent is not. */
    void check(List<String> present) {
        check("languages", only, present);
        check("excludeLanguages", excluded, present);
    }

    private static void check(String option, List<String> names, List<String> present) {
        Set<String> known = keys(present);
        for (String name : names) {
            if (!known.contains(key(name)) && !NOT_CODE.contains(key(name))) {
                throw new InvalidInputException(
                        option, "the report has no language " + Excerpt.of(name) + Spelling.didYouMean(name, present));
            }
        }
    }

    private static List<String> names(@Nullable String list) {
        return list == null
                ? List.of()
                : Arrays.stream(list.split(","))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList();
    }

    private static Set<String> keys(List<String> names) {
        return names.stream().map(LanguageFilter::key).collect(Collectors.toSet());
    }

    private static String key(String language) {
        return language.toLowerCase(Locale.ROOT).replaceAll("[\\s_]", "");
    }
}
