// A dialog edits the project or one module. It previews as one types, and saves only what was changed in it.
import { request } from '../api.js';
import { clearProblem, showProblem } from '../problems.js';
import { Conflict, current, edit, id, moduleOf, settled } from './editor.js';
import { addRow, applyChanges, fill, readValues, renumber } from './values.js';

const PREVIEW_DELAY_MILLIS = 150;
const dialog = document.getElementById('dialog');

/** The choice of a language table alone is not a count of function points. */
function valuesOf(form) {
  const values = readValues(form);
  const points = values.size?.functionPoints;
  if (points && !points.unadjusted && !points.counts && !points.functions) {
    delete values.size.functionPoints;
  }
  // A dialog shows only part of the reasons and defaults, so emptying it must not take the rest with it.
  return { reasons: {}, defaults: {}, ...(form.dataset.part === 'size' && { size: {} }), ...values };
}

/** Each stage has drivers and sizes of its own. The ratings of another are kept apart, as Project.atStage keeps them. */
function fitToStage(project, form) {
  const drivers = form.elements.stage.selectedOptions[0].dataset.drivers.split(' ');
  for (const rated of [...project.modules, project.defaults ?? {}]) {
    const all = Object.entries({ ...rated.keptRatings, ...rated.ratings });
    rated.ratings = Object.fromEntries(all.filter(([code]) => drivers.includes(code)));
    rated.keptRatings = Object.fromEntries(all.filter(([code]) => !drivers.includes(code)));
  }
  for (const module of project.modules) {
    module.size.applicationPoints = project.stage === 'application-composition' ? {} : undefined;
  }
}

/** Keeps the scales and lists of suggestions in step with the inputs that are saved. */
function mirror(form) {
  for (const scale of form.querySelectorAll('.scale')) {
    const input = scale.querySelector('[data-kind=rating]');
    const parts = (input.value.trim() || input.dataset.otherwise).toUpperCase().split('/');
    const level = parts[parts.length >> 1].split('+')[0].trim();
    scale.querySelectorAll('[type=radio]').forEach((radio) => radio.checked = radio.value === level);
  }
  const table = form.elements['size.functionPoints.table'];
  table && form.elements['size.functionPoints.language'].setAttribute('list', `languages-${table.value}`);
}

function changeIn(form, name, before) {
  const after = valuesOf(form);
  return (project) => {
    applyChanges(name === undefined ? project : moduleOf(project, name), before, after);
    if (after.stage !== before.stage) {
      fitToStage(project, form);
    }
  };
}

function previewer(form, index, change) {
  let timer;
  let latest = 0;
  const preview = async () => {
    const turn = ++latest;
    const project = current();
    change()(project);
    const options = { method: 'POST', body: JSON.stringify(project), headers: { 'Content-Type': 'application/json' } };
    const html = await request(`/projects/${id}/preview${index < 0 ? '' : `?module=${index}`}`, options)
      .then((response) => response.text(), () => 'No estimate for these inputs yet.');
    if (turn === latest) {
      form.querySelector('output').innerHTML = html;
    }
  };
  preview();
  return () => {
    clearTimeout(timer);
    timer = setTimeout(preview, PREVIEW_DELAY_MILLIS);
  };
}

function run(form, name, index) {
  fill(form, name === undefined ? current() : moduleOf(current(), name));
  form.querySelectorAll('details').forEach((section) => {
    section.open ||= [...section.querySelectorAll('input, select:not([name$=table])')].some((input) => input.value);
  });
  mirror(form);
  const before = valuesOf(form);
  const change = () => changeIn(form, name, before);
  const preview = previewer(form, index, change);

  form.addEventListener('input', ({ target }) => {
    if (target.type === 'radio') {
      target.closest('.scale').querySelector('[data-kind=rating]').value = target.value;
    }
    mirror(form);
    preview();
  });
  form.addEventListener('click', ({ target }) => {
    const list = target.closest('[data-list]');
    if (target.matches('[data-add-row]')) {
      addRow(list).querySelector('input').focus();
      preview();
    } else if (target.matches('[data-remove-row]')) {
      target.closest('.row').remove();
      renumber(list);
      list.querySelector('[data-add-row]').focus();
      preview();
    }
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    clearProblem(form);
    edit(form.dataset.summary + (name === undefined ? '' : ` of ${name}`), change()).then(
      () => dialog.close(),
      (problem) => problem instanceof Conflict ? dialog.close() : showProblem(problem, form));
  });
}

/** `name` is a module's, or undefined for the project. */
export async function openDialog(part, name) {
  await settled();
  const query = name === undefined ? '' : `?module=${encodeURIComponent(name)}`;
  dialog.innerHTML = await (await request(`/projects/${id}/dialogs/${part}${query}`)).text();
  dialog.ariaLabel = dialog.querySelector('h2').textContent;
  const form = dialog.querySelector('form[data-summary]');
  if (form) {
    run(form, name, current().modules.findIndex((module) => module.name === name));
  }
  dialog.showModal();
}
