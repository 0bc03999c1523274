// Shows which projects accepting a calibration would move. The estimation service knows them, so the page asks it.
import { api, readForm, request } from '/assets/api.js';

const LISTED = 10;
const number = new Intl.NumberFormat('en', { maximumFractionDigits: 1 });
const change = new Intl.NumberFormat('en', { style: 'percent', signDisplay: 'exceptZero' });
const count = (n) => `${number.format(n)} project${n === 1 ? '' : 's'}`;
const move = (from, to) => `${number.format(from)} → ${number.format(to)}${from ? ` (${change.format(to / from - 1)})` : ''}`;

let latest = 0;

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function table(moves) {
  const head = ['Project', 'Effort (PM)', 'Schedule (months)'].map((text) => element('th', { scope: 'col' }, text));
  const rows = moves.map(({ name, before, after }) => element('tr', {}, element('th', { scope: 'row' }, name),
    element('td', {}, move(before.effortPm, after.effortPm)), element('td', {}, move(before.scheduleMonths, after.scheduleMonths))));
  return element('table', { className: 'figures' }, element('thead', {}, element('tr', {}, ...head)), element('tbody', {}, ...rows));
}

function summary(impact) {
  const among = impact.next ? `Of the first ${count(impact.examined)}` : `Of ${count(impact.examined)}`;
  const failing = impact.failing ? ` The new model cannot estimate ${count(impact.failing)}.` : '';
  return impact.moved
    ? `${among}, ${number.format(impact.moved)} will move. Their effort in person-months: ${move(impact.effortPmBefore, impact.effortPmAfter)}.${failing}`
    : `${among}, none will move.${impact.following ? '' : ' None follows this model.'}${failing}`;
}

function added(earlier, part) {
  const size = ({ before, after }) => Math.abs(after.effortPm - before.effortPm);
  const all = { ...part, largest: [...earlier.largest, ...part.largest].sort((a, b) => size(b) - size(a)).slice(0, LISTED) };
  for (const sum of ['examined', 'following', 'moved', 'failing', 'effortPmBefore', 'effortPmAfter']) {
    all[sum] += earlier[sum];
  }
  return all;
}

async function show(form, earlier) {
  const turn = ++latest;
  const place = form.querySelector('#impact');
  const { model = '', makeDefault } = readForm(form);
  place.replaceChildren(element('p', { className: 'muted' }, 'Working out which projects will move…'));
  let parts;
  try {
    const query = new URLSearchParams({ makeDefault, ...(earlier && { after: earlier.next }) });
    const fitted = await (await request(form.dataset.fitted)).blob();
    const part = await api('POST', `/api/v1/models/${encodeURIComponent(model)}/impact?${query}`, fitted);
    const impact = earlier ? added(earlier, part) : part;
    parts = [element('p', { className: `notice ${impact.moved ? '' : 'warn'}` }, summary(impact))];
    if (impact.moved) {
      parts.push(table(impact.largest.slice(0, LISTED)));
    }
    if (impact.next) {
      parts.push(element('button', { type: 'button', className: 'secondary small', onclick: () => show(form, impact) }, 'Look at more projects'));
    }
  } catch {
    parts = [element('p', { className: 'notice warn' }, 'Which projects will move could not be worked out. Check the model’s id.')];
  }
  if (turn === latest) {
    place.replaceChildren(...parts);
  }
}

addEventListener('click', ({ target }) => target.closest('[data-open=accept]') && show(document.querySelector('[data-fitted]')));
// Not on change, which comes as the pointer goes down on Accept and would move the button from under it.
addEventListener('input', ({ target }) => target.form?.dataset.fitted && show(target.form));
