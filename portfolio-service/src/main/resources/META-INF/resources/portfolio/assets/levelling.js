// Asks for a levelling, shows its progress and its outcome, and makes its result the page's scenario.
import { api, readInput, request } from '/assets/api.js';
import { Problem, clearProblem, element, showProblem } from '/assets/problems.js';
import { show } from './portfolio.js';

const SELECTION = ['tag', 'status', 'health', 'currency', 'dated', 'snapshot'];
const SCENARIO = ['drop', 'delay', 'saved'];
const LONGEST_ADDRESS = 3000;
const MOST_LISTED = 6;

const form = document.getElementById('levelling-form');
const outcome = document.getElementById('levelling-outcome');
const bar = form.querySelector('progress');
const figure = new Intl.NumberFormat('en', { maximumFractionDigits: 1 }).format;
const money = new Intl.NumberFormat('en', { maximumFractionDigits: 0 }).format;
const month = (text) => new Date(text).toLocaleDateString('en', { month: 'short', year: 'numeric', timeZone: 'UTC' });
let running;
let describes;

const parameters = (wanted) => new URLSearchParams([...new URLSearchParams(location.search)].filter(([name]) => wanted(name)));

/** What decides the figures on the page, as one text. */
const subject = () => [...parameters((name) => [...SELECTION, ...SCENARIO, 'follow'].includes(name))].sort().join();

const rowsOf = (kind) => [...form.querySelectorAll(`[data-rows=${kind}] > *`)].map((row) => row.querySelectorAll('input'));

/** Names an input as the request does, so that an error appears beside it, and puts in its value if it has one. */
function put(body, field, key, input, merge = (value) => value) {
  input.name = `${field}.${key}`;
  const value = readInput(input);
  if (value !== undefined) {
    body[field] = { ...body[field], [key]: merge(value, Object.hasOwn(body[field] ?? {}, key) && body[field][key]) };
  }
}

const once = (what) => (value, earlier) => {
  if (earlier !== false && earlier !== value) {
    throw new Problem(400, JSON.stringify({ detail: `${what} is given twice.` }));
  }
  return value;
};

function readRequest() {
  const body = { fixed: [], drop: [...document.querySelectorAll('#levelling-drops input')].map((input) => input.value) };
  for (const name of ['maxDelayMonths', 'timeLimitSeconds', 'budgetCurrency', 'mayPause']) {
    body[name] = readInput(form.elements[name]);
  }
  for (const [year, amount] of rowsOf('budget')) {
    put(body, 'budgetByFiscalYear', year.value.trim(), amount, once(`The budget for ${year.value}`));
  }
  for (const [project, priority, finish, after, stays] of rowsOf('rule')) {
    const id = project.value.trim();
    put(body, 'priorities', id, priority, once(`The priority of ${id}`));
    put(body, 'latestFinish', id, finish, once(`The latest finish of ${id}`));
    put(body, 'startsAfter', id, after, (other, earlier) => [...new Set([...earlier || [], other])]);
    if (stays.checked && !body.fixed.includes(id)) {
      body.fixed.push(id);
    }
  }
  return body;
}

