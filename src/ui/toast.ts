import { X } from 'lucide';
import { button, element, icon } from './dom.ts';

let current: HTMLElement | undefined;

/** A word at the foot of the window. Good news fades; a fault stays until it is closed. */
export function toast(message: string, kind: 'news' | 'fault' = 'news'): void {
  const close = button(
    { class: 'quiet square', 'aria-label': 'Dismiss' },
    () => note.remove(),
    icon(X),
  );
  const note: HTMLElement = element(
    'div',
    { class: 'toast', role: 'alert' },
    element('p', {}, message),
    kind === 'fault' && close,
  );
  current?.remove();
  document.body.append((current = note));
  if (kind === 'news') setTimeout(() => note.remove(), 5000);
}

export function dismissToast(): void {
  current?.remove();
}
