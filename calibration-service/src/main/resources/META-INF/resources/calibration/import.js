// Any change of the form takes the preview away, and its button with it, so that what is saved is what was shown.
const form = document.getElementById('import');
const preview = document.getElementById('preview');

form.addEventListener('change', () => {
  htmx.trigger(preview, 'htmx:abort');
  preview.replaceChildren();
  if (form.elements.file.files.length) {
    htmx.trigger(preview, 'read');
  }
});
