// Runs before the first paint, so that a chosen theme never flashes the other one.
{
  const root = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const apply = (theme) => {
    root.dataset.theme = theme ?? localStorage.getItem('theme') ?? (system.matches ? 'dark' : 'light');
    dispatchEvent(new Event('themechange'));
  };
  apply();
  system.addEventListener('change', () => apply());
  // Charts are redrawn by script, so they must learn of the paper before the browser lays it out.
  addEventListener('beforeprint', () => {
    root.classList.add('on-paper');
    apply('light');
  });
  addEventListener('afterprint', () => {
    root.classList.remove('on-paper');
    apply();
  });
  addEventListener('click', (event) => {
    if (event.target.closest('#theme')) {
      localStorage.setItem('theme', root.dataset.theme === 'dark' ? 'light' : 'dark');
      apply();
    }
  });
}
