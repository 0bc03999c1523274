// Lets pages call the API: requests, and forms as JSON.
import { morphChildren } from './morph.js';
import { readNumber, textOf } from './numbers.js';
import { Problem } from './problems.js';

/** These ask for a status instead of a redirect to the sign-in page, and for messages in the words of the pages. */
export const HEADERS = { 'X-Requested-With': 'JavaScript', 'Cocomo-Page': 'true' };

/** Fetches, or throws a Problem. */
export async function request(url, options = {}) {
  const headers = { ...HEADERS, ...options.headers };
  const response = await fetch(url, { ...options, headers }).catch(() => {
    throw new Problem(0, '');
  });
  if (!response.ok) {
    throw new Problem(response.status === 499 ? 401 : response.status, await response.text());
  }
  return response;
}

/** Sends a file as it is and anything else as JSON, and returns the JSON answer. */
export async function api(method, url, body, headers = {}) {
  const file = body instanceof Blob;
  const response = await request(url, {
    method,
    body: file || body === undefined ? body : JSON.stringify(body),
    headers: { 'Content-Type': file ? 'application/octet-stream' : 'application/json', ...headers },
  });
  const text = await response.text();
  return text ? JSON.parse(text) : {};
}

/** An input's value as JSON; undefined when it is empty. */
export function readInput(input) {
  if (input.type === 'checkbox') {
    return input.checked;
  }
  const text = textOf(input).trim();
  if (text === '') {
    return undefined;
  }
  if ('json' in input.dataset) {
    return JSON.parse(text);
  }
  return 'number' in input.dataset || input.type === 'number' ? readNumber(text) : text;
}

/** Sets a path such as `modules[0].size.revl`, making the objects and lists on the way. */
export function setPath(target, path, value) {
  const steps = [...path.matchAll(/\[(\d+)]|[^.[\]]+/g)].map((step) => step[1] ? Number(step[1]) : step[0]);
  const last = steps.reduce((key, next) => {
    target = Object.hasOwn(target, key) ? target[key] : target[key] = typeof next === 'number' ? [] : Object.create(null);
    return next;
  });
  target[last] = value;
}

/** The inputs that a form sends: those that are named and enabled, and of radio buttons only the chosen one. */
export function inputsOf(form) {
  return [...form.elements].filter((input) => input.name && !input.matches(':disabled, button, [type=file]')
    && (input.type !== 'radio' || input.checked));
}

/** A form as JSON, nested by the inputs' names. Empty inputs are left out. */
export function readForm(form) {
  const body = {};
  for (const input of inputsOf(form)) {
    const value = readInput(input);
    if (value !== undefined) {
      setPath(body, input.name, value);
    }
  }
  return body;
}

/** Brings the page up to date without moving the focus or the scroll position, unless the answer is outdated on arrival. */
export async function refresh(outdated = () => false) {
  const page = await fetchPage(location.href);
  if (!outdated()) {
    showPage(page);
  }
}

export async function fetchPage(address) {
  return new DOMParser().parseFromString(await (await request(address)).text(), 'text/html');
}

export function showPage(page) {
  const main = document.getElementById('main');
  morphChildren(main, page.getElementById('main'));
  document.title = page.title;
  htmx.process(main);
}
