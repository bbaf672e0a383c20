import { clamp } from '../../core/numbers.ts';
import type { Field } from '../../mesh/field.ts';
import type { Vector } from '../../mesh/grid.ts';
import { rowsOf } from '../../views/plot.ts';
import type { Goal } from '../../views/presentation.ts';
import { naturalValue } from '../../views/wording.ts';
import { button, div, element, onDrag } from '../dom.ts';
import type { App } from '../state/app.ts';
import { watchAll } from '../state/signal.ts';
import { pinnedInSight, valuesInSight } from './history-scale.ts';
import { LineChart, type ChartData } from './line-chart.ts';
import { createHistogram, createPlot } from './side-charts.ts';

const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: -Infinity,
  End: Infinity,
};

/** Each column of a profile against its first. */
function curvesOf(profile?: Field<ArrayLike<number>>): Vector[][] {
  const rows = profile ? rowsOf(profile) : [];
  return (rows.at(0) ?? []).slice(1).map((_, curve) => rows.map((row) => [row[0], row[curve + 1]]));
}

/** A field across the scene, with any curve to compare it with. */
function profileChart(caption: string, [points = [], shadow]: Vector[][]): ChartData {
  return { caption, points, shadow, span: [0, points.at(-1)?.[0] ?? 1], linear: true };
}

/** Several curves over the run's own clock. `back` counts the iterations from the last to the one shown. */
function courseChart(
  caption: string,
  { curves: names, least }: NonNullable<Goal['course']>,
  all: Vector[][],
  back: number,
): ChartData {
  const [points = [], ...curves] = all;
  const [from, to] = [points.at(0)?.[0] ?? 0, points.at(-1)?.[0] ?? 1];
  const lowest =
    least && all.at(least.curve)?.reduce((best, point) => (point[1] < best[1] ? point : best));
  return {
    caption,
    points,
    others: { names, curves },
    span: [from, Math.max(to, from + 1)],
    linear: true,
    cursor: points[points.length - 1 - back],
    milestone: lowest && lowest[0] < to ? { iteration: lowest[0], label: least.label } : undefined,
  };
}

/** The objective by iteration, or an analysis's profile. It is also the slider that replays the run. */
export function createHistory(app: App): HTMLElement {
  const { playground, display } = app;
  const { snapshot } = playground.engine;
  const slider = element('div', { role: 'slider', tabindex: 0, 'aria-label': 'Replay the run' });
  const back = button(
    { class: 'link latest' },
    () => display.replay(undefined),
    'Back to the latest',
  );
  const chart = new LineChart(slider);
  let [first, last] = [1, 1];
  /** The places on the chart of the last iterations, unless they are their numbers. */
  let clock: number[] | undefined;

  watchAll([snapshot, display.replayed, display.pinned], () => {
    const { goal } = playground;
    const curve = (end = 0, objectives: ArrayLike<number> = []): Vector[] =>
      Array.from(objectives, (value, k) => [
        end - objectives.length + 1 + k,
        naturalValue(goal, value),
      ]);
    const points = curve(snapshot.value?.iteration, snapshot.value?.objectives);
    const shadow = curve(display.pinned.value?.iteration, display.pinned.value?.objectives);
    [first, last] = [points.at(0)?.[0] ?? 1, points.at(-1)?.[0] ?? 1];
    const shown = display.replayed.value?.iteration ?? last;
    const { since = first, steered = false } = snapshot.value ?? {};
    const split = Math.max(0, since - first);
    const [own, pinned] = [points, shadow].map((curve) => curve.map(([, value]) => value));
    const source = goal.course ? snapshot.value : display.shown;
    const curves = curvesOf(source?.fields.profile);
    clock = goal.course && curves.at(0)?.map(([place]) => place);
    chart.draw(
      goal.profile
        ? goal.course
          ? courseChart(goal.profile, goal.course, curves, last - shown)
          : profileChart(goal.profile, curves)
        : {
            caption: `${goal.name} by iteration.${(display.replayed.value ?? goal.plot) ? '' : ' Drag to replay.'}`,
            points: points.slice(split),
            earlier: points.slice(0, split + 1),
            shadow,
            inSight: [...valuesInSight(own, split, steered || split > 0), ...pinnedInSight(pinned)],
            span: [
              Math.min(first, shadow.at(0)?.[0] ?? first),
              Math.max(first + 9, last, shadow.at(-1)?.[0] ?? 0),
            ],
            whole: true,
            milestone: first === 1 ? goal.milestone : undefined,
            cursor: points[shown - first],
          },
    );
    Object.assign(slider, { ariaValueMin: first, ariaValueMax: last, ariaValueNow: shown });
    back.hidden = !display.replayed.value;
  });

  function iterationAt(event: PointerEvent): number {
    const place = chart.valueAt(event);
    return clock ? last - clock.filter((later) => later > place).length : place;
  }
  function seek(iteration: number): void {
    const wanted = clamp(Math.round(iteration), first, last);
    display.replay(wanted === last ? undefined : wanted);
  }
  onDrag(slider, (event) => seek(iterationAt(event)));
  slider.addEventListener('keydown', (event) => {
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    seek((display.replayIteration ?? last) + KEY_STEPS[event.key]);
  });
  return div('history-chart', slider, createHistogram(app), createPlot(app), back);
}
