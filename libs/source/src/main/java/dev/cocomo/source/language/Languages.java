package dev.cocomo.source.language;

import static dev.cocomo.source.language.Quote.DOUBLE;
import static dev.cocomo.source.language.Quote.SINGLE;
import static dev.cocomo.source.language.Quote.TRIPLE;

import dev.cocomo.source.language.LineStatements.Dialect;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The table of languages: how each is recognised, scanned and counted. */
public final class Languages {
    /** A name; its endings and whole file names; its comments, as a mark for a line or as open..close. */
    private static final String PHYSICAL = """
            ABAP | abap | "
            Ada | ada adb ads | --
            Apex | apex trigger | // /*..*/
            Assembly | asm s nasm | ; // /*..*/
            Astro | astro | // /*..*/ <!--..-->
            awk | awk | #
            Clojure | clj cljs cljc | ;
            CMake | cmake cmakelists.txt | #
            COBOL | cbl cob cpy | *>
            CoffeeScript | coffee | ###..### #
            Crystal | cr | #
            CUDA | cu cuh | // /*..*/
            Cython | pyx pxd | #
            D | d | // /*..*/ /+..+/
            Dart | dart | // /*..*/
            Dockerfile | dockerfile | #
            DOS Batch | bat cmd | ::
            Elixir | ex exs | #
            Elm | elm | -- {-..-}
            Erlang | erl hrl | %
            F# | fs fsx fsi | // (*..*)
            Fish | fish | #
            Fortran 77 | f for f77 | !
            Fortran | f90 f95 f03 f08 | !
            GDScript | gd | #
            Gleam | gleam | //
            GraphQL | graphql gql | #
            Groovy | groovy gradle | // /*..*/
            Haskell | hs | -- {-..-}
            Haxe | hx | // /*..*/
            HCL | tf hcl | # // /*..*/
            JSP | jsp jspx | <%--..--%> <!--..-->
            Julia | jl | #=..=# #
            Lisp | lisp el scm rkt | ; #|..|#
            Lua | lua | --[[..]] --
            make | mk makefile gnumakefile | #
            Nim | nim | #
            Nix | nix | # /*..*/
            Objective-C or MATLAB | m mm | // /*..*/ %
            OCaml | ml mli | (*..*)
            Pascal | pas dpr | // {..} (*..*)
            Perl | pl pm | #
            PL/I | pli pl1 | /*..*/
            PowerShell | ps1 psm1 | <#..#> #
            Protocol Buffers | proto | // /*..*/
            QML | qml | // /*..*/
            R | r | #
            Razor | cshtml razor | @*..*@ <!--..-->
            RPG | rpg rpgle sqlrpgle | //
            SAS | sas | /*..*/
            Shader | glsl hlsl vert frag wgsl metal | // /*..*/
            Solidity | sol | // /*..*/
            Starlark | bzl bazel | #
            Svelte | svelte | // /*..*/ <!--..-->
            Tcl | tcl | #
            Vala | vala | // /*..*/
            Verilog | v sv svh | // /*..*/
            VHDL | vhd vhdl | --
            Visual Basic | vb bas vbs | '
            Vue | vue | // /*..*/ <!--..-->
            XSLT | xsl xslt | <!--..-->
            Yacc or Lex | y yy l ll | // /*..*/
            Zig | zig | //
            AsciiDoc | adoc asciidoc | //
            CSS | css | /*..*/
            CSV | csv tsv | none
            HTML | html htm xhtml | <!--..-->
            INI | ini cfg | ; #
            JSON | json jsonc jsonl ndjson ipynb | none
            LESS | less | // /*..*/
            Markdown | md markdown mdx | none
            Properties | properties | #
            reStructuredText | rst | none
            SCSS | scss sass | // /*..*/
            SVG | svg | <!--..-->
            Text | txt | none
            TOML | toml | #
            XML | xml xsd csproj vcxproj plist resx | <!--..-->
            YAML | yaml yml | #""";

    private static final Pattern SHEBANG = Pattern.compile("#![ \\t]*+(?:\\S*/)?(?:env +(?:-\\S+ +)*)?([a-z]+)");
    private static final Map<String, String> INTERPRETERS = Map.of(
            "python", "py", "node", "js", "ruby", "rb", "perl", "pl", "php", "php", "bash", "sh", "sh", "sh", "dash",
            "sh", "ksh", "sh", "zsh", "sh");
    private static final Map<String, Language> BY_ENDING = new HashMap<>();

    static {
        referenceLanguages();
        ownLanguages();
        PHYSICAL.lines().map(row -> row.split(" \\| ")).forEach(row -> add(row[1], physical(row[0], row[2])));
    }

    private Languages() {}

    /** By the file's whole name, or else by its ending. */
    public static Optional<Language> ofFile(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        int dot = lower.lastIndexOf('.');
        boolean whole = dot < 0 ? lower.endsWith("file") : lower.equals("cmakelists.txt");
        return Optional.ofNullable(whole || dot >= 0 ? BY_ENDING.get(whole ? lower : lower.substring(dot + 1)) : null);
    }

    /** By the interpreter that a script's first line names, or the editor's mark on a C++ header. */
    public static Optional<Language> ofScript(String start) {
        if (start.contains("-*- C++ -*-")) {
            return ofFile(".hpp");
        }
        Matcher line = SHEBANG.matcher(start);
        return line.lookingAt()
                ? Optional.ofNullable(INTERPRETERS.get(line.group(1))).map(BY_ENDING::get)
                : Optional.empty();
    }

    public static Collection<Language> all() {
        return BY_ENDING.values().stream().distinct().toList();
    }

