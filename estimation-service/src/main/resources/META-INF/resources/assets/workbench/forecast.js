// Forecasts a dropped export. The file stays here, and is sent again with each correction.
import { api, readInput, request } from '../api.js';
import { morphChildren } from '../morph.js';
import { clearProblem, showProblem } from '../problems.js';
import { saved } from '../unsaved.js';

const picker = document.getElementById('export');
const answer = document.getElementById('answer');
const file = () => picker.elements.file.files[0];
let latest = 0;
let query = new URLSearchParams();

/** A state that the scope hides has no control, but keeps its correction. */
function corrections(form) {
  const shown = [...form.querySelectorAll('[name=state]')].map((select) => select.ariaLabel);
  const next = new URLSearchParams();
  query.getAll('state')
    .filter((pair) => !shown.includes(pair.slice(0, pair.lastIndexOf('='))))
    .forEach((pair) => next.append('state', pair));
  for (const [name, text] of new FormData(form)) {
    (name === 'sizeLabel' ? text.split('\n') : [text])
    .filter((value) => value.trim())
      .forEach((value) => next.append(name, value));
  }
  return next;
}

async function forecast(options) {
  const turn = ++latest;
  query = options;
  answer.classList.add('stale');
  clearProblem(picker);
  try {
    const headers = { 'Content-Type': 'application/octet-stream' };
    const html = await (await request(`/forecast/answer?${query}`, { method: 'POST', body: file(), headers })).text();
    if (turn === latest) {
      show(new DOMParser().parseFromString(html, 'text/html').body);
    }
  } catch (problem) {
    showProblem(problem, picker);
  }
}

function show(next) {
  const typed = answer.querySelector('#new-project');
  for (const input of next.querySelectorAll('#new-project input')) {
    input.defaultValue = typed?.elements[input.name].value ?? (input.name === 'name' ? file().name.replace(/\.[^.]*$/, '') : '');
  }
  morphChildren(answer, next);
  answer.classList.remove('stale');
  answer.querySelector('#columns').open ||= !answer.querySelector('#new-project');
}

function startOver() {
  answer.replaceChildren();
  if (file()) {
    forecast(new URLSearchParams());
  }
}

async function create(form, button) {
  const options = new URLSearchParams(query);
  form.querySelectorAll('input').forEach((input) => options.set(input.name, readInput(input) ?? ''));
  button.ariaBusy = 'true';
  try {
    const { id } = await api('POST', `/forecast/project?${options}`, file());
    saved(document);
    location.assign(`/projects/${id}/progress`);
  } catch (problem) {
    showProblem(problem, form);
    button.ariaBusy = null;
  }
}

picker.addEventListener('change', startOver);
answer.addEventListener('click', ({ target }) => target.id === 'start-over' && startOver());
answer.addEventListener('change', ({ target: { form, type, value } }) => {
  // A date changes with each digit of its year.
  if (form?.id === 'corrections' && !(type === 'date' && value.startsWith('0'))) {
    forecast(corrections(form));
  }
});
answer.addEventListener('submit', (event) => {
  event.preventDefault();
  const button = event.target.querySelector('.actions button');
  if (event.target.id === 'new-project' && !button.ariaBusy) {
    create(event.target, button);
  }
});

addEventListener('dragover', (event) => {
  event.preventDefault();
  picker.classList.add('over');
});
addEventListener('dragleave', () => picker.classList.remove('over'));
addEventListener('drop', (event) => {
  event.preventDefault();
  picker.classList.remove('over');
  if (event.dataTransfer.files.length) {
    picker.elements.file.files = event.dataTransfer.files;
    startOver();
  }
});
