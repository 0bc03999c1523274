// Numbers as people type them, and as inputs show them.
import { toast } from './problems.js';

const NUMERIC = 'input:is([data-number], [data-kind], [type=number], [inputmode=decimal])';
const POWERS = { k: 3, m: 6, bn: 9 };
const SPACED = /^[-+]?[1-9]\d{0,2}(\s\d{3})+(?!\d)/;
const GROUPED = /^[-+]?[1-9]\d{0,2}(,\d{3})+(?![\d,])/;
const NUMBER = /^([-+]?(?:\d+\.?\d*|\.\d+))(?:e([-+]?\d{1,2})|\s?(k|m|bn))?$/i;
const LARGE_FIELD = /(\bsloc|Sloc|laborRate|budget)$/;
const POINT_GROUPED = /(?<![\d.,]\s?)([1-9]\d{0,2})\.(\d{3})(?=\s*(\/|$))/;

/** Reads 20,000, 20 000, 20k and 1.5M, and 0,5 as a half. Other text is returned, for the server to refuse by name. */
export function readNumber(text) {
  const typed = text.trim().replace('−', '-');
  const ungrouped = typed.replace(SPACED.test(typed) ? SPACED : GROUPED, (digits) => digits.replace(/[\s,]/g, ''));
  const [, figure, power, suffix] = NUMBER.exec(ungrouped.replace(',', '.')) ?? [];
  return figure ? Number(`${figure}e${power ?? POWERS[suffix?.toLowerCase()] ?? 0}`) : text;
}

/** In much of the world 12.500 is thousands, and of lines or money it is seldom a fraction. Empty if there is no doubt. */
export function doubtAbout(input) {
  const [typed, whole, rest] = LARGE_FIELD.test(input.dataset.cell ?? input.name) && POINT_GROUPED.exec(input.value) || [];
  return typed ? `Type ${whole}${rest} if ${typed} is thousands, or ${typed}0 if it is a fraction` : '';
}

addEventListener('input', ({ target }) => target.matches(NUMERIC) && target.form && target.setCustomValidity(doubtAbout(target)));

/** Shortens the figures in a text as Formats.brief does. */
const brief = (text) => text.replace(/\d+\.\d{7,}/g, (long) => String(Number(long >= 1e4 ? Number(long).toFixed(2) : Number(long).toPrecision(6))));

/** Shows few digits of a number or a range, and keeps the others for as long as the input is left alone. */
export function showNumber(input, exact) {
  input.value = input.defaultValue = brief(input.dataset.exact = String(exact));
}

export const textOf = (input) => input.value === input.defaultValue && input.dataset.exact || input.value;

/** Whether this is more than one cell of a spreadsheet. */
export const hasCells = (text) => /[\t\r\n]/.test(text.trim());

// An input would join the cells 500 and 800 with a space, which then reads as one number.
for (const type of ['paste', 'drop']) {
  addEventListener(type, (event) => {
    const text = (event.clipboardData ?? event.dataTransfer).getData('text');
    if (!event.defaultPrevented && event.target.matches?.(NUMERIC) && hasCells(text)) {
      event.preventDefault();
      const message = 'This takes one value, and those are several cells. Nothing was pasted.';
      // A toast would lie behind an open dialog.
      if (event.target.closest('dialog')) {
        event.target.setCustomValidity(message);
        event.target.reportValidity();
        setTimeout(() => event.target.setCustomValidity(''), 3000);
      } else {
        toast(message, 'bad');
      }
    }
  });
}

/** Gives a query the plain figures of a form's numbers. */
export function putNumbers(form, data) {
  for (const input of form?.querySelectorAll('input[data-number]') ?? []) {
    if (data.get(input.name) === input.value) {
      data.set(input.name, readNumber(textOf(input)));
    }
  }
}