    private static void referenceLanguages() {
        Syntax c = slashes()
                .on("#", Literals::directive)
                .on("\"", Literals::cppRawString)
                .quotes(DOUBLE, SINGLE);
        add(
                "java",
                Language.logical(
                        "Java", slashes().quotes(Quote.of(TRIPLE).overLines(), DOUBLE, SINGLE), CStatements::count));
        add("c", Language.logical("C", c, CStatements::count));
        add("cpp cc cxx c++ ino", Language.logical("C++", c, CStatements::count));
        add("h hpp hh hxx h++ inl ipp tcc", Language.logical("C/C++ Header", c, CStatements::count));
        Syntax sharp = slashes()
                .on("#", Literals::directive)
                .quotes(
                        Quote.raw(TRIPLE + '"', TRIPLE + '"'),
                        Quote.raw(TRIPLE, TRIPLE),
                        Quote.raw("$" + TRIPLE, TRIPLE))
                .quotes(
                        Quote.doubling("$@\"", "\"").withHole("{"),
                        Quote.doubling("@$\"", "\"").withHole("{"))
                .quotes(Quote.doubling("@\"", "\""), new Quote("$\"", "\"", Quote.Escape.BACKSLASH, false, "{"))
                .quotes(DOUBLE, SINGLE);
        add("cs", Language.logical("C#", sharp, CStatements::count));
        Syntax python = new Syntax()
                .lineComment("#")
                .quotes(Quote.of(TRIPLE).overLines(), Quote.of("'''").overLines(), DOUBLE, SINGLE);
        add("py pyw pyi", Language.logical("Python", python, PythonStatements::count));
    }

    private static void ownLanguages() {
        BiConsumer<List<Token>, Tally> script = (tokens, tally) -> new ScriptStatements(tokens, tally).count();
        add("js mjs cjs jsx", Language.logical("JavaScript", script().on("<", Jsx::element), script));
        add("ts mts cts", Language.logical("TypeScript", script(), script));
        add("tsx", Language.logical("TypeScript", script().on("<", Jsx::element), script));
        Syntax go = slashes().quotes(DOUBLE, SINGLE, Quote.raw("`", "`"));
        add("go", Language.logical("Go", go, (tokens, tally) -> new GoStatements(tokens, tally).count()));
        Syntax rust = nesting()
                .on("rbc", Literals::rustRawString)
                .on("'", Literals::character)
                .quotes(DOUBLE.overLines());
        add(
                "rs",
                Language.logical("Rust", rust, (tokens, tally) -> new RustStatements(tokens, tally).count())
                        .withInlineTests(RustStatements::withoutTests));
        Syntax kotlin = nesting()
                .quotes(Quote.raw(TRIPLE, TRIPLE).withHole("${"), DOUBLE.withHole("${"), SINGLE, Quote.of("`"));
        add("kt kts", Language.logical("Kotlin", kotlin, Dialect.KOTLIN::count));
        Syntax swift = nesting()
                .on("#", Literals::swiftRawString)
                .quotes(Quote.of(TRIPLE).overLines().withHole("\\("), DOUBLE.withHole("\\("), Quote.of("`"));
        add("swift", Language.logical("Swift", swift, Dialect.SWIFT::count));
        Syntax scala = nesting()
                .on("\"", Literals::scalaInterpolation)
                .on("'", Literals::character)
                .quotes(Quote.raw(TRIPLE, TRIPLE), DOUBLE, Quote.of("`"));
        add("scala sc sbt", Language.logical("Scala", scala, Dialect.SCALA::count));
        add(
                "php phtml",
                Language.logical(
                        "PHP", PhpStatements.SYNTAX, (tokens, tally) -> new PhpStatements(tokens, tally).count()));
        add("rb rake gemspec rakefile gemfile", Language.logical("Ruby", RubySyntax.SYNTAX, RubyStatements::count));
        add("sh bash zsh ksh", Language.logical("Shell", ShellStatements.SYNTAX, ShellStatements::count));
        add("sql ddl pls pkb pks", Language.logical("SQL", SqlStatements.SYNTAX, SqlStatements::count));
    }

    private static Syntax slashes() {
        return new Syntax().lineComment("//").comment("/*", "*/");
    }

    private static Syntax nesting() {
        return new Syntax().lineComment("//").nestingComment("/*", "*/");
    }

    private static Syntax script() {
        return slashes()
                .on("/", Literals::regularExpression)
                .quotes(DOUBLE, SINGLE, Quote.of("`").overLines().withHole("${"));
    }

    private static Language physical(String name, String comments) {
        Syntax syntax = new Syntax();
        for (String comment : comments.split(" ")) {
            int dots = comment.indexOf("..");
            if (dots > 0) {
                syntax.comment(comment.substring(0, dots), comment.substring(dots + 2));
            } else if (!comment.equals("none")) {
                syntax.lineComment(comment);
            }
        }
        switch (name) {
            case "Perl" ->
                List.of("=pod", "=head", "=over", "=item", "=begin", "=for", "=encoding")
                        .forEach(open -> syntax.marginComment(open, "=cut"));
            case "COBOL" -> syntax.on("*/", scanner -> scanner.peek(-7) == '\n' && scanner.skipTo(scanner.lineEnd()));
            case "Fortran 77" ->
                syntax.on("cC*", scanner -> scanner.peek(-1) == '\n' && scanner.skipTo(scanner.lineEnd()));
            default -> {}
        }
        return Language.physical(name, syntax.quotes(DOUBLE, SINGLE));
    }

    private static void add(String endings, Language language) {
        for (String ending : endings.split(" ")) {
            BY_ENDING.put(ending, language);
        }
    }
}
