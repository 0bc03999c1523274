// Asks before typed input is dropped. Every form is guarded, except those that only choose what a page shows.
const UNGUARDED = '[action], [hx-get], .actions, [data-transient]';

/** What each form held when the user first reached for it. */
const originals = new Map();

const contentOf = (form) => JSON.stringify([...form.querySelectorAll('input:not([type=file], [type=hidden]), select, textarea')]
  .map((input) => input.matches('[type=checkbox], [type=radio]') ? input.checked : input.value));

export const isUnsaved = (form) => form.isConnected && originals.has(form) && originals.get(form) !== contentOf(form);

const formsIn = (scope) => [...originals.keys()].filter((form) => scope.contains(form));

/** Takes the forms in this element, as they now stand, to be what is stored. */
export function saved(scope) {
  formsIn(scope).forEach((form) => originals.delete(form));
}

/** Closes a dialog, unless it holds input that the user wants to keep. */
export function dismiss(dialog) {
  const unsaved = formsIn(dialog).filter(isUnsaved);
  if (!unsaved.length || confirm('Discard what you entered here? It has not been saved.')) {
    unsaved.forEach((form) => form.reset());
    dialog.close();
  }
}

for (const type of ['focusin', 'pointerdown', 'beforeinput', 'input']) {
  addEventListener(type, ({ target }) => {
    const form = target.closest?.('form');
    if (form && !form.matches(UNGUARDED) && !originals.has(form)) {
      // After an input event it is too late to know the original, but not that it differs.
      originals.set(form, type === 'input' && target.type !== 'file' ? null : contentOf(form));
    }
  }, { capture: true });
}

// A browser lets a page refuse a dialog's cancel event only once, so the key is taken first.
for (const type of ['keydown', 'cancel']) {
  addEventListener(type, (event) => {
    const dialog = document.querySelector('dialog[open]');
    const closing = event.key === 'Escape' || (type === 'cancel' && event.target === dialog);
    if (closing && dialog && formsIn(dialog).some(isUnsaved)) {
      event.preventDefault();
      dismiss(dialog);
    }
  }, { capture: true });
}
addEventListener('close', ({ target }) => saved(target), { capture: true });
addEventListener('htmx:beforeOnLoad', ({ detail: { elt, xhr } }) => elt.matches('form') && xhr.status < 300 && saved(elt));
addEventListener('beforeunload', (event) => {
  if (formsIn(document).some(isUnsaved) || document.querySelector('[data-unsaved]')) {
    event.preventDefault();
  }
});
