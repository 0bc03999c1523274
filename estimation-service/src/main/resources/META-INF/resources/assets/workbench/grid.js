// The Component Level Estimation Form: cells edited in place, the arrow keys, and the Edit menu.
import { api } from '../api.js';
import { doubtAbout, hasCells, readNumber } from '../numbers.js';
import { Problem, clearProblem, markField, toast } from '../problems.js';
import { announce, current, edit, id, moduleOf, redo, report, settled, undo } from './editor.js';
import { askForCells, pasteCells, rateMany, setRate } from './many.js';
import { marked, rows, search } from './rows.js';
import { readRange } from './values.js';

const CELLS = {
  subsystem: { words: 'subsystem', set: (module, text) => module.subsystem = text },
  name: { words: 'name', set: (module, text) => module.name = text },
  newSloc: { words: 'new lines', set: (module, text) => module.size.newSloc = readRange(text || '0') },
  laborRate: { words: 'labour rate', set: (module, text) => setRate(module, text ? readNumber(text) : undefined) },
};
const CLIPBOARD = 'copied-from-project';
const COPIED_TEXT = 'copied-text';

const stopsOf = (row) => [...row.querySelectorAll('input, button')];

function focusOn(stop) {
  stop?.focus();
  stop?.select?.();
}

async function commit(input) {
  const row = input.closest('tr');
  const [name, path, typed, saved] = [row.dataset.name, input.dataset.cell, input.value, input.defaultValue];
  if (typed === saved) {
    return;
  }
  const value = typed.trim();
  input.defaultValue = typed;
  row.dataset.stale = '';
  // The next cell of this row may be left before the page is redrawn.
  if (path === 'name' && value && !current().modules.some((other) => other.name === value)) {
    row.dataset.name = value;
  }
  try {
    if (doubtAbout(input)) {
      throw new Problem(400, JSON.stringify({ detail: doubtAbout(input) }));
    }
    await edit(`Set the ${CELLS[path].words} of ${name} to ${typed}`, (project) => CELLS[path].set(moduleOf(project, name), value));
  } catch (problem) {
    if (problem.status !== 400) {
      report(problem);
      return;
    }
    const reason = problem.errors[0]?.message ?? problem.message;
    await settled();
    clearProblem(row);
    markField(input, `${reason}. “${typed}” was not saved.`);
    row.dataset.stale = '';
    // The next edit redraws the mark away, perhaps before a quick typist has seen it.
    if (input !== document.activeElement) {
      toast(`Could not set the ${CELLS[path].words} of ${name}: ${reason}.`, 'bad');
    }
  }
}

function move(from, down, across) {
  const row = from.closest('tr');
  const target = rows()[rows().indexOf(row) + down];
  focusOn(target && stopsOf(target)[stopsOf(row).indexOf(from) + across]);
}

/** In a text cell, left and right leave it only from its ends. */
function atEdge(input, across) {
  return !input.dataset.cell || (across < 0 ? input.selectionEnd === 0 : input.selectionStart === input.value.length);
}

function onGridKey(event) {
  const { target, key } = event;
  const down = { ArrowUp: -1, ArrowDown: 1 }[key] ?? 0;
  const across = { ArrowLeft: -1, ArrowRight: 1 }[key] ?? 0;
  if (key === 'Enter' && target.dataset.cell) {
    commit(target);
    move(target, event.shiftKey ? -1 : 1, 0);
  } else if (key === 'Escape' && target.dataset.cell) {
    target.value = target.defaultValue;
    clearProblem(target.closest('tr'));
    target.select();
  } else if (!event.shiftKey && (down || (across && atEdge(target, across)))) {
    move(target, down, across);
  } else {
    return;
  }
  event.preventDefault();
}

function freeName(project, wanted, variant) {
  let name = wanted;
  for (let n = 2; project.modules.some((module) => module.name === name); n++) {
    name = variant(n);
  }
  return name;
}

/** The marked modules, or else the one that has the focus. */
function chosen() {
  return (marked().length ? marked() : rows().filter((row) => row.contains(document.activeElement))).map((row) => row.dataset.name);
}

function withChosen(act, first = () => {}) {
  return async () => {
    const names = chosen();
    names.length && first(names);
    return names.length ? act(names) : toast('Mark a module first, with the box at the start of its row.', 'warn');
  };
}

/** The system's clipboard gets the cells too, so that Ctrl+V can tell these modules from a spreadsheet's later copy. */
function offerCells(names) {
  const text = rows().filter((row) => names.includes(row.dataset.name))
    .map((row) => [...row.querySelectorAll('[data-cell]')].slice(1).map((input) => input.value).join('\t')).join('\n');
  addEventListener('copy', (event) => {
    event.clipboardData.setData('text/plain', text);
    event.preventDefault();
  }, { once: true });
  document.execCommand('copy');
  localStorage.setItem(COPIED_TEXT, text);
}

