package dev.cocomo.formats.counter;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells a file's language from its name, in cloc's words. */
final class FileLanguages {
    private static final Map<String, String> BY_ENDING = Stream.of("""
            Ada=ada adb ads;Assembly=asm s;Bourne Shell=sh bash zsh;C=c;C#=cs;C++=cpp cc cxx c++;\
            C/C++ Header=h hpp hh hxx;Clojure=clj cljs cljc;CMake=cmake cmakelists.txt;COBOL=cbl cob;Dart=dart;\
            Dockerfile=dockerfile;DOS Batch=bat cmd;Elixir=ex exs;Erlang=erl hrl;F#=fs;Fortran=f f77 f90 f95 for;\
            Go=go;Gradle=gradle;Groovy=groovy;Haskell=hs;HCL=tf hcl;Java=java;JavaScript=js mjs cjs;JSX=jsx;\
            Julia=jl;Kotlin=kt kts;Lua=lua;make=mk makefile;OCaml=ml mli;Pascal=pas;Perl=pl pm;PHP=php;\
            PowerShell=ps1;Protocol Buffers=proto;Python=py pyi;R=r;Ruby=rb;Rust=rs;Scala=scala;SQL=sql;\
            Svelte=svelte;Swift=swift;TypeScript=ts tsx;Visual Basic=vb bas;Vuejs Component=vue;Zig=zig;\
            AsciiDoc=adoc asciidoc;BibTeX=bib;CSS=css;CSV=csv;TSV=tsv;diff=diff patch;DTD=dtd;HTML=html htm;\
            INI=ini cfg editorconfig;JSON=json jsonl jsonc geojson webmanifest lock har avsc;JSON5=json5;\
            Jupyter Notebook=ipynb;LESS=less;License=license licence copying;Markdown=md markdown mdx;Maven=pom.xml;\
            MSBuild script=csproj vbproj vcxproj vcproj props targets;Org Mode=org;PO File=po pot;\
            Properties=properties;reStructuredText=rst;Rmd=rmd;Sass=sass;SCSS=scss;Stylus=styl;SVG=svg;\
            TeX=tex sty;Text=txt text readme;TOML=toml;Visual Studio Solution=sln;XHTML=xhtml;XMI=xmi;\
            XML=xml plist resx storyboard xib iml ui config wsdl nuspec;XSD=xsd;YAML=yaml yml;\
            gitignore=gitignore dockerignore""".split(";"))
            .map(entry -> entry.split("="))
            .flatMap(entry -> Stream.of(entry[1].split(" ")).map(ending -> Map.entry(ending, entry[0])))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private FileLanguages() {}

    /** An ending that is not known stands for its language, and counts as code, since the counter took it for some. */
    static String of(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
                .toLowerCase(Locale.ROOT);
        String ending = name.substring(name.lastIndexOf('.') + 1);
        String other = name.contains(".") && ending.matches("\\w{1,12}") ? "Other (." + ending + ")" : "Other";
        return BY_ENDING.getOrDefault(name, BY_ENDING.getOrDefault(ending, other));
    }

    /** ASP.NET is a language, not a file. */
    static boolean isFileName(String text) {
        return text.matches(".*\\.\\w{1,12}") && !text.endsWith(".NET");
    }
}