/** The answer is the last line; those before it give the progress. */
async function level(signal) {
  const query = parameters((name) => SELECTION.includes(name));
  query.set('follow', new URLSearchParams(location.search).get('follow') || 'forecast');
  query.set('from', form.elements.from.value);
  const response = await request(`${form.getAttribute('action')}?${query}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', Accept: 'application/x-ndjson' },
    body: JSON.stringify(readRequest()),
    signal,
  });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  const next = () => reader.read().catch(() => ({ done: true }));
  let unread = '';
  for (let chunk = await next(); !chunk.done; chunk = await next()) {
    const lines = (unread + chunk.value).split('\n');
    unread = lines.pop();
    for (const line of lines.map((text) => JSON.parse(text))) {
      if (line.levelling) {
        return line;
      }
      bar.value = line.progress;
    }
  }
  throw new Problem(0, '');
}

function list(title, items) {
  const lines = document.createElement('ul');
  const rest = items.length > MOST_LISTED ? [`and ${items.length - MOST_LISTED} more`] : [];
  lines.append(...[...items.slice(0, MOST_LISTED), ...rest].map((text) => element('li', '', text)));
  return items.length ? [element('p', '', title), lines] : [];
}

function describe({ fits, summary, overloads, overspends, causes, notes }) {
  const share = ({ effortPm, cost }) => [effortPm && `${figure(effortPm)} PM`, cost && `${money(cost)} ${overspends[0].currency}`];
  outcome.replaceChildren(
    element('p', `notice ${fits ? 'good' : 'warn'}`, summary),
    ...list('Still over:', [
      ...overspends.map((year) => `Fiscal year ${year.fiscalYear} spends ${money(year.cost)} of ${money(year.budget)} ${year.currency}`),
      ...overloads.map((over) => `${month(over.month)} needs ${figure(over.staff)} of ${figure(over.capacityStaff)} people${over.tag ? ` in ${over.tag}` : ''}`),
    ]),
    ...list('The projects that take the most of it:', causes.slice(0, MOST_LISTED)
      .map((cause) => `${cause.name} (${share(cause).filter(Boolean).join(', ')}) ${cause.reason}`)),
    ...notes.map((note) => element('p', 'muted', note)));
}

function addressOf(scenario) {
  return `${location.pathname}?${new URLSearchParams([...parameters((name) => !SCENARIO.includes(name)), ...scenario])}`;
}

function go(address) {
  show(address);
  describes = subject();
}

/** Nothing is stored unasked, so a result that no address can hold waits for a click. */
function offerToSave({ drop, delayMonths }) {
  const note = element('p', '', 'The result is too large for the address of this page, so it is not shown below until an estimator saves it. ');
  const button = Object.assign(element('button', 'small', 'Save and show it'), { type: 'button' });
  button.dataset.needs = 'estimator';
  button.onclick = () => api('POST', '/api/v1/portfolio/saved-scenarios', { name: `Levelled ${new Date().toISOString().slice(0, 16).replace('T', ' ')}`, drop, delayMonths })
    .then(({ id }) => {
      note.remove();
      go(addressOf([
        ['saved', id]
      ]));
    }, (problem) => showProblem(problem, form));
  note.append(button);
  outcome.append(note);
}

function present(result) {
  describe(result.levelling);
  const address = addressOf([
    ...result.drop.map((id) => ['drop', id]),
    ...Object.entries(result.delayMonths).map(([id, months]) => ['delay', `${id}:${months}`]),
  ]);
  if (address.length <= LONGEST_ADDRESS) {
    go(address);
  } else {
    offerToSave(result);
  }
}

function setRunning(controller) {
  running = controller;
  bar.removeAttribute('value');
  bar.hidden = form.querySelector('[data-stop]').hidden = !running;
  form.querySelector('[data-level]').ariaBusy = running ? 'true' : null;
}

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  if (running) {
    return;
  }
  clearProblem(form);
  outcome.replaceChildren();
  describes = subject();
  setRunning(new AbortController());
  try {
    present(await level(running.signal));
  } catch (problem) {
    if (!(problem instanceof Problem)) {
      throw problem;
    }
    if (!running.signal.aborted) {
      showProblem(problem, form);
    }
  } finally {
    setRunning(null);
  }
});

form.addEventListener('click', ({ target }) => {
  const kind = target.dataset.add;
  if (kind) {
    const rows = form.querySelector(`[data-rows=${kind}]`);
    rows.append(form.querySelector(`[data-row=${kind}]`).content.cloneNode(true));
    rows.lastElementChild.querySelector('input').focus();
  } else if (target.matches('[data-remove]')) {
    form.querySelector(`[data-add=${target.closest('[data-rows]').dataset.rows}]`).focus();
    target.parentElement.remove();
  } else if (target.matches('[data-stop]')) {
    running?.abort();
    form.querySelector('[data-level]').focus();
  }
});

// Suggests projects by any part of their name or id.
for (const type of ['focusin', 'input']) {
  form.addEventListener(type, async ({ target }) => {
    if (target.list) {
      const search = target.value;
      const query = new URLSearchParams([...parameters((name) => SELECTION.includes(name)), ...Object.entries({ search, sort: 'name' })]);
      const { items } = await api('GET', `/api/v1/portfolio/projects?${query}`).catch(() => ({ items: [] }));
      if (target.value === search) {
        target.list.replaceChildren(...items.map(({ id, name }) => new Option(name, id)));
      }
    }
  });
}

// An outcome, or a search under way, is of no use once the page shows another scenario or other projects.
new MutationObserver(() => {
  if (describes !== undefined && describes !== subject()) {
    describes = undefined;
    running?.abort();
    outcome.replaceChildren();
  }
}).observe(document.getElementById('main'), { childList: true, characterData: true, subtree: true });
