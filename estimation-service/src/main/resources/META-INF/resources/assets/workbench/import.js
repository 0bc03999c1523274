// Imports a file, and says what became of it.
import { api, readForm } from '../api.js';
import { clearProblem, element, showProblem } from '../problems.js';
import { saved } from '../unsaved.js';
import '../preview.js';

const MOST_LINES = 50;
const form = document.getElementById('import');
const preview = document.getElementById('preview');
let suggestedName = '';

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

function isLines() {
  return /\.(ndjson|jsonl)$/i.test(form.elements.file.files[0].name);
}

form.addEventListener('preview', (event) => {
  // A new project is named after its file until the user names it; one that is here keeps its name.
  const { file, name, mode } = form.elements;
  if (name.value === suggestedName) {
    name.value = suggestedName = mode.value === 'create' ? file.files[0].name.replace(/\.[^.]*$/, '') : '';
  }
  if (isLines()) {
    event.preventDefault();
    preview.replaceChildren(document.getElementById('unpreviewed').content.cloneNode(true));
  }
});

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  const { submitter } = event;
  if (!submitter?.isConnected || submitter.ariaBusy) {
    return;
  }
  clearProblem(form);
  submitter.ariaBusy = 'true';
  try {
    const headers = isLines() ? { 'Content-Type': 'application/x-ndjson' } : {};
    const url = `/api/v1/project-imports?${new URLSearchParams(readForm(form))}`;
    preview.replaceChildren(...outcome(await api('POST', url, form.elements.file.files[0], headers)));
    preview.querySelectorAll('.notice').forEach((notice) => notice.dataset.outcome = '');
    saved(form);
    preview.querySelector('a')?.focus();
  } catch (problem) {
    showProblem(problem, form);
  } finally {
    submitter.ariaBusy = null;
  }
});
