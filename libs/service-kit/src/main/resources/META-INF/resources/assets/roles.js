// Takes away the controls that the visitor's role cannot use. The server refuses their requests in any case.
const lacking = document.documentElement.dataset.lacks.split(' ').filter(Boolean);
const WRITERS = '[data-needs], [data-api], [data-summary], form[hx-post], button[hx-post]';

const isBarred = (control) => lacking.includes(control.dataset.needs ?? 'estimator');

function set(control, property) {
  if (!control[property]) {
    control[property] = true;
  }
}

/** A form still shows its values. */
function makeReadOnly(form) {
  form.querySelectorAll('input, select, textarea').forEach((input) => set(input, 'disabled'));
  for (const button of form.querySelectorAll('button:not([data-close])')) {
    set(button, 'hidden');
  }
  form.querySelectorAll('[data-close]').forEach((button) => button.textContent === 'Cancel' && (button.textContent = 'Close'));
}

function restrict() {
  for (const control of [...document.querySelectorAll(WRITERS)].filter(isBarred)) {
    if (control.matches('form')) {
      makeReadOnly(control);
      const dialog = control.closest('dialog');
      document.querySelectorAll(`[data-open="${dialog?.id}"]`).forEach((opener) => set(opener, 'hidden'));
    } else {
      set(control, 'hidden');
    }
  }
}

if (lacking.length) {
  restrict();
  new MutationObserver(restrict).observe(document.body, { childList: true, subtree: true, attributeFilter: ['hidden', 'disabled'] });
}
