package dev.cocomo.formats.sheet;

import dev.cocomo.formats.text.Accents;
import dev.cocomo.model.parameters.FunctionType;
import dev.cocomo.model.project.Complexity;
import java.util.Currency;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a heading such as {@code Actual effort (1000 h)} or {@code RawFPcounts} says. It names a quantity only if every
 * word of it is understood, since one more word can make it something else: {@code Test SLOC}, {@code SLOC per day}.
 */
public final class Heading {
    private static final int LONGEST = 80;
    private static final int LONGEST_WORD = 12;
    private static final Pattern CURRENCY_SIGN = Pattern.compile("\\p{Sc}");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]++");
    /** Words that have their meaning only beside others, in the order in which they are put into English. */
    private static final List<Map.Entry<Pattern, String>> PHRASES = List.of(
            Map.entry(Pattern.compile("^(?:sum of|summe von|somme de|suma de|soma de) "), ""),
            Map.entry(Pattern.compile("use[ _-]case"), "usecase"),
            Map.entry(Pattern.compile("\\b(?:per|pro) ++tag\\b"), "per day"),
            Map.entry(Pattern.compile("\\b(?:j ++per ++h|jh|jours?[ -]hommes?)\\b"), "person days"),
            Map.entry(Pattern.compile("(aufwand.*)\\bpt\\b"), "$1 person days"),
            Map.entry(Pattern.compile("^charges?\\b(?= (?:reel|estime|prevu)|.*person days)"), "effort"));

    private static final Map<String, Set<Term>> WORDS = new HashMap<>();
    private static final Set<String> CURRENCIES = Currency.getAvailableCurrencies().stream()
            .map(currency -> currency.getCurrencyCode().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());

    private static final Set<Term> PERIODS = EnumSet.range(Term.HOUR, Term.YEAR);
    private static final Set<Term> OF_LINES = terms("LINES CODE LOC SIZE THOUSAND LOGICAL PHYSICAL NEW EQUIVALENT");
    private static final Set<Term> OF_ADAPTED = terms("ADAPTED LINES CODE LOC SIZE THOUSAND LOGICAL PHYSICAL");
    private static final Set<Term> OF_FUNCTIONS =
            terms("FUNCTION POINTS SIZE RAW ADJUSTED COSMIC USE_CASE WITHOUT_ACTORS NEW");
    private static final Set<Term> OF_STORIES = terms("STORY POINTS SIZE");
    private static final Set<Term> OF_EFFORT = terms("EFFORT PERSON THOUSAND HOUR DAY WEEK MONTH YEAR");
    private static final Set<Term> OF_SCHEDULE = terms("SCHEDULE DAY WEEK MONTH YEAR");
    private static final Set<Term> OF_RATE = terms("RATE MONEY PER PERSON THOUSAND AVERAGE HOUR DAY WEEK MONTH YEAR");
    private static final Set<Term> OF_RATIO = terms("LINES CODE LOC PER FUNCTION POINTS RAW STORY COSMIC USE_CASE");
    private static final Set<Term> OF_UNITS =
            terms("LINES CODE LOC THOUSAND FUNCTION POINTS STORY PERSON PER PERCENT MONEY HOUR DAY WEEK MONTH YEAR");
    private static final Set<Term> KINDS = terms("LOGICAL PHYSICAL COSMIC USE_CASE");
    private static final Set<Term> QUALIFIERS = terms("ACTUAL ESTIMATED TOTAL");

    static {
        for (Term term : Term.values()) {
            term.words()
                    .forEach(word -> WORDS.computeIfAbsent(word, unused -> EnumSet.noneOf(Term.class))
                            .add(term));
        }
    }

    private final Set<Term> terms;

    private Heading(Set<Term> terms) {
        this.terms = terms;
    }

    private static Set<Term> terms(String names) {
        return Stream.of(names.split(" ")).map(Term::valueOf).collect(Collectors.toUnmodifiableSet());
    }

    public static Heading of(String text) {
        if (text.length() > LONGEST) {
            return new Heading(Set.of(Term.UNKNOWN));
        }
        String plain = Accents.plain(text)
                .replace("\u00DF", "ss")
                .replace("/", " per ")
                .replace("%", " percent ");
        for (Map.Entry<Pattern, String> phrase : PHRASES) {
            plain = phrase.getKey().matcher(plain).replaceAll(phrase.getValue());
        }
        String[] words = BETWEEN_WORDS.split(CURRENCY_SIGN.matcher(plain).replaceAll(" cost "));
        Set<Term> terms = EnumSet.noneOf(Term.class);
        for (String word : words) {
            terms.addAll(spelled(word).orElseGet(() -> money(word)));
        }
        if (terms.contains(Term.UNKNOWN)) {
            terms = spelled(String.join("", words)).orElse(terms);
        }
        terms.remove(Term.FILLER);
        return new Heading(terms);
    }

    private static Set<Term> money(String word) {
        if (word.startsWith("k") && CURRENCIES.contains(word.substring(1))) {
            return Set.of(Term.THOUSAND, Term.MONEY);
        }
        return Set.of(CURRENCIES.contains(word) ? Term.MONEY : Term.UNKNOWN);
    }

    /** The terms of words that are run together, if all of the text is such words. Longer words are tried first. */
    private static Optional<Set<Term>> spelled(String text) {
        int[] wordEnds = new int[text.length() + 1];
        wordEnds[text.length()] = text.length();
        for (int start = text.length() - 1; start >= 0; start--) {
            for (int end = Math.min(text.length(), start + LONGEST_WORD); end > start && wordEnds[start] == 0; end--) {
                if (wordEnds[end] > 0 && WORDS.containsKey(text.substring(start, end))) {
                    wordEnds[start] = end;
                }
            }
        }
        Set<Term> terms = EnumSet.noneOf(Term.class);
        for (int start = 0; start < text.length(); start = wordEnds[start]) {
            if (wordEnds[start] == 0) {
                return Optional.empty();
            }
            terms.addAll(WORDS.getOrDefault(text.substring(start, wordEnds[start]), Set.of()));
        }
        return Optional.of(terms);
    }

    /** This heading, with the unit of another if that makes sense of it. */
    Heading inUnitOf(Heading other) {
        Set<Term> both = EnumSet.noneOf(Term.class);
        other.terms.stream()
                .filter(term -> OF_UNITS.contains(term) || KINDS.contains(term))
                .forEach(both::add);
        if (both.contains(Term.POINTS) && !other.has(Term.FUNCTION, Term.STORY)) {
            both.remove(Term.POINTS);
            both.addAll(other.isFunctionPoints() ? Set.of(Term.FUNCTION) : Set.of());
        }
        both.addAll(terms);
        Heading joined = new Heading(both);
        return joined.isFigure() ? joined : this;
    }

    /** This heading in a unit that is stated elsewhere, unless that is another quantity's or contradicts its own. */
    Optional<Heading> in(Heading unit) {
        Set<Term> both = EnumSet.noneOf(Term.class);
        both.addAll(terms);
        both.addAll(unit.terms);
        Heading joined = new Heading(both);
        boolean contradicts = has(Term.THOUSAND) && unit.has(Term.LINES) && !unit.has(Term.THOUSAND);
        boolean fits =
                unit.isUnit() && quantity().isPresent() && joined.quantity().equals(quantity());
        return fits && !contradicts ? Optional.of(joined) : Optional.empty();
    }

    /** Whether it is a size, a rate, an effort or a schedule. */
    Optional<Term> quantity() {
        if (isSize() || isRate()) {
            return Optional.of(isSize() ? Term.SIZE : Term.RATE);
        }
        return isEffort()
                ? Optional.of(Term.EFFORT)
                : Optional.of(Term.SCHEDULE).filter(any -> isSchedule());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Heading heading && terms.equals(heading.terms);
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }

    /** Whether it has any of these. */
    public boolean has(Term... any) {
        return Stream.of(any).anyMatch(terms::contains);
    }

    private boolean within(Set<Term> allowed) {
        return terms.stream().allMatch(term -> allowed.contains(term) || QUALIFIERS.contains(term));
    }

    boolean isOnly(Term... all) {
        return terms.equals(Set.of(all));
    }

    /** Lines of new code, or a size that names no unit. */
    boolean isLines() {
        return (has(Term.LINES, Term.SIZE) || isOnly(Term.NEW, Term.CODE)) && within(OF_LINES);
    }

    boolean isAdapted() {
        return has(Term.ADAPTED) && has(Term.LINES, Term.SIZE, Term.CODE) && within(OF_ADAPTED);
    }

    /** Of any method: {@link #pointUnit} says which. */
    boolean isFunctionPoints() {
        boolean points =
                has(Term.FUNCTION) ? has(Term.POINTS, Term.SIZE) : has(Term.POINTS) && has(Term.RAW, Term.ADJUSTED);
        return points && within(OF_FUNCTIONS);
    }

    SizeUnit pointUnit() {
        return has(Term.USE_CASE)
                ? SizeUnit.USE_CASE_POINTS
                : has(Term.COSMIC) ? SizeUnit.COSMIC_POINTS : SizeUnit.FUNCTION_POINTS;
    }

    boolean isStoryPoints() {
        return has(Term.POINTS) && within(OF_STORIES);
    }

    /** Lines for each function point or story point. */
    boolean isRatio() {
        return has(Term.LINES) && has(Term.PER) && has(Term.POINTS) && within(OF_RATIO);
    }

    public boolean isEffort() {
        boolean named = has(Term.EFFORT, Term.HOUR) || (has(Term.PERSON) && period().isPresent());
        return (named || isOnly(Term.ACTUAL)) && within(OF_EFFORT) && hasOnePeriodAtMost();
    }

    public boolean isSchedule() {
        return has(Term.SCHEDULE, Term.MONTH) && within(OF_SCHEDULE) && hasOnePeriodAtMost();
    }

    public boolean isRate() {
        boolean named = has(Term.RATE) || (has(Term.MONEY) && has(Term.PER) && period().isPresent());
        return named && within(OF_RATE) && hasOnePeriodAtMost();
    }

    /** The type of a column that counts functions, as {@code EI} or {@code ILF high} does. */
    Optional<FunctionType> functionType() {
        return Stream.of(FunctionType.values())
                .filter(type -> has(Term.valueOf(type.name()))
                        && terms.size() == (complexity().isPresent() ? 2 : 1))
                .findFirst();
    }

    Optional<Complexity> complexity() {
        return Stream.of(Complexity.values())
                .filter(level -> has(Term.valueOf(level.name())))
                .findFirst();
    }

    public boolean isFigure() {
        return isSize()
                || isRatio()
                || isEffort()
                || isSchedule()
                || isRate()
                || functionType().isPresent();
    }

    public boolean isSize() {
        return isLines() || isAdapted() || isFunctionPoints() || isStoryPoints();
    }

    boolean isUnit() {
        return !has(Term.UNKNOWN) && terms.stream().anyMatch(OF_UNITS::contains);
    }

    /** The hour, day, week, month or year that it names. */
    public Optional<Term> period() {
        return PERIODS.stream().filter(terms::contains).findFirst();
    }

    private boolean hasOnePeriodAtMost() {
        return PERIODS.stream().filter(terms::contains).count() <= 1;
    }

    /** 1 for what happened, -1 for what was expected, and 0 if it does not say. */
    public int certainty() {
        return has(Term.ESTIMATED) ? -1 : has(Term.ACTUAL) ? 1 : 0;
    }
}
