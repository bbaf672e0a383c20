import { clamp } from '../../core/numbers.ts';
import type { Field } from '../../mesh/field.ts';
import type { Vector } from '../../mesh/grid.ts';
import { button, element } from '../dom.ts';
import type { App } from '../state/app.ts';
import { watchAll } from '../state/signal.ts';
import { naturalValue } from '../../model/wording.ts';
import { LineChart, type ChartData } from './line-chart.ts';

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

/** A field across the scene, with any curve to compare it with. */
function profileChart(caption: string, profile?: Field<ArrayLike<number>>): ChartData {
  const [rows = 0, columns = 0] = profile?.shape ?? [];
  const curve = (column: number): Vector[] =>
    Array.from({ length: column < columns ? rows : 0 }, (_, row) =>
      [0, column].map((k) => profile?.data[columns * row + k] ?? 0),
    );
  const points = curve(1);
  return { caption, points, shadow: curve(2), span: [0, points.at(-1)?.[0] ?? 1], linear: true };
}

/** The objective by iteration, or an analysis's profile. It is also the slider that replays the run. */
export function createHistory({ playground, display }: App): HTMLElement {
  const { snapshot } = playground.engine;
  const slider = element('div', { role: 'slider', tabindex: 0, 'aria-label': 'Replay the run' });
  const back = button(
    { class: 'link latest' },
    () => display.replay(undefined),
    'Back to the latest',
  );
  const chart = new LineChart(slider);
  let [first, last] = [1, 1];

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
    const { profile } = (display.replayed.value ?? snapshot.value)?.fields ?? {};
    chart.draw(
      goal.profile
        ? profileChart(goal.profile, profile)
        : {
            caption: `${goal.name} by iteration.${display.replayed.value ? '' : ' Drag to replay.'}`,
            points,
            shadow,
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

  function seek(iteration: number): void {
    const wanted = clamp(Math.round(iteration), first, last);
    display.replay(wanted === last ? undefined : wanted);
  }
  slider.addEventListener('pointerdown', (event) => {
    slider.setPointerCapture(event.pointerId);
    seek(chart.valueAt(event));
  });
  slider.addEventListener(
    'pointermove',
    (event) => slider.hasPointerCapture(event.pointerId) && seek(chart.valueAt(event)),
  );
  slider.addEventListener('keydown', (event) => {
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    seek((display.replayIteration ?? last) + KEY_STEPS[event.key]);
  });
  return element('div', { class: 'history-chart' }, slider, back);
}
