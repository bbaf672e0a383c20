// The charts that a goal may set beside its history.
import { extent } from 'd3';
import { curvesOf } from '../../views/plot.ts';
import { div, element, fill } from '../dom.ts';
import type { App } from '../state/app.ts';
import { watchAll } from '../state/signal.ts';
import { LineChart } from './line-chart.ts';

/** The method's own curves, such as force against travel, beside the history. Its words wrap where room is short. */
export function createPlot({ playground, display }: App): HTMLElement {
  const [key, canvas] = [element('p', { class: 'plot-key' }), element('div')];
  const root = element('div', { class: 'plot', role: 'img' }, key, canvas);
  const chart = new LineChart(canvas);
  const { snapshot } = playground.engine;
  watchAll([snapshot, display.replayed, playground.problem], () => {
    const { plot } = playground.goal;
    root.hidden = !plot;
    if (!plot) return;
    const label = `${plot.caption} ${plot.curves.join(', ')}`;
    if (label !== root.ariaLabel) {
      root.ariaLabel = label;
      const names = plot.curves.map((name, k) => element('span', { class: `series-${k}` }, name));
      fill(key, plot.caption, element('span', { class: 'row wrap' }, ...names));
    }
    const all = curvesOf(display.shown?.fields.plot);
    const [from = 0, to = 1] = extent(all.flat(), ([x]) => x);
    const [points = [], ...curves] = all;
    const others = { names: [], curves };
    const decades = plot.logarithmic && from > 0;
    chart.draw({ caption: '', points, others, span: [from, to], decades, linear: true });
  });
  return root;
}

const BINS = 16;

/** How many cells have each density. The bars grow as the root of that, so that a few grey ones still show. */
export function createHistogram({ playground, display }: App): HTMLElement {
  const bars = Array.from({ length: BINS }, () => element('i'));
  const root = element(
    'div',
    { class: 'histogram', role: 'img', 'aria-label': 'Histogram of the densities' },
    element('span', {}, 'Cells by density'),
    div('bars', ...bars),
    div('row spread', element('span', {}, '0'), element('span', {}, '1')),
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
