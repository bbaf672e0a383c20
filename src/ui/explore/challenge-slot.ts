import { element } from '../dom.ts';
import type { App } from '../state/app.ts';
import { whenLoaded } from '../toast.ts';

/** Holds the place of a part of the challenge, whose code loads when the first one begins. */
export function challengeSlot(app: App, part: 'challengeBoard' | 'challengeRules'): HTMLElement {
  const slot = element('div', { hidden: true });
  const stop = app.challenge.drawing.watch((drawing) => {
    if (!drawing) return;
    stop();
    whenLoaded(import('./challenge-board.ts'), (parts) => {
      slot.closest('main')?.scrollTo(0, 0);
      slot.replaceWith(parts[part](app));
    });
  });
  return slot;
}
