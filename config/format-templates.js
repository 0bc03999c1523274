// A Spotless step, run by Rhino: indents the Qute template in `source` by the nesting of its HTML elements.
// HTML formatters do not know Qute's sections, and move line breaks, which shows between inline elements. This changes
// only the space at the two ends of a line, and none inside an attribute's value, a <pre> or a <textarea>.
var STEP = '  ';
var VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
var QUTE = '\\{![^]*?!\\}|\\{\\|[^]*?\\|\\}|\\{[#/@\\w][^{}]*\\}';
var ATTRIBUTES = '(?:' + QUTE + '|"(?:' + QUTE + '|[^"])*?"|\'[^\']*\'|[^>"\'])*';
var TOKEN = '<!--[^]*?-->|<(pre|textarea|script|style)\\b[^]*?</\\1>|<(/?)([a-zA-Z][\\w-]*)' + ATTRIBUTES + '>|' + QUTE +
  '|\\n|[^<{\\n]+|[^]';

function tidy(text) {
  var tokens = new RegExp(TOKEN, 'g');
  var open = []; // The elements not yet closed, each with the indent of the line that opened it.
  var branches = []; // What was open at each {#if}, since every branch starts from there.
  var result = '';
  var indent = '';
  var lineStart = true;

  function write(token, closed) {
    if (lineStart) {
      token = token.replace(/^[ \t]+/, '');
      if (!token) {
        return;
      }
      indent = closed ? closed.indent : open.length ? open[open.length - 1].indent + STEP : '';
      result += indent;
      lineStart = false;
    }
    result += token;
  }

  function close(name, at) {
    var element = open.pop();
    if (!element || element.name !== name) {
      throw new Error('line ' + text.slice(0, at).split('\n').length + ': </' + name + '> closes ' +
        (element ? '<' + element.name + '>' : 'nothing'));
    }
    return element;
  }

  function followBranch(token) {
    if (/^\{#if\b/.test(token)) {
      branches.push(open.slice());
    } else if (/^\{#else\b/.test(token) && branches.length) {
      open = branches[branches.length - 1].slice();
    } else if (token === '{/if}') {
      branches.pop();
    }
  }

  for (var match = tokens.exec(text); match; match = tokens.exec(text)) {
    var token = match[0];
    var name = match[3];
    if (token === '\n') {
      result += token;
      lineStart = true;
    } else if (match[2]) {
      write(token, close(name, match.index));
    } else if (name) {
      write('<');
      result += token.slice(1).replace(/"[^"]*"|[ \t]*\n[ \t]*/g, (part) => part[0] === '"' ? part : '\n' + indent + STEP);
      if (!VOID.test(name) && !token.endsWith('/>')) {
        open.push({ name: name, indent: indent });
      }
    } else {
      followBranch(token);
      write(text[tokens.lastIndex] === '\n' ? token.replace(/[ \t]+$/, '') : token);
    }
  }
  return result;
}

tidy(String(source));
