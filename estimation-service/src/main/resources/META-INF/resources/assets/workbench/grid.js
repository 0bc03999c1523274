// The Component Level Estimation Form: cells edited in place, the arrow keys, and the Edit menu.
import { setPath } from '../api.js';
import { readNumber } from '../numbers.js';
import { Problem, clearProblem, markField, toast } from '../problems.js';
import { edit, moduleOf, redo, report, settled, undo } from './editor.js';
import { readRange } from './values.js';

const CELLS = {
  name: { words: 'name', read: String },
  'size.newSloc': { words: 'new lines', read: (text) => readRange(text || '0') },
  laborRate: { words: 'labour rate', read: (text) => readNumber(text || '0') },
};
const CLIPBOARD = 'copied-modules';

const rows = () => [...document.querySelectorAll('#modules tbody tr[data-name]')];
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
  const value = CELLS[path].read(typed.trim());
  input.defaultValue = typed;
  // The next cell of this row may be left before the page is redrawn.
  if (path === 'name' && value && !rows().some((other) => other.dataset.name === value)) {
    row.dataset.name = value;
  }
  try {
    await edit(`Set the ${CELLS[path].words} of ${name} to ${typed}`, (project) => setPath(moduleOf(project, name), path, value));
  } catch (problem) {
    if (problem.status !== 400) {
      report(problem);
      return;
    }
    const reason = problem.errors[0]?.message ?? problem.message;
    await settled();
    clearProblem(row);
    markField(input, `${reason}. “${typed}” was not saved.`);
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
  const marked = rows().filter((row) => row.querySelector('[type=checkbox]').checked);
  return (marked.length ? marked : rows().filter((row) => row.contains(document.activeElement))).map((row) => row.dataset.name);
}

function withChosen(act) {
  return async () => {
    const names = chosen();
    return names.length ? act(names) : toast('Mark a module first, with the box at the start of its row.', 'warn');
  };
}

function remember(project, names) {
  localStorage.setItem(CLIPBOARD, JSON.stringify(names.map((name) => moduleOf(project, name))));
}

const listed = (names) => names.length > 3 ? `${names.length} modules` : names.join(', ');
const without = (project, names) => project.modules = project.modules.filter(({ name }) => !names.includes(name));

export const commands = {
  undo,
  redo,
  async add() {
    await edit('Added a module', (project) => project.modules.push({
      name: freeName(project, 'Module 1', (n) => `Module ${n}`),
      laborRate: project.modules.at(-1)?.laborRate,
      size: {},
    }));
    focusOn(rows().at(-1)?.querySelector('[data-cell]'));
  },
  // An edit that changes nothing makes no revision, and waits for the cell that was just left.
  copy: withChosen((names) => edit('Copied', (project) => remember(project, names))
    .then(() => toast(`Copied ${listed(names)}. Paste into this project or another.`))),
  cut: withChosen((names) => edit(`Cut ${listed(names)}`, (project) => {
    remember(project, names);
    without(project, names);
  })),
  remove: withChosen((names) => edit(`Deleted ${listed(names)}`, (project) => without(project, names))),
  paste() {
    const [above] = chosen();
    return edit('Pasted modules', (project) => {
      const copied = JSON.parse(localStorage.getItem(CLIPBOARD));
      if (!copied) {
        throw new Problem(409, JSON.stringify({ detail: 'Copy or cut a module first.' }));
      }
      let place = above === undefined ? project.modules.length : project.modules.indexOf(moduleOf(project, above));
      for (const module of copied) {
        project.modules.splice(place++, 0, { ...module, name: freeName(project, module.name, (n) => `${module.name} (${n})`) });
      }
    });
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
  const clipboard = typing || String(getSelection()) ? {} : { x: 'cut', c: 'copy', v: 'paste' };
  return { ...history, ...clipboard }[key.toLowerCase()];
}

if (document.getElementById('modules')) {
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
