// Saves the cells that were changed as a merge patch. Languages have dots in their names, so a cell names its own key.
import { api } from '../api.js';
import { readNumber } from '../numbers.js';
import { showProblem } from '../problems.js';
import { saved } from '../unsaved.js';

const form = document.getElementById('parameters');
const changed = () => [...form.querySelectorAll('[data-key]')].filter((input) => input.value !== input.defaultValue);

/** Parameters are small, so here a comma is always the decimal mark: 1,255 is not a thousandfold multiplier. */
const read = (text) => text.trim() ? readNumber(text.replace(',', '.')) : null;

function put(patch, parent, key, value) {
  const holder = parent.split('.').filter(Boolean).reduce((object, step) => object[step] ??= {}, patch);
  holder[key] = value;
}

form.addEventListener('input', () => {
  const cells = changed();
  form.querySelectorAll('[data-key]').forEach((input) => input.classList.toggle('changed', cells.includes(input)));
  form.querySelector('output').textContent = cells.length ? `${cells.length} changed and not yet saved` : '';
});

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  const patch = { parameters: {} };
  changed().forEach((input) => put(patch.parameters, input.dataset.parent, input.dataset.key, read(input.value)));
  for (const added of form.querySelectorAll('[data-new-key]')) {
    const [key, value] = [...added.querySelectorAll('input')].map((input) => input.value.trim());
    if (key) {
      put(patch.parameters, added.dataset.newKey, key, read(value));
    }
  }
  ['name', 'description'].forEach((field) => patch[field] = form.elements[field].value.trim());
  const { model, version } = form.dataset;
  const reason = encodeURIComponent(form.elements.reason.value);
  try {
    await api('PATCH', `/api/v1/models/${model}?reason=${reason}`, patch, { 'If-Match': `"${version}"` });
    saved(form);
    location.assign(`/models/${model}`);
  } catch (problem) {
    showProblem(problem, form);
  }
});
