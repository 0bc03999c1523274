// Changes to many modules at once: cells pasted from a spreadsheet, and one rating for all that are marked.
import { api, readForm, request } from '../api.js';
import { clearProblem, showProblem, toast } from '../problems.js';
import { Conflict, announce, edit, id, moduleOf, settled } from './editor.js';
import { rows } from './rows.js';

const AT_THE_END = { modules: [], columns: ['name', 'new-sloc', 'labor-rate'] };
const count = (number) => `${number} module${number === 1 ? '' : 's'}`;

/** A rate that is typed overrides the project's default, even if it is 0. */
export function setRate(module, rate) {
  Object.assign(module, { laborRate: rate ?? 0, ownLaborRate: rate === 0 || undefined });
}

function saving(form, save) {
  form.onsubmit = (event) => {
    event.preventDefault();
    clearProblem(form);
    const close = () => form.closest('dialog').close();
    save().then(close, (problem) => problem instanceof Conflict ? close() : showProblem(problem, form));
  };
}

/** The server reads the cells, with the reader that it uses for files. */
async function paste(cells) {
  let result;
  await edit('Pasted cells', async (project) => {
    result = await api('POST', `/projects/${id}/grid/paste`, { project, paste: cells });
    project.modules = result.project.modules;
  });
  const done = `${count(result.changed)} changed and ${result.added} added. Undo takes it back.`;
  result.notes.length ? announce('news', [done, ...result.notes].join(' ')) : toast(done);
}

/** Opens the cells for correction. Without a place in the grid, rows are added at the end. */
export function askForCells(place = AT_THE_END) {
  const form = document.querySelector('#cells form');
  form.reset();
  clearProblem(form);
  form.querySelector('[data-place]').textContent = place.modules.length
    ? `Nothing was pasted. Correct the cells and try again; without headings they start at ${place.modules[0]}.`
    : 'Without headings, the columns are module, new lines and labour rate, and the rows are added as modules.';
  saving(form, () => paste({ ...place, ...readForm(form), text: form.elements.text.value }));
  form.closest('dialog').showModal();
  return form;
}

/** `input` is the cell with the cursor, if any has it. */
export async function pasteCells(text, input) {
  const row = input?.closest('tr');
  const inputs = [...row?.querySelectorAll('[data-cell]') ?? []];
  const place = input ? {
    modules: rows().slice(rows().indexOf(row)).map((each) => each.dataset.name),
    columns: inputs.slice(inputs.indexOf(input)).map((each) => each.dataset.cell.replace(/[A-Z]/g, '-$&').toLowerCase()),
  } : AT_THE_END;
  if (input) {
    input.value = input.defaultValue;
  }
  await paste({ ...place, text }).catch((problem) => {
    if (problem.status !== 400) {
      throw problem;
    }
    const form = askForCells(place);
    form.elements.text.value = text;
    showProblem(problem, form);
  });
}

export async function rateMany(names, listed) {
  await settled();
  const dialog = document.getElementById('dialog');
  dialog.innerHTML = await (await request(`/projects/${id}/grid/ratings`)).text();
  dialog.ariaLabel = dialog.querySelector('h2').textContent = `Rate ${listed}`;
  const form = dialog.querySelector('form');
  saving(form, () => {
    const { ratings = {}, laborRate, subsystem } = readForm(form);
    return edit(`Rated ${listed}`, (project) => names.map((name) => moduleOf(project, name)).forEach((module) => {
      module.ratings = Object.fromEntries(Object.entries({ ...module.ratings, ...ratings }).filter(([, level]) => level !== 'default'));
      module.subsystem = subsystem ?? module.subsystem;
      laborRate === undefined || setRate(module, laborRate);
    }));
  });
  dialog.showModal();
}
