import { extent } from 'd3';
import { curvesOf } from '../../views/plot.ts';
import { element, fill } from '../dom.ts';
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
