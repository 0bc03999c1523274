import { openDialog } from './dialogs.js';
import { edit, report } from './editor.js';
import { commands } from './grid.js';

addEventListener('click', ({ target }) => {
  const { dialog, command, schedule } = target.closest('button')?.dataset ?? {};
  if (dialog) {
    openDialog(dialog, target.closest('tr')?.dataset.name).catch(report);
  } else if (command) {
    commands[command]().catch(report);
  } else if (schedule) {
    edit(`Set the schedule to ${schedule}`, (project) => project.schedule = schedule).catch(report);
  }
});
