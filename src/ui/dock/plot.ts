import { extent } from 'd3';
import type { Field } from '../../mesh/field.ts';
import type { Vector } from '../../mesh/grid.ts';
import { element } from '../dom.ts';
import type { App } from '../state/app.ts';
import { watchAll } from '../state/signal.ts';
import { LineChart } from './line-chart.ts';

/** Each pair of columns. */
function curvesOf(plot?: Field<ArrayLike<number>>): Vector[][] {
  const [rows = 0, columns = 0] = plot?.shape ?? [];
  return Array.from({ length: columns / 2 }, (_, curve) =>
    Array.from({ length: rows }, (_, row) =>
      [0, 1].map((k) => plot?.data[columns * row + 2 * curve + k] ?? 0),
    ),
  );
}

/** The method's own curves, such as force against travel, beside the history. */
export function createPlot({ playground, display }: App): HTMLElement {
  const root = element('div', { class: 'plot', role: 'img' });
  const chart = new LineChart(root);
  const { snapshot } = playground.engine;
  watchAll([snapshot, display.replayed, playground.problem], () => {
    const { plot } = playground.goal;
    root.hidden = !plot;
    if (!plot) return;
    root.ariaLabel = `${plot.caption} ${plot.curves.join(', ')}`;
    const all = curvesOf((display.replayed.value ?? snapshot.value)?.fields.plot);
    const [from = 0, to = 1] = extent(all.flat(), ([x]) => x);
    const [points = [], ...curves] = all;
    const others = { names: plot.curves, curves };
    chart.draw({ caption: plot.caption, points, others, span: [from, to], linear: true });
  });
  return root;
}
