// Shows what the form's plan would cost as it is typed. Saving is left to the form's data-api.
import { api, readForm, request } from '/assets/api.js';
import { morphChildren } from '/assets/morph.js';
import { Problem, clearProblem, showProblem, toast } from '/assets/problems.js';

const form = document.getElementById('plan');
const report = document.getElementById('report');
let latest = 0;

/** Runs a request and then its effect, unless a later one has started or the plan has been saved meanwhile. */
async function attempt(source, ask, show) {
  const turn = ++latest;
  try {
    const answer = await ask();
    if (turn === latest) {
      clearProblem(source);
      show(answer);
    }
  } catch (problem) {
    if (!(problem instanceof Problem)) {
      throw problem;
    }
    if (turn === latest) {
      showProblem(problem, source);
    }
  }
}

function preview() {
  const options = { method: 'POST', body: JSON.stringify(readForm(form)), headers: { 'Content-Type': 'application/json' } };
  attempt(form, async () => (await request(location.pathname, options)).text(), (html) => {
    const page = new DOMParser().parseFromString(html, 'text/html');
    document.querySelectorAll('[data-live]').forEach((part) => morphChildren(part, page.getElementById(part.id)));
  });
}

function readComparison(event) {
  event.preventDefault();
  const url = `/api/v1/maintenance/changes?${new URLSearchParams(readForm(report))}`;
  attempt(report, () => api('POST', url, report.elements.file.files[0]), (change) => {
    report.closest('dialog').close();
    for (const kind of ['added', 'modified']) {
      form.elements[`${kind}Percent`].value = '';
      form.elements[`${kind}Sloc`].value = Math.round(change[`${kind}Sloc`]);
    }
    toast(change.notes.join(' '), 'warn');
    preview();
  });
}

/** The overrides are a list, so their numbers must have no gaps. */
function renumber() {
  form.querySelectorAll('.override').forEach((override, index) => {
    override.querySelectorAll('[name]').forEach((input) => input.name = input.name.replace(/\[\d+]/, `[${index}]`));
  });
}

form.addEventListener('submit', () => latest++);
form.addEventListener('change', preview);
document.getElementById('scope').addEventListener('change', ({ target }) => {
  location.assign(`${location.pathname}?${new URLSearchParams({ module: target.value })}`);
  // The reader may yet choose to stay with what they typed.
  target.form.reset();
});
report.addEventListener('submit', readComparison);

form.addEventListener('click', ({ target }) => {
  if (target.id === 'add-override') {
    const overrides = document.getElementById('overrides');
    overrides.append(document.getElementById('override').content.cloneNode(true));
    renumber();
    overrides.lastElementChild.querySelector('select').focus();
  } else if (target.matches('[data-remove]')) {
    target.closest('.override').remove();
    renumber();
    preview();
  }
});
