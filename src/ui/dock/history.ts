import { clamp } from '../../core/numbers.ts';
import type { Vector } from '../../mesh/grid.ts';
import { button, element } from '../dom.ts';
import type { App } from '../state/app.ts';
import { watchAll } from '../state/signal.ts';
import { naturalValue } from '../../model/wording.ts';
import { LineChart } from './line-chart.ts';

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

/** The objective by iteration. It is also the slider that replays the run. */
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
    const { method } = playground;
    const curve = (end = 0, objectives: ArrayLike<number> = []): Vector[] =>
      Array.from(objectives, (value, k) => [
        end - objectives.length + 1 + k,
        naturalValue(method, value),
      ]);
    const points = curve(snapshot.value?.iteration, snapshot.value?.objectives);
    const shadow = curve(display.pinned.value?.iteration, display.pinned.value?.objectives);
    [first, last] = [points.at(0)?.[0] ?? 1, points.at(-1)?.[0] ?? 1];
    const shown = display.replayed.value?.iteration ?? last;
    chart.draw({
      caption: `${method.objectiveName} by iteration.${display.replayed.value ? '' : ' Drag to replay.'}`,
      points,
      shadow,
      span: [
        Math.min(first, shadow.at(0)?.[0] ?? first),
        Math.max(first + 9, last, shadow.at(-1)?.[0] ?? 0),
      ],
      whole: true,
      cursor: points[shown - first],
    });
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
