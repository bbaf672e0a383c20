import { element } from '../dom.ts';
import type { App } from '../state/app.ts';
import { watchAll } from '../state/signal.ts';

const BINS = 16;

/** How many cells have each density. The bars grow as the root of that, so that a few grey ones still show. */
export function createHistogram({ playground, display }: App): HTMLElement {
  const bars = Array.from({ length: BINS }, () => element('i'));
  const root = element(
    'div',
    { class: 'histogram', role: 'img', 'aria-label': 'Histogram of the densities' },
    element('span', {}, 'Cells by density'),
    element('div', { class: 'bars' }, ...bars),
    element('div', { class: 'row spread' }, element('span', {}, '0'), element('span', {}, '1')),
  );
  const { snapshot } = playground.engine;
  watchAll([snapshot, display.replayed, playground.scene], () => {
    root.hidden = !playground.goal.histogram;
    if (root.hidden) return;
    const counts = bars.map(() => 0);
    const { density } = display.shown?.fields ?? {};
    for (const value of density?.data ?? []) counts[Math.min(BINS - 1, Math.floor(BINS * value))]++;
    const most = Math.max(1, ...counts);
    bars.forEach((bar, k) => (bar.style.height = `${100 * Math.sqrt(counts[k] / most)}%`));
  });
  return root;
}