function remember(project, names) {
  const { name, stage, currency, defaults } = project;
  const sender = { name, stage, currency, defaults, modules: names.map((each) => moduleOf(project, each)) };
  localStorage.setItem(CLIPBOARD, JSON.stringify({ id, sender }));
}

/** In their own project, copied modules go on following its defaults. To another they take those along. */
function recall(receiver) {
  const copied = JSON.parse(localStorage.getItem(CLIPBOARD));
  if (!copied) {
    throw new Problem(409, JSON.stringify({ detail: 'Copy or cut a module first.' }));
  }
  const { sender } = copied;
  if (copied.id === id && sender.stage === receiver.stage) {
    return { modules: sender.modules, notes: [] };
  }
  return api('POST', `/projects/${id}/grid/copied`, { sender: copied.id === id ? { ...sender, defaults: undefined } : sender, receiver });
}

const listed = (names) => names.length > 3 ? `${names.length} modules` : names.join(', ');
const without = (project, names) => project.modules = project.modules.filter(({ name }) => !names.includes(name));

export const commands = {
  undo,
  redo,
  async add() {
    await edit('Added a module', (project) => project.modules.push({
      name: freeName(project, 'Module 1', (n) => `Module ${n}`),
      laborRate: project.defaults?.laborRate ? 0 : project.modules.at(-1)?.laborRate,
      size: {},
    }));
    search('');
    focusOn(rows().findLast((row) => row.dataset.name === current().modules.at(-1).name)?.querySelector('[data-cell=name]'));
  },
  cells: async () => askForCells(),
  rate: withChosen((names) => rateMany(names, listed(names))),
  // An edit that changes nothing makes no revision, and waits for the cell that was just left.
  copy: withChosen((names) => edit('Copied', (project) => remember(project, names))
    .then(() => toast(`Copied ${listed(names)}. Paste into this project or another.`)), offerCells),
  cut: withChosen((names) => edit(`Cut ${listed(names)}`, (project) => {
    remember(project, names);
    without(project, names);
  }), offerCells),
  remove: withChosen((names) => edit(`Deleted ${listed(names)}`, (project) => without(project, names))),
  async paste() {
    const [above] = chosen();
    let copied;
    await edit('Pasted modules', async (project) => {
      copied = await recall(project);
      let place = above === undefined ? project.modules.length : project.modules.indexOf(moduleOf(project, above));
      for (const module of copied.modules) {
        project.modules.splice(place++, 0, { ...module, name: freeName(project, module.name, (n) => `${module.name} (${n})`) });
      }
    });
    copied.notes.length && announce('news', copied.notes.join(' '));
  },
  clear: () => edit('Cleared all modules', (project) => project.modules = [])
    .then(() => toast('All modules were cleared. Undo brings them back.')),
};

/** Text that is being typed keeps its own undo and clipboard. */
function shortcut({ key, ctrlKey, metaKey, shiftKey, target }) {
  const typing = target.matches('textarea, input:not([type=checkbox])');
  if (!ctrlKey && !metaKey) {
    return { Insert: shiftKey ? undefined : 'add', Delete: typing ? undefined : 'remove' }[key];
  }
  const history = !typing || target.value === target.defaultValue ? { z: shiftKey ? 'redo' : 'undo', y: 'redo' } : {};
  const clipboard = typing || String(getSelection()) ? {} : { x: 'cut', c: 'copy' };
  return { ...history, ...clipboard }[key.toLowerCase()];
}

function onPaste(event) {
  const { target } = event;
  const text = event.clipboardData.getData('text');
  const cell = target.matches('[data-cell]') ? target : undefined;
  if (document.querySelector('dialog[open]') || (!cell && target.matches('input:not([type=checkbox])'))) {
    return;
  }
  if (!cell) {
    const ours = text.replaceAll('\r', '') === localStorage.getItem(COPIED_TEXT) || !hasCells(text);
    (ours ? commands.paste() : pasteCells(text)).catch(report);
  } else if (/[\t\r\n]/.test(text.replace(/\r?\n$/, ''))) {
    event.preventDefault();
    pasteCells(text, cell).catch(report);
  }
}

if (document.querySelector('#modules [data-command]')) {
  addEventListener('paste', onPaste, { capture: true });
  addEventListener('focusout', ({ target }) => target.dataset?.cell && commit(target));
  addEventListener('keydown', (event) => {
    const command = !document.querySelector('dialog[open]') && shortcut(event);
    if (command) {
      event.preventDefault();
      commands[command]().catch(report);
    } else if (event.target.closest('#modules tbody')) {
      onGridKey(event);
    }
  });
}
