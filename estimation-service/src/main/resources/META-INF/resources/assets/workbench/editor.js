// The project as this page knows it, and the one way to change it: edits are saved in order, each on the revision before.
import { api, fetchPage, showPage } from '../api.js';
import { Problem, element, toast } from '../problems.js';
import { addressOf, draw } from './rows.js';

const POLL_MILLIS = 2000;
const page = document.getElementById('project').dataset;
export const id = page.id;
const url = `/api/v1/projects/${id}`;

let revision = Number(page.revision);
let project = JSON.parse(page.project);
/** The project as the grid shows it, unless that has to be drawn afresh. */
let drawn = project;
let latest = Promise.resolve();
let waiting = 0;
/** The latest revision in which someone else changed what people type. */
let rival;

/** Undo and redo hold revision numbers. They last across the project's pages, until someone else changes it. */
const remembered = JSON.parse(sessionStorage.getItem(url));
let steps = remembered?.project === JSON.stringify(project) ? remembered : { undo: [], redo: [] };

/** Thrown when an edit was not saved because someone else came first; the page has already said so. */
export class Conflict extends Error {}

export const current = () => structuredClone(project);
export const settled = () => latest.catch(() => {});

function showSteps() {
  sessionStorage.setItem(url, JSON.stringify({ ...steps, project: JSON.stringify(project) }));
  for (const direction of ['undo', 'redo']) {
    const button = document.querySelector(`[data-command=${direction}]`);
    button?.setAttribute('aria-disabled', !steps[direction].length);
    button?.setAttribute('title', steps[direction].at(-1)?.summary ?? `Nothing to ${direction}`);
  }
}

/** Notices live outside the part of the page that is redrawn. */
const notices = document.getElementById('main').insertAdjacentElement('beforebegin', element('div', 'notices no-print', ''));
notices.role = 'status';

export function announce(kind, text, choices = { Dismiss: () => {} }) {
  notices.querySelector('.news')?.remove();
  const notice = notices.appendChild(element('div', `notice ${kind}`, ''));
  notice.append(element('span', '', text));
  notice.toggleAttribute('data-unsaved', 'Discard mine' in choices);
  for (const [label, act] of Object.entries(choices)) {
    notice.appendChild(element('button', 'secondary small', label)).addEventListener('click', () => {
      notice.remove();
      act();
    });
  }
}

function describe({ change, revision }) {
  const who = { tracker: 'A tracker', model: 'A change of model' }[change.cause] ?? `Elsewhere, ${change.by}`;
  return `${who} made revision ${revision} at ${change.at.slice(11, 16)} UTC: ${change.summary}.`;
}

/** Takes on another writer's revision. */
function adopt(state) {
  if (JSON.stringify(state.project) !== JSON.stringify(project)) {
    rival = state;
    steps = { undo: [], redo: [] };
  }
  ({ revision, project } = state);
  drawn = undefined;
  announce('news', describe(state));
}

/** Trackers and models write beside what people type, so after them an edit is simply sent again. */
async function save(summary, change, seen, record) {
  while (rival === seen) {
    const next = current();
    await change(next);
    try {
      const saved = await api('PUT', `/projects/${id}?summary=${encodeURIComponent(summary)}`, next, { 'If-Match': `"${revision}"` });
      if (saved.revision !== revision) {
        record({ summary, revision });
      }
      ({ revision, project } = saved);
      return;
    } catch (problem) {
      if (problem.status !== 412) {
        throw problem;
      }
      adopt(await api('GET', url));
    }
  }
  announce('warn', `${describe(rival)} Your change was not saved: ${summary}.`, {
    'Apply mine on top': () => edit(summary, change).catch(report),
    'Discard mine': () => {},
  });
  throw new Conflict();
}

async function redraw() {
  const hasGrid = document.getElementById('modules');
  let next = await fetchPage(hasGrid && drawn ? addressOf(drawn, project) : location.href);
  // Rows that were taken to be unchanged may not be so in a colleague's revision.
  const isOurs = Number(next.getElementById('project').dataset.revision) === revision;
  next = isOurs ? next : await fetchPage(location.href);
  if (waiting === 0) {
    hasGrid ? draw(next, () => showPage(next)) : showPage(next);
    drawn = isOurs ? project : undefined;
  }
}

/** The page is redrawn once the last waiting task is done, so that it never shows a half-way state. */
function enqueue(task) {
  waiting++;
  document.body.dataset.saving = '';
  return latest = settled().then(task).finally(async () => {
    if (--waiting === 0) {
      await redraw().catch(report);
      showSteps();
      document.body.toggleAttribute('data-saving', waiting > 0);
    }
  });
}

/** `change` alters a copy of the project. It may run again on a newer one. */
export function edit(summary, change) {
  const seen = rival;
  return enqueue(() => save(summary, change, seen, (step) => steps = { undo: [...steps.undo, step], redo: [] }));
}

function travel(from, to, verb) {
  return enqueue(async () => {
    const step = steps[from].at(-1);
    if (step) {
      const old = (await api('GET', `${url}/revisions/${step.revision}`)).project;
      const restore = (next) => {
        Object.keys(next).forEach((field) => delete next[field]);
        Object.assign(next, old);
      };
      await save(`${verb}: ${step.summary}`, restore, rival, (made) => steps[to].push({ ...made, summary: step.summary }));
      steps[from].pop();
    }
  });
}

export const undo = () => travel('undo', 'redo', 'Undid');
export const redo = () => travel('redo', 'undo', 'Redid');

export function report(problem) {
  if (problem instanceof Problem) {
    toast(problem.message, 'bad');
  } else if (!(problem instanceof Conflict)) {
    throw problem;
  }
}

/** Modules are found by name, because a colleague may have moved them. */
export function moduleOf(within, name) {
  const found = within.modules.find((module) => module.name === name);
  if (!found) {
    throw new Problem(409, JSON.stringify({ detail: `There is no longer a module named ${name}.` }));
  }
  return found;
}

/** What is half typed was typed against the old revision. Keeping that revision makes saving it a conflict. */
const midEdit = () => document.querySelector('dialog[open]') || halfTyped();

function halfTyped() {
  const input = document.activeElement;
  return input.matches('[data-cell]') && input.value !== input.defaultValue;
}

async function watch() {
  const quiet = () => !waiting && !document.hidden && !midEdit();
  const newest = quiet() && await api('GET', `${url}/revisions?limit=1`).then(({ items }) => items[0], () => null);
  if (newest?.revision > revision) {
    if (!newest.figures) {
      announce('warn', describe(newest), { 'Open its history': () => location.assign(`/projects/${id}/history`) });
      return;
    }
    const state = await api('GET', url).catch(() => null);
    if (quiet() && state?.revision > revision) {
      adopt(state);
      enqueue(() => {});
    }
  }
  setTimeout(watch, POLL_MILLIS);
}

showSteps();
setTimeout(watch, POLL_MILLIS);
addEventListener('click', (event) => {
  const link = waiting && event.target.closest('a[href]');
  if (link) {
    event.preventDefault();
    // The edit that leaving a cell has just begun must be saved first; if it is refused, the page stays to say so.
    latest.then(() => location.assign(link.href), () => {});
  }
});
// Save As and snapshots are of what is stored, so they too wait for that edit.
addEventListener('submit', (event) => {
  if (waiting && event.target.dataset.api) {
    event.preventDefault();
    event.stopPropagation();
    latest.then(() => event.target.requestSubmit(), () => {});
  }
}, { capture: true });
addEventListener('beforeunload', (event) => (waiting || halfTyped()) && event.preventDefault());
