package dev.cocomo.source.language;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** What the scanner must know of a language: rules for its comments and literals, tried in the order given. */
final class Syntax {
    private final List<List<Predicate<Scanner>>> byFirstCharacter = new ArrayList<>();
    private Consumer<Scanner> start = scanner -> {};

    Syntax() {
        for (int c = 0; c < 128; c++) {
            byFirstCharacter.add(new ArrayList<>(0));
        }
    }

    /** A rule that is tried at each of some characters. It says whether it has read something. */
    Syntax on(String characters, Predicate<Scanner> rule) {
        characters.chars().forEach(c -> byFirstCharacter.get(c).add(rule));
        return this;
    }

    Syntax lineComment(String open) {
        return on(open.substring(0, 1), scanner -> scanner.sees(open) && scanner.skipTo(scanner.lineEnd()));
    }

    Syntax comment(String open, String close) {
        return on(
                open.substring(0, 1),
                scanner -> scanner.sees(open) && scanner.skipTo(scanner.past(close, scanner.at() + open.length())));
    }

    Syntax nestingComment(String open, String close) {
        return on(open.substring(0, 1), scanner -> scanner.sees(open) && Literals.nestedComment(scanner, open, close));
    }

    /** A comment whose marks stand in the first column. */
    Syntax marginComment(String open, String close) {
        return on(
                open.substring(0, 1),
                scanner -> scanner.peek(-1) == '\n'
                        && scanner.sees(open)
                        && scanner.skipTo(scanner.past("\n" + close, scanner.at()))
                        && scanner.skipTo(scanner.lineEnd()));
    }

    Syntax quotes(Quote... quotes) {
        for (Quote quote : quotes) {
            on(quote.open().substring(0, 1), scanner -> scanner.sees(quote.open()) && quote.read(scanner));
        }
        return this;
    }

    /** For a language whose files do not begin with code. */
    Syntax startingWith(Consumer<Scanner> rule) {
        start = rule;
        return this;
    }

    void start(Scanner scanner) {
        start.accept(scanner);
    }

    boolean read(char first, Scanner scanner) {
        if (first < 128) {
            List<Predicate<Scanner>> rules = byFirstCharacter.get(first);
            for (int i = 0; i < rules.size(); i++) {
                if (rules.get(i).test(scanner)) {
                    return true;
                }
            }
        }
        return false;
    }
}
