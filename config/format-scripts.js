// A Spotless step, run by Rhino: lays out `source` with js-beautify, whose WebJar is a dependency of the plugin.
// The library puts itself on `window`, which is global so that it is loaded once for all of a module's files.
if (!globalThis.window) {
  globalThis.window = {};
  var stream = java.lang.Thread.currentThread().getContextClassLoader()
    .getResourceAsStream('META-INF/resources/webjars/js-beautify/1.15.4/js/lib/beautify.js');
  eval(String(new java.lang.String(stream.readAllBytes(), 'UTF-8')));
  stream.close();
}

// It would write `{ a: 1 } [key]`, so the space between those two brackets is put back as it was.
var BRACKETS = /\} *\[/g;
var asWritten = String(source).match(BRACKETS) || [];

window.js_beautify(String(source), {
  indent_size: 2,
  brace_style: 'collapse,preserve-inline',
  operator_position: 'preserve-newline',
  max_preserve_newlines: 2,
  end_with_newline: true,
}).replace(BRACKETS, (found) => asWritten.shift() || found);
