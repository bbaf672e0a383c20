import { messageOf } from '../../core/errors.ts';
import { formatNumber } from '../../core/numbers.ts';
import { inPageWords } from '../../io/control-names.ts';
import { parseProblem } from '../../io/problem-file.ts';
import { tidy } from '../../io/resize.ts';
import type { Vector } from '../../mesh/grid.ts';
import { viewsOf, type Problem } from '../../methods/registry.ts';
import { lookOf } from '../../picture/painters.ts';
import { stillPicture } from '../../picture/still.ts';
import type { SliderRange } from '../../problem/controls.ts';
import type { Sample } from '../../run/samples.ts';
import { formatObjective, naturalValue } from '../../views/wording.ts';
import { openDialog } from '../dialog.ts';
import { LineChart } from '../dock/line-chart.ts';
import { card, div, element, fill, setText } from '../dom.ts';
import { attempt } from '../panel/fields.ts';
import { numberAt, slid, slidersOf } from '../panel/sliders.ts';
import type { App } from '../state/app.ts';
import { onSpareWorker } from '../state/workers.ts';
import { toast } from '../toast.ts';
import { plainRenderer } from '../viewport/renderer.ts';
import { createSelect } from '../widgets.ts';

const RUNS = 8;

/** One core stays with the page. */
const WORKERS = Math.max(1, Math.min(4, navigator.hardwareConcurrency - 1));

function positionsIn({ min, max, step }: SliderRange): number[] {
  const positions = Array.from({ length: RUNS }, (_, k) =>
    tidy(min + step * Math.round((k * (max - min)) / (RUNS - 1) / step)),
  );
  return [...new Set(positions)];
}

function thumbnail({ theme }: App, { problem, fields }: Sample): HTMLElement {
  const renderer = plainRenderer();
  const look = lookOf(problem, fields, viewsOf(problem)[0], theme.palette.value);
  renderer.draw(stillPicture(look, false), 0.25 * Math.min(2, devicePixelRatio));
  return renderer.canvas;
}

/** The objective of fresh runs along a slider, each with its design. */
export function openSweep(app: App): void {
  const { playground } = app;
  const fault = playground.engine.snapshot.value?.fault;
  if (fault) return toast(`There is nothing to plot yet. ${fault.message}`, 'fault');
  const { method, goal } = playground;
  const base = playground.problem.value;
  const sliders = slidersOf(method, base);
  const plot = element('div', {
    class: 'sweep-chart',
    role: 'img',
    'aria-label': 'The objective of each run below',
  });
  const chart = new LineChart(plot);
  const cards = div('cards sweep');
  const progress = element('p', { class: 'hint', role: 'status' });
  let stop = new AbortController();

  function sweep(control: (typeof sliders)[number]): void {
    stop.abort();
    stop = new AbortController();
    const range = control.ends;
    const points: Vector[] = [];
    /** The values at which a run gave no answer. */
    const gaps: number[] = [];
    const span = [range.min, range.max].map((end) => numberAt(control, end));
    const runs = positionsIn(range).map((position) => {
      const value = numberAt(control, position);
      const problem: Problem = slid(control, base, position);

      const apply = (): void => {
        if (attempt(outcome, () => playground.edit(problem, { fresh: true }))) dialog.close();
      };
      const picture = div('thumbnail');
      const root = card(`${control.label} ${formatNumber(value)}`, 'Waiting', apply, picture);
      const outcome = root.lastElementChild as HTMLElement;
      return { value, problem, root, picture, outcome };
    });
    let ended = 0;
    function report(): void {
      points.sort(([a], [b]) => a - b);
      chart.draw({
        caption: `${goal.name} against “${control.label}”.${gaps.length > 0 ? ' A cross marks a run with no answer.' : ''}`,
        points,
        gaps,
        span,
        decades: control.logarithmic,
        dots: true,
      });
      setText(
        progress,
        ended < runs.length
          ? `${ended} of ${runs.length} runs done. Closing this stops them.`
          : 'Done. Choose a design to open it.',
      );
    }
    function dismiss({ value, outcome }: (typeof runs)[number], reason: string): void {
      gaps.push(value);
      outcome.style.color = 'var(--load)';
      setText(outcome, reason);
    }
    fill(cards, ...runs.map(({ root }) => root));
    report();

    const waiting = [...runs];
    for (let worker = 0; worker < WORKERS; worker++) {
      void onSpareWorker(async ({ solve }) => {
        for (let run = waiting.shift(); run; run = waiting.shift()) {
          setText(run.outcome, 'Solving');
          try {
            const solution = await solve(parseProblem(run.problem));
            const { objective, miss, outcome } = solution;
            run.picture.append(thumbnail(app, solution));
            if (miss) dismiss(run, `No answer: ${miss}`);
            else {
              points.push([run.value, naturalValue(goal, objective)]);
              const caveat = outcome === 'converged' ? '' : ', not converged';
              setText(run.outcome, formatObjective(goal, objective) + caveat);
            }
          } catch (error) {
            dismiss(run, inPageWords(messageOf(error), base));
          }
          ended++;
          report();
        }
      }, stop.signal);
    }
  }

  const options = Object.fromEntries(sliders.map(({ label }, index) => [index, label]));
  const choice = createSelect('Slider to vary', options, '0', (index) =>
    sweep(sliders[Number(index)]),
  );
  const dialog = openDialog(
    'Plot against a slider',
    'wide',
    div('row wrap', choice, progress),
    plot,
    cards,
  );
  dialog.addEventListener('close', () => stop.abort());
  sweep(sliders[0]);
}
