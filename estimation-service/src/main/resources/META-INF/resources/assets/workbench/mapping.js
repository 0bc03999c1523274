// Fills a connection's mapping from an export, and offers our projects and modules in lists. The text areas stay the
// truth: every list only writes lines into them.
import { api } from '../api.js';
import { clearProblem, element, showProblem } from '../problems.js';

const MOST_PROJECTS = 1000;
const MOST_ROWS = 40;
const STANDINGS = [
  ['open', 'Open'],
  ['done', 'Done'],
  ['dropped', 'Dropped']
];

const form = () => document.querySelector('#settings form');
const input = (name) => form().elements[name];
const lines = (name) => input(name).value.split('\n').filter((line) => line.trim());
const sides = (line) => line.match(line.includes(' = ') ? /^(.*?) = (.*)$/ : /^([^=]*)=?(.*)$/).slice(1).map((side) => side.trim());
const table = (name) => new Map(lines(name).map(sides));

let projects = [];
let modules = [];

function write(name, theirs, ours) {
  const others = lines(name).filter((line) => sides(line)[0].toLowerCase() !== theirs.toLowerCase());
  input(name).value = [...others, ...(ours ? [`${theirs} = ${ours}`] : [])].join('\n');
}

function offer(select, choices) {
  const { value } = select;
  select.replaceChildren(select.options[0], ...choices.map(([id, text]) => new Option(text, id, false, id === value)));
}

async function offerModules() {
  const ids = [...new Set(table('projects').values())].filter((id) => projects.some(([known]) => known === id));
  const states = await Promise.all(ids.map((id) => api('GET', `/api/v1/projects/${id}`)));
  const names = [...new Set(states.flatMap(({ project }) => project.modules.map(({ name }) => name)))];
  modules = names.map((name) => [name, name]);
  form().querySelectorAll('[data-offers=modules]').forEach((select) => offer(select, modules));
  document.getElementById('our-modules').replaceChildren(...names.map((name) => new Option(name)));
}

async function offerProjects() {
  const { items } = await api('GET', `/api/v1/projects?limit=${MOST_PROJECTS}`);
  projects = items.filter(({ name }) => name).map(({ id, name }) => [id, `${name} (${id})`]);
  form().querySelectorAll('[data-offers=projects]').forEach((select) => offer(select, projects));
  await offerModules();
}

/** A list for each of the tracker's words, which writes that word's line. */
function rows(name, found, unchosen, choices) {
  const known = new Map([...table(name)].map(([theirs, ours]) => [theirs.toLowerCase(), ours]));
  document.getElementById(`found-${name}`).replaceChildren(...found.slice(0, MOST_ROWS).map((each) => {
    const select = document.createElement('select');
    Object.assign(select.dataset, { writes: name, theirs: each.name, offers: name });
    select.append(new Option(unchosen(each), ''));
    offer(select, choices);
    select.value = known.get(each.name.toLowerCase()) ?? '';
    const label = element('label', 'field', '');
    label.append(element('span', '', `${each.name} (${each.issues})`), select);
    return label;
  }));
}

/** A mapping needs no dates, so where they could be read either way, either will do. */
async function read(file) {
  const options = new URLSearchParams([...table('columns')].map((pair) => ['column', pair.join('=')]));
  const attempt = (more) => api('POST', `/api/v1/forecasts?partial=true&${options}${more}`, file);
  const answer = await attempt('').catch((problem) => {
    if (problem.message.includes('dateOrder')) {
      return attempt('&dateOrder=dmy');
    }
    if (problem.message.includes('expand=names') && input('pointsField').value) {
      return attempt(`&column=points=${encodeURIComponent(input('pointsField').value)}`);
    }
    throw problem;
  });
  return answer.reading;
}

async function fill(file) {
  const { tracker, json, columns, states, scopes, issuesInFile } = await read(file);
  input('tracker').value = tracker;
  if (columns.points?.length === 1 && (tracker === 'jira' || tracker === 'github')) {
    input(json && tracker === 'jira' ? 'pointsField' : 'pointsColumn').value = columns.points[0];
  }
  rows('projects', scopes.source.length ? scopes.source : [{ name: 'backlog', issues: issuesInFile }], () => 'Not mapped', projects);
  rows('modules', scopes.label, () => 'No module', modules);
  rows('states', states, ({ standing }) => `As usual: ${standing}`, STANDINGS);
  input('states').closest('details').open = true;
}

/** Completes a line that has only the tracker's word so far, or starts one. */
function complete(name, ours) {
  const area = input(name);
  const all = lines(name);
  const theirs = all.length && !sides(all.at(-1))[1] ? sides(all.pop())[0] : '';
  area.value = [...all, `${theirs} = ${ours}`].join('\n');
  area.focus();
  area.selectionStart = area.selectionEnd = area.value.length - ` = ${ours}`.length;
}

async function changed(target) {
  const { writes, theirs, offers } = target.dataset;
  if (target.id === 'mapping-export' && target.files.length) {
    clearProblem(form());
    await fill(target.files[0]);
  } else if (writes) {
    write(writes, theirs, target.value);
  } else if (offers && target.value) {
    complete(offers, target.value);
    target.value = '';
  }
  if (offers === 'projects' || target.name === 'projects') {
    await offerModules();
  }
}

const report = (problem) => showProblem(problem, form());
addEventListener('change', ({ target }) => target.closest('#settings') && changed(target).catch(report));
addEventListener('click', ({ target }) => target.closest('[data-open=settings]') && offerProjects().catch(report));
addEventListener('dragover', (event) => event.target.closest?.('#settings') && event.preventDefault());
addEventListener('drop', (event) => {
  if (event.target.closest?.('#settings') && event.dataTransfer.files.length) {
    event.preventDefault();
    const picker = document.getElementById('mapping-export');
    picker.files = event.dataTransfer.files;
    changed(picker).catch(report);
  }
});
