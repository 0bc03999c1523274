// Keeps the portfolio's pages live, and works their filters and forms.
import { refresh } from '/assets/api.js';
import { toast } from '/assets/problems.js';

const PAUSE_MS = 1000;
const RECONNECT_MS = 3000;
let stream;
let stale = false;
let edited;
let updates = Promise.resolve();

/** One at a time, so that an older answer never replaces a newer one. */
function update() {
  const next = updates.then(refresh);
  updates = next.catch(() => {});
  return next;
}

/** Resolves when the page has caught up with its address. */
export const settled = () => updates;

function showConnected(connected) {
  const mark = document.querySelector('[data-live]');
  mark.textContent = connected ? 'Live' : 'Reconnecting';
  mark.classList.toggle('warn', !connected);
}

/** A hidden tab gives up its stream, since a browser allows a site only a few connections. */
function listen() {
  stream?.close();
  if (document.hidden) {
    return;
  }
  stream = new EventSource('/api/v1/portfolio/stream');
  stream.onopen = () => stale = true;
  stream.onmessage = ({ data }) => stale ||= JSON.parse(data).projects.length > 0;
  stream.onerror = () => {
    stream.close();
    showConnected(false);
    setTimeout(listen, RECONNECT_MS);
  };
}

/** However fast projects change, the page is fetched once a pause at most, and not under a half-filled form. */
async function keepUp() {
  if (stale && !edited?.contains(document.activeElement)) {
    stale = false;
    await update().catch(() => stale = true);
    showConnected(!stale && stream?.readyState === EventSource.OPEN);
  }
  setTimeout(keepUp, PAUSE_MS);
}

if (document.querySelector('[data-live]')) {
  document.addEventListener('visibilitychange', listen);
  listen();
  keepUp();
}

export function show(address) {
  history.pushState(null, '', address);
  update().catch((problem) => toast(problem.message, 'bad'));
}

addEventListener('input', ({ target }) => edited = target.form?.closest('dialog') ? null : target.form);

addEventListener('popstate', () => update());

addEventListener('change', ({ target }) => target.form?.matches('[data-instant]') && target.form.requestSubmit());

addEventListener('click', (event) => {
  const link = event.target.closest('a[data-in-place]');
  if (link && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    show(link.href);
  }
});

// A form that only chooses what this page shows leaves the reader where they are on it.
addEventListener('submit', (event) => {
  const form = event.target;
  if (!form.matches('[action], [data-api]')) {
    event.preventDefault();
    const chosen = new URLSearchParams([...new FormData(form)].filter(([, value]) => value));
    edited = null;
    form.querySelectorAll('select[name=tag]').forEach((menu) => menu.value = '');
    show(`${location.pathname}?${chosen}`);
  }
});

// Before the frame reads the settings, number the lines of capacity that are filled in.
addEventListener('submit', ({ target }) => {
  let index = 0;
  for (const step of target.querySelectorAll('[data-step]')) {
    const inputs = [...step.querySelectorAll('input')];
    const prefix = inputs.some((input) => input.value.trim()) ? `capacity[${index++}].` : 'unused.';
    inputs.forEach((input) => input.name = prefix + input.name.split('.').pop());
  }
}, { capture: true });
