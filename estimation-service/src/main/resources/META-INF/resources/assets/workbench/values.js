// Moves a project's values into and out of inputs, whose names are paths such as size.adapted[0].dm.
import { inputsOf, readInput, setPath } from '../api.js';
import { readNumber, showNumber } from '../numbers.js';

const isObject = (value) => value?.constructor !== Array && typeof value === 'object' && value !== null;

export const valueAt = (source, path) => path.match(/[^.[\]]+/g).reduce((value, step) => value?.[step], source);

/** One figure, or "low / likely / high". Anything else is sent as typed, for the server to refuse. */
export function readRange(text, read = readNumber) {
  const parts = text.split('/').map((part) => read(part.trim()));
  if (parts.length === 3 && (read !== readNumber || parts.every(Number.isFinite))) {
    return { low: parts[0], likely: parts[1], high: parts[2] };
  }
  return read(text);
}

/** Lines such as "unit: payments". */
function readTags(text) {
  const pairs = text.split('\n').filter((line) => line.trim()).map((line) => line.split(/:(.*)/));
  return Object.fromEntries(pairs.map(([name, value = '']) => [name.trim(), value.trim()]));
}

function read(input) {
  const value = readInput(input);
  const reader = { amount: readRange, rating: (text) => readRange(text, String), tags: readTags }[input.dataset.kind];
  return value !== undefined && reader ? reader(value) : value;
}

function write(input, value) {
  if (input.dataset.kind === 'tags') {
    return Object.entries(value).map((pair) => pair.join(': ')).join('\n');
  }
  return isObject(value) ? `${value.low} / ${value.likely} / ${value.high}` : value;
}

export function readValues(form) {
  const values = {};
  for (const input of inputsOf(form).filter(({ type }) => type !== 'radio')) {
    const value = read(input);
    if (value !== undefined) {
      setPath(values, input.name, value);
    }
  }
  return values;
}

export function fill(form, source) {
  for (const list of form.querySelectorAll('[data-list]')) {
    valueAt(source, list.dataset.list)?.forEach(() => addRow(list));
  }
  for (const input of inputsOf(form).filter(({ type }) => type !== 'radio')) {
    const value = valueAt(source, input.name);
    if (value == null || String(value) === input.placeholder) {
      continue;
    }
    if (input.matches('[data-number], [data-kind=amount]')) {
      showNumber(input, write(input, value));
    } else {
      input.value = write(input, value);
    }
  }
}

/** A list's rows are copies of its template, and their inputs are named by position. */
export function addRow(list) {
  const row = list.querySelector('template').content.firstElementChild.cloneNode(true);
  list.querySelector('[data-rows]').append(row);
  renumber(list);
  return row;
}

export function renumber(list) {
  [...list.querySelector('[data-rows]').children].forEach((row, index) => {
    for (const input of row.querySelectorAll('[name]')) {
      input.name = `${list.dataset.list}[${index}].${input.name.split('.').at(-1)}`;
    }
  });
}

/** Makes in `target` the changes that lead from `before` to `after`, and leaves the rest of it alone. */
export function applyChanges(target, before, after) {
  for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
    const [old, next] = [before[key], after[key]];
    if (JSON.stringify(old) === JSON.stringify(next)) {
      continue;
    }
    if (next === undefined) {
      delete target[key];
    } else if (isObject(next) && !('likely' in next) && isObject(target[key])) {
      applyChanges(target[key], isObject(old) ? old : {}, next);
    } else {
      target[key] = structuredClone(next);
    }
  }
}
