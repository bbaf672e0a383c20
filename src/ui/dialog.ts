import { closeButton, div, element, uniqueId, type Child } from './dom.ts';

/** A modal dialog that exists only while it is open. */
export function openDialog(title: string, kind: string, ...content: Child[]): HTMLDialogElement {
  const heading = element('h2', { id: uniqueId() }, title);
  const close = closeButton('Close', () => dialog.close());
  const dialog: HTMLDialogElement = element(
    'dialog',
    { class: kind, 'aria-labelledby': heading.id },
    div('dialog-head', heading, close),
    div('dialog-body', ...content),
  );
  dialog.addEventListener('close', () => dialog.remove());
  dialog.addEventListener('click', ({ target }) => target === dialog && dialog.close());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
