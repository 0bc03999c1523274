// What every page does: data-api forms, dialogs, menus and htmx's errors. docs/workbench.md describes the attributes.
import { HEADERS, api, readForm, refresh } from './api.js';
import { putNumbers } from './numbers.js';
import { Problem, clearProblem, showProblem, toast } from './problems.js';
import { dismiss, saved } from './unsaved.js';
import './chart.js';
import './roles.js';

/** Replaces each {name} with that value, and takes the value out. */
function fill(template, values) {
  return template.replace(/\{(\w+)}/g, (_, name) => {
    const value = values[name];
    delete values[name];
    return encodeURIComponent(value ?? '');
  });
}

function send(source, form) {
  const [method, route] = source.dataset.api.split(' ');
  const values = form ? readForm(form) : JSON.parse(source.dataset.body ?? '{}');
  const url = new URL(fill(route, values), location.href);
  const file = form?.querySelector('[type=file]')?.files[0];
  if (file) {
    Object.entries(values).forEach(([name, value]) => url.searchParams.set(name, value));
  }
  const headers = source.dataset.revision ? { 'If-Match': `"${source.dataset.revision}"` } : {};
  return api(method, url, file ?? (method === 'DELETE' ? undefined : values), headers);
}

async function call(source, form, button) {
  if (button.ariaBusy || (source.dataset.confirm && !confirm(source.dataset.confirm))) {
    return;
  }
  button.ariaBusy = 'true';
  try {
    const { then, done } = source.dataset;
    const answer = await send(source, form);
    saved(source);
    if (then) {
      location.assign(fill(then, { ...(form && readForm(form)), ...answer }));
      return;
    }
    clearProblem(source);
    source.closest('dialog')?.close();
    await refresh();
    if (done) {
      toast(done);
    }
  } catch (problem) {
    if (!(problem instanceof Problem)) {
      throw problem;
    }
    showProblem(problem, form);
  } finally {
    button.ariaBusy = null;
  }
}

addEventListener('submit', (event) => {
  if (event.target.dataset.api) {
    event.preventDefault();
    call(event.target, event.target, event.submitter ?? event.target);
  }
});

function closeMenus(except) {
  document.querySelectorAll('details.menu[open]').forEach((menu) => menu !== except && menu.removeAttribute('open'));
}

addEventListener('click', ({ target }) => {
  closeMenus(target.closest('summary')?.parentElement);
  const button = target.closest('button');
  if (button?.dataset.api) {
    call(button, null, button);
  } else if (button?.dataset.open) {
    document.getElementById(button.dataset.open).showModal();
  } else if (button?.matches('[data-close]')) {
    dismiss(button.closest('dialog'));
  } else if (button?.matches('[data-print]')) {
    print();
  }
});

addEventListener('keydown', (event) => event.key === 'Escape' && closeMenus());

addEventListener('htmx:configRequest', ({ detail }) => {
  Object.assign(detail.headers, HEADERS);
  putNumbers(detail.elt.closest('form'), detail.formData);
});
addEventListener('formdata', ({ target, formData }) => putNumbers(target, formData));
addEventListener('htmx:beforeSwap', ({ detail }) => {
  const form = detail.requestConfig.elt.closest('form');
  if (form && !detail.isError) {
    clearProblem(form);
  }
});
for (const failure of ['htmx:responseError', 'htmx:sendError']) {
  addEventListener(failure, ({ detail: { xhr, elt } }) => {
    showProblem(new Problem(xhr.status === 499 ? 401 : xhr.status, xhr.responseText), elt.closest('form'));
  });
}
addEventListener('htmx:afterSwap', ({ target }) => {
  if (target.id === 'dialog' && !target.open) {
    target.showModal();
  }
});
