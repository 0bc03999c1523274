// The grid's rows on screen: their order, the search, the marks, and redrawing only what an edit changed.
import { morph } from '../morph.js';
import { readNumber } from '../numbers.js';

const MOST_CHANGED = 5;
const collator = new Intl.Collator('en', { numeric: true });
const body = () => document.querySelector('#modules tbody');
const allRows = () => [...body()?.querySelectorAll('tr[data-name]') ?? []];
const keyOf = (row) => row.dataset.name ?? `\n${row.dataset.subsystem}`;

/** The modules' rows that the search leaves, in the order shown. */
export const rows = () => allRows().filter((row) => !row.hidden);
export const marked = () => rows().filter((row) => row.querySelector(':checked'));

/** Every row in the project's own order. */
let stored = [...body()?.rows ?? []];
/** The order is fixed when a heading is pressed, so that rows do not move under someone who is typing. */
let sorting;

function textIn(cell) {
  const input = cell.querySelector('input');
  return input ? input.value || input.placeholder : (cell.querySelector('[data-figure]') ?? cell).textContent.trim();
}

/** The row with the focus stays put, since moving it would take the focus away. */
function arrange() {
  const wanted = sorting ? [...new Set([...sorting.rows, ...stored.filter((row) => row.dataset.name), ...stored])] : stored;
  const present = new Set(stored);
  let place = body().firstElementChild;
  for (const row of wanted.filter((each) => present.has(each))) {
    if (row === place || row.contains(document.activeElement)) {
      place = row.nextElementSibling;
    } else {
      body().insertBefore(row, place);
    }
  }
}

function showState() {
  const [shown, all, count] = [rows().length, allRows().length, marked().length];
  const box = document.getElementById('mark-all');
  if (box) {
    Object.assign(box, { checked: count > 0 && count === shown, indeterminate: count > 0 && count < shown });
  }
  document.querySelectorAll('#modules thead th').forEach((heading, column) => heading.ariaSort = sorting?.column === column ? sorting.direction : null);
  document.getElementById('shown').textContent = [shown < all && `${shown} of ${all} shown`, count && `${count} marked`].filter(Boolean).join(', ');
}

function sort(heading) {
  const column = heading.cellIndex;
  const direction = sorting?.column === column ? { ascending: 'descending' }[sorting.direction] : 'ascending';
  const values = new Map(allRows().map((row) => [row, textIn(row.cells[column])]));
  const likely = (text) => Number(readNumber(text.split('/')[1] ?? text)) || 0;
  const compare = heading.matches('.text') ? collator.compare : (a, b) => likely(a) - likely(b);
  const sign = direction === 'ascending' ? 1 : -1;
  sorting = direction && { column, direction, rows: allRows().sort((a, b) => sign * compare(values.get(a), values.get(b))) };
  arrange();
}

export function search(text) {
  document.getElementById('search').value = text;
  const wanted = text.trim().toLowerCase();
  for (const row of stored) {
    const words = row.dataset.name ? `${textIn(row.cells[1])}\n${row.dataset.name}` : row.dataset.subsystem;
    row.hidden = !words.toLowerCase().includes(wanted);
  }
  showState();
}

/** Where to fetch the form from, given the project as it was last drawn and as it is. */
export function addressOf(before, after) {
  const frame = (project) => JSON.stringify({ ...project, modules: project.modules.map(({ name }) => name) });
  const stale = allRows().filter((row) => 'stale' in row.dataset).map((row) => row.dataset.name);
  const isNamed = (name) => after.modules.some((module) => module.name === name);
  const changed = frame(before) === frame(after) && stale.every(isNamed) && after.modules
    .filter((module, i) => stale.includes(module.name) || JSON.stringify(module) !== JSON.stringify(before.modules[i]));
  return changed && changed.length <= MOST_CHANGED
    ? `${location.pathname.replace(/\/$/, '')}/grid?${new URLSearchParams(changed.map(({ name }) => ['changed', name]))}` : location.href;
}

function update(row, next) {
  if (next.dataset.figures) {
    const figures = next.dataset.figures.split('|');
    row.querySelectorAll('[data-figure]').forEach(({ firstChild: text }, i) => text.data !== figures[i] && (text.data = figures[i]));
  } else {
    next.hidden = row.hidden;
    next.querySelector('[type=checkbox]')?.toggleAttribute('checked', Boolean(row.querySelector(':checked')));
    morph(row, next);
  }
  return row;
}

/** Takes the rows of a fetched page, and has `showRest` draw all else. */
export function draw(page, showRest) {
  const next = [...page.querySelector('#modules tbody')?.rows ?? []];
  if (body() && next.length) {
    const old = new Map(stored.map((row) => [keyOf(row), row]));
    const [wanted, sameLength] = [new Set(next.map(keyOf)), next.length === stored.length];
    // A row whose name has gone, in the place of one whose name is new, was renamed.
    const renamed = (i) => sameLength && !wanted.has(keyOf(stored[i])) && stored[i];
    const matches = next.map((row, i) => old.get(keyOf(row)) ?? renamed(i));
    const kept = new Set(matches);
    stored.filter((row) => !kept.has(row)).forEach((row) => row.remove());
    stored = next.map((row, i) => matches[i] ? update(matches[i], row) : row);
    arrange();
    showRest();
  } else {
    showRest();
    [stored, sorting] = [
      [...body()?.rows ?? []], undefined
    ];
  }
  showState();
}

addEventListener('input', ({ target }) => {
  if (target.id === 'search') {
    search(target.value);
  } else if (target.matches('#modules [type=checkbox]')) {
    if (target.id === 'mark-all') {
      rows().forEach((row) => row.querySelector('[type=checkbox]').checked = target.checked);
    }
    showState();
  }
});
addEventListener('click', ({ target }) => {
  if (target.closest('[data-sort]')) {
    sort(target.closest('th'));
    showState();
  }
});
