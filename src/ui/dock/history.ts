import type { Vector } from '../../mesh/grid.ts';
import { methodNamed } from '../../methods/registry.ts';
import { element } from '../dom.ts';
import type { Playground } from '../state/playground.ts';
import { LineChart } from './line-chart.ts';

/** The objective by iteration. */
export function createHistory({ problem, engine }: Playground): HTMLElement {
  const root = element('div', { role: 'img', 'aria-label': 'History of the objective' });
  const chart = new LineChart(root);
  engine.snapshot.watch((snapshot) => {
    if (!snapshot) return;
    const first = snapshot.iteration - snapshot.objectives.length + 1;
    const points = Array.from(snapshot.objectives, (value, k): Vector => [first + k, value]);
    chart.draw({
      caption: `${methodNamed(problem.value.method).objectiveName} by iteration`,
      points,
      span: [first, Math.max(first + 9, snapshot.iteration)],
      whole: true,
      cursor: points.at(-1),
    });
  });
  return root;
}
