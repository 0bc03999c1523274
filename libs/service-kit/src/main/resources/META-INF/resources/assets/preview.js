// The preview of an import, for projects and archives alike. Any change of the form takes the button that saves away
// until the file has been read again, so that what is saved is what was shown.
const form = document.getElementById('import');
const preview = document.getElementById('preview');
const { file, columns, headerRow, skipRows, sheet } = form.elements;
/** What the user has said of each column, by its position. */
const choices = new Map();

function read() {
  columns.value = [...choices].map(([position, use]) => `#${position}=${use}`).join(',');
  htmx.trigger(preview, 'htmx:abort');
  preview.querySelectorAll('[data-outcome]').forEach((part) => part.remove());
  if (file.files.length && form.dispatchEvent(new CustomEvent('preview', { cancelable: true }))) {
    htmx.trigger(preview, 'read');
  }
}

function choose(select) {
  const cell = select.closest('[data-position]');
  const role = cell.querySelector('[data-role]').value;
  const unit = 'unit' in select.dataset ? select.value : '';
  if (role) {
    choices.set(cell.dataset.position, unit ? `${role}:${unit}` : role);
  } else {
    choices.delete(cell.dataset.position);
  }
}

function paste(text) {
  const transfer = new DataTransfer();
  if (text.trim()) {
    transfer.items.add(new File([text], 'Pasted.txt'));
  }
  file.files = transfer.files;
}

form.addEventListener('change', ({ target }) => {
  if (target.closest('[data-position]')) {
    choose(target);
  } else if (target === file || target === sheet || target.matches('textarea')) {
    if (target.matches('textarea')) {
      paste(target.value);
    }
    // Rows and positions mean nothing in another table.
    choices.clear();
    headerRow.value = skipRows.value = '';
    sheet.value = target === sheet ? sheet.value : '';
    preview.replaceChildren();
  }
  read();
});

preview.addEventListener('click', ({ target }) => {
  if (target.dataset.header) {
    headerRow.value = target.dataset.header;
    read();
  }
});
