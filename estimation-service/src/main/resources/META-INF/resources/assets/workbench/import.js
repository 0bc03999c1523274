// Imports a file, and says what became of it.
import { api, refresh } from '../api.js';
import { clearProblem, element, showProblem } from '../problems.js';

const MOST_LINES = 50;

function section(kind, title, lines) {
  const notice = element('div', `notice ${kind}`, title);
  const list = notice.appendChild(element('ul', '', ''));
  list.append(...lines.slice(0, MOST_LINES).map((line) => element('li', '', line)));
  if (lines.length > MOST_LINES) {
    list.append(element('li', '', `and ${lines.length - MOST_LINES} more`));
  }
  return notice;
}

function outcome({ created, updated, unchanged, refused, refusals, notes, ids }) {
  const counts = `${created} created, ${updated} updated, ${unchanged} unchanged, ${refused} refused.`;
  const summary = element('p', `notice ${refused ? 'warn' : 'good'}`, `${counts} `);
  if (ids.length === 1) {
    summary.append(Object.assign(element('a', '', 'Open the project'), { href: `/projects/${ids[0]}` }));
  }
  return [
    summary,
    ...(refused ? [section('bad', 'Refused', refusals.map(({ row, reason }) => `Row ${row}: ${reason}`))] : []),
    ...(notes.length ? [section('', 'How the file was read', notes)] : []),
  ];
}

addEventListener('submit', async (event) => {
  const { target: form, submitter } = event;
  if (form.id !== 'import-form') {
    return;
  }
  event.preventDefault();
  const [file] = form.elements.file.files;
  const name = form.elements.name.value.trim() || file.name.replace(/\.[^.]*$/, '');
  const output = form.querySelector('output');
  clearProblem(form);
  output.replaceChildren();
  submitter.ariaBusy = 'true';
  try {
    const headers = /\.(ndjson|jsonl)$/i.test(file.name) ? { 'Content-Type': 'application/x-ndjson' } : {};
    output.append(...outcome(await api('POST', `/api/v1/project-imports?name=${encodeURIComponent(name)}`, file, headers)));
    await refresh();
  } catch (problem) {
    showProblem(problem, form);
  } finally {
    submitter.ariaBusy = null;
  }
});
