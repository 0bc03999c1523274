// Moves projects on the timeline. A bar follows the pointer or the keys at once; the address follows when it rests.
import { settled, show } from './portfolio.js';

const REST_MS = 300;
const STEPS = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, PageUp: 6, PageDown: -6 };

/** The months of each bar that has been moved further than the address says. */
const unsent = new Map();
let resting;
let drag;

const laneOf = (bar) => bar.closest('[data-project]');

/** The address is ahead of the drawing while a page is on its way. */
function monthsOf(bar) {
  const prefix = `${laneOf(bar).dataset.project}:`;
  const asked = new URLSearchParams(location.search).getAll('delay').find((delay) => delay.startsWith(prefix));
  return unsent.get(bar) ?? Number(asked?.slice(prefix.length) ?? bar.dataset.months);
}

function move(bar, wanted) {
  const months = Math.max(Number(bar.ariaValueMin), Math.min(Number(bar.ariaValueMax), wanted));
  if (months === monthsOf(bar)) {
    return;
  }
  const lane = laneOf(bar);
  unsent.set(bar, months);
  lane.dataset.drawn = '';
  lane.style.setProperty('--shift', months - bar.dataset.months);
  bar.ariaValueNow = months;
  bar.ariaValueText = `${months > 0 ? '+' : ''}${months} ${Math.abs(months) === 1 ? 'month' : 'months'}`;
  lane.querySelector('[data-change]').textContent = bar.ariaValueText;
}

function send() {
  clearTimeout(resting);
  if (!unsent.size) {
    return;
  }
  const address = new URL(location.href);
  let delays = address.searchParams.getAll('delay');
  for (const [bar, months] of unsent) {
    const { dataset } = laneOf(bar);
    delays = delays.filter((delay) => !delay.startsWith(`${dataset.project}:`)).concat(`${dataset.project}:${months}`);
    delete dataset.drawn;
  }
  unsent.clear();
  address.searchParams.delete('delay');
  delays.forEach((delay) => address.searchParams.append('delay', delay));
  show(address);
}

addEventListener('keydown', (event) => {
  const bar = event.target;
  if (drag && event.key === 'Escape') {
    putBack();
  } else if (bar.matches('.timeline [role=slider]') && !event.altKey && (event.key in STEPS || event.key === 'Home')) {
    event.preventDefault();
    move(bar, event.key === 'Home' ? 0 : monthsOf(bar) + STEPS[event.key]);
    clearTimeout(resting);
    resting = setTimeout(send, REST_MS);
  }
});

addEventListener('pointerdown', ({ target: bar, button, pointerId, clientX }) => {
  if (button === 0 && bar.matches('.timeline [role=slider]')) {
    const monthWidth = bar.parentElement.clientWidth / getComputedStyle(bar).getPropertyValue('--months');
    drag = { bar, clientX, monthWidth, months: monthsOf(bar) };
    bar.setPointerCapture(pointerId);
  }
});

addEventListener('pointermove', ({ clientX }) => {
  if (drag) {
    move(drag.bar, drag.months + Math.round((clientX - drag.clientX) / drag.monthWidth));
  }
});

function letGo() {
  if (drag) {
    drag = undefined;
    send();
  }
}

function putBack() {
  if (drag) {
    move(drag.bar, drag.months);
    letGo();
  }
}

addEventListener('pointerup', letGo);
addEventListener('pointercancel', putBack);

// Saving and applying take the scenario from the page, so they wait until it shows the last move.
let pressedAgain = false;
addEventListener('click', async (event) => {
  const button = event.target.closest('#save, #apply, #save-again button');
  if (button && !pressedAgain) {
    event.preventDefault();
    event.stopPropagation();
    send();
    await settled();
    pressedAgain = true;
    if (button.isConnected) {
      button.click();
    }
    pressedAgain = false;
  }
}, { capture: true });
