// Changes a tree to match a newer one in place, so that focus, scroll positions and charts survive an update.
import { isUnsaved, saved } from './unsaved.js';

const alike = (a, b) => a.nodeName === b.nodeName && a.id === b.id;

function syncAttributes(old, next) {
  for (const name of new Set([...old.getAttributeNames(), ...next.getAttributeNames()])) {
    const value = next.getAttribute(name);
    // The server does not know what the reader has unfolded.
    if (name === 'open' || value === old.getAttribute(name)) {
      continue;
    }
    if (value === null) {
      old.removeAttribute(name);
    } else {
      old.setAttribute(name, value);
    }
  }
}

/** What the user is working in is left alone, as is an element whose own script draws it. */
export function morph(old, next) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== next.nodeValue) {
      old.nodeValue = next.nodeValue;
    }
    return;
  }
  if (old.matches('dialog[open], [data-drawn]')) {
    return;
  }
  if (old.nodeName === 'FORM') {
    // A form that is sent with each change, such as a file's corrections, is answered with what was typed.
    if (!isUnsaved(old)) {
      saved(old);
    } else if (!('echoed' in old.dataset)) {
      return;
    }
  }
  const typedIn = old === document.activeElement && old.value !== old.defaultValue;
  const { value, checked } = next;
  syncAttributes(old, next);
  morphChildren(old, next);
  if (old.matches('[type=checkbox], [type=radio]')) {
    old.checked = checked;
  } else if (old.matches('input:not([type=file]), select, textarea') && !typedIn && old.value !== value) {
    old.value = value;
  }
}

export function morphChildren(old, next) {
  let place = old.firstChild;
  for (const child of [...next.childNodes]) {
    let match = place;
    while (child.id && match && !alike(match, child)) {
      match = match.nextSibling;
    }
    if (match && alike(match, child)) {
      // Moving a node would take the focus from it, so what stands before it goes instead.
      while (place !== match) {
        const gone = place;
        place = place.nextSibling;
        gone.remove();
      }
      morph(match, child);
      place = match.nextSibling;
    } else {
      old.insertBefore(child, place);
    }
  }
  while (place) {
    const gone = place;
    place = place.nextSibling;
    gone.remove();
  }
}

// hx-swap="morph": the answer is the target itself if it has the target's id, and otherwise its new content.
htmx.defineExtension('morph', {
  handleSwap(style, target, fragment) {
    if (style !== 'morph') {
      return false;
    }
    const root = fragment.firstElementChild;
    if (root?.id && alike(target, root)) {
      morph(target, root);
    } else {
      morphChildren(target, fragment);
    }
    return [target];
  },
});
