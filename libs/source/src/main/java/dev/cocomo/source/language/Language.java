package dev.cocomo.source.language;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/** A language that can be counted. {@link Languages} lists them. */
public final class Language {
    private final String name;
    private final Syntax syntax;
    private final BiConsumer<List<Token>, Tally> rules;
    private final boolean logical;
    private final UnaryOperator<List<Token>> withoutTests;

    private Language(
            String name,
            Syntax syntax,
            BiConsumer<List<Token>, Tally> rules,
            boolean logical,
            UnaryOperator<List<Token>> withoutTests) {
        this.name = name;
        this.syntax = syntax;
        this.rules = rules;
        this.logical = logical;
        this.withoutTests = withoutTests;
    }

    static Language logical(String name, Syntax syntax, BiConsumer<List<Token>, Tally> rules) {
        return new Language(name, syntax, rules, true, UnaryOperator.identity());
    }

    static Language physical(String name, Syntax syntax) {
        return new Language(name, syntax, Language::eachLine, false, UnaryOperator.identity());
    }

    Language withInlineTests(UnaryOperator<List<Token>> remover) {
        return new Language(name, syntax, rules, logical, remover);
    }

    /**
     * What a file holds.
     *
     * @param withoutTests differs from {@code all} only where tests stand in the same file as the code
     * @param header the comments before the code
     */
    public record Content(Lines all, Lines withoutTests, String header) {}

    public String name() {
        return name;
    }

    /** Whether there are rules for its statements. Otherwise its physical lines stand in for them. */
    public boolean isLogical() {
        return logical;
    }

    public Content read(String text) {
        Scanner scanner = new Scanner(
                text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n'), syntax);
        List<Token> tokens = scanner.scan();
        List<Token> product = withoutTests.apply(tokens);
        Lines all = count(tokens);
        return new Content(all, product.size() == tokens.size() ? all : count(product), scanner.header());
    }

    private Lines count(List<Token> tokens) {
        Tally tally = new Tally();
        rules.accept(tokens, tally);
        int physical = 0;
        for (Token token : tokens) {
            physical += token.lines();
        }
        return tally.lines(physical);
    }

    private static void eachLine(List<Token> tokens, Tally tally) {
        int open = 0;
        for (Token token : tokens) {
            for (; open > 0 && token.lines() > 0; open--) {
                tally.count();
            }
            open += token.lines();
            tally.add(token);
        }
        for (; open > 0; open--) {
            tally.count();
        }
    }
}
