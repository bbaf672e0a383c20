import { closeButton, element } from './dom.ts';

let current: HTMLElement | undefined;

/** A word at the foot of the window. Good news fades; a fault stays until it is closed. */
export function toast(message: string, kind: 'news' | 'fault' = 'news'): void {
  const note: HTMLElement = element(
    'div',
    { class: 'row toast', role: 'alert' },
    element('p', {}, message),
    kind === 'fault' && closeButton('Dismiss', () => note.remove()),
  );
  current?.remove();
  // A modal dialog would cover it.
  (document.querySelector('dialog[open]') ?? document.body).append((current = note));
  if (kind === 'news') setTimeout(() => note.remove(), 5000);
}

export function dismissToast(): void {
  current?.remove();
}

/** For code that is loaded on demand, perhaps after the connection has gone. */
export function whenLoaded<Module>(loading: Promise<Module>, use: (module: Module) => void): void {
  loading.then(use, () =>
    toast(
      'That part of topoplay did not load. Check the connection and reload: the address keeps your problem.',
      'fault',
    ),
  );
}
