import { element } from '../dom.ts';
import type { App } from '../state/app.ts';
import { toast, whenLoaded } from '../toast.ts';

function open(app: App, [file, ...others]: File[]): void {
  if (others.length > 0)
    toast('Open one file at a time: first the problem, then a field for it.', 'fault');
  else if (file) whenLoaded(import('./open.ts'), ({ openFile }) => void openFile(app, file));
}

/** Its `click` asks for a file. */
export function createPicker(app: App): HTMLInputElement {
  const picker = element('input', { type: 'file', hidden: true });
  picker.addEventListener('change', () => {
    open(app, [...(picker.files ?? [])]);
    // The same file may be picked again, once it is mended.
    picker.value = '';
  });
  return picker;
}

/** Anywhere on the page: a file that missed its target would make the browser leave. */
export function acceptDrops(app: App): void {
  const invite = (shown: boolean): boolean => document.body.classList.toggle('dropping', shown);
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    invite(true);
  });
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget ?? invite(false));
  addEventListener('drop', (event) => {
    invite(false);
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open(app, [...event.dataTransfer.files]);
  });
}
