// Shows problem details: each error at its field, and the rest at the top of the form or as a toast.

/** A refusal by the server, or a failure to reach it. */
export class Problem extends Error {
  constructor(status, body) {
    let details = {};
    try {
      details = JSON.parse(body);
    } catch {
      // A proxy's answer, or none at all.
    }
    super(details.detail ?? {
      0: 'The server cannot be reached. Check the connection and try again.',
      401: 'You are signed out. Reload the page to sign in again.',
      403: 'Your role does not allow this.',
    }[status] ?? `The server answered with status ${status}.`);
    this.status = status;
    this.errors = details.errors ?? [];
  }
}

export function element(tag, className, text) {
  return Object.assign(document.createElement(tag), { className, textContent: text });
}

export function toast(text, kind = 'good') {
  const toasts = document.getElementById('toasts');
  if (toasts.lastChild?.textContent !== text) {
    const note = toasts.appendChild(element('p', `notice ${kind}`, text));
    setTimeout(() => note.remove(), kind === 'bad' ? 10000 : 4000);
  }
}

export function clearProblem(scope) {
  scope.querySelectorAll('.field-error, .form-error').forEach((note) => note.remove());
  scope.querySelectorAll('[aria-invalid]').forEach((input) => {
    input.removeAttribute('aria-invalid');
    input.removeAttribute('aria-describedby');
  });
}

let notes = 0;

export function markField(input, message) {
  const note = element('small', 'field-error', message.charAt(0).toUpperCase() + message.slice(1));
  note.id = `field-error-${++notes}`;
  input.setAttribute('aria-invalid', 'true');
  input.setAttribute('aria-describedby', note.id);
  input.after(note);
  input.closest('details')?.setAttribute('open', '');
}

/** An error at `modules[2].size.revl` belongs to the input of that name, or else to `size.revl`, or else to `revl`. */
function inputFor(form, field) {
  return [...form.elements]
    .filter((input) => input.name && input.type !== 'hidden' && `.${field}`.endsWith(`.${input.name}`))
    .sort((a, b) => b.name.length - a.name.length)[0];
}

export function showProblem(problem, form) {
  if (!form?.querySelector('input:not([type=hidden]), select, textarea')) {
    toast(problem.message, 'bad');
    return;
  }
  clearProblem(form);
  const unplaced = problem.errors.length ? [] : [problem.message];
  for (const { field, message, text } of problem.errors) {
    const input = inputFor(form, field);
    if (input) {
      markField(input, message);
    } else {
      unplaced.push(text);
    }
  }
  if (unplaced.length) {
    const note = element('p', 'notice bad form-error', unplaced.join('\n'));
    note.setAttribute('role', 'alert');
    form.prepend(note);
    note.scrollIntoView({ block: 'nearest' });
  }
  form.querySelector('[aria-invalid]')?.focus();
}
