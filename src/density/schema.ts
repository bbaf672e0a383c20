// The keys of every method that designs a density for each cell.
import { z } from 'zod';
import { roundToDigits } from '../core/numbers.ts';
import { feasibleFractions } from '../design/kept.ts';
import { cellSize } from '../mesh/grid.ts';
import { control, type SliderRange } from '../model/controls.ts';
import { backend, keep, type Scene } from '../model/scene.ts';
import { keptCells } from '../model/selection.ts';
import { positiveQuantity } from '../model/values.ts';

/** From a little more than the kept solid to all that is not kept void. */
function volumeRange(problem: Scene): SliderRange {
  const [least, most] = feasibleFractions(keptCells(problem));
  const min = Math.min(100, Math.ceil(100 * least + 5));
  const max = Math.max(min, Math.min(95, Math.floor(100 * most)));
  return { min: min / 100, max: max / 100, step: 0.01 };
}

/** Up to a fifth of the shorter side, in round steps. */
function radiusRange({ domain }: Scene): SliderRange {
  const step = 10 ** Math.floor(Math.log10(Math.min(...domain.size) / 200) + 1e-9);
  const max = step * Math.round(Math.min(...domain.size) / 5 / step);
  return { min: roundToDigits(max / 20, 1), max: roundToDigits(max, 6), step };
}

const filter = z.strictObject({
  type: control(z.enum(['sensitivity', 'density']).default('sensitivity'), {
    label: 'Filter',
    hint: 'What is averaged over the filter radius.',
    group: 'Method',
    options: { sensitivity: 'Sensitivity', density: 'Density' },
    summary: (value) => `${value} filter`,
  }),
  radius: control(positiveQuantity.optional(), {
    label: 'Filter radius',
    hint: 'Members thinner than about twice this fade out.',
    range: radiusRange,
  }),
});

const optimizer = z.strictObject({
  type: z.enum(['oc']).default('oc'),
  move: control(z.number().gt(0).max(1).default(0.2), {
    label: 'Move limit',
    hint: 'The most that a density may change in one step.',
    group: 'Method',
    range: () => ({ min: 0.02, max: 0.5, step: 0.01 }),
  }),
});

const stop = z.strictObject({
  change: z.number().min(0).max(1).default(0.01),
  maxIterations: z.int().min(1).max(1_000_000).default(1000),
});

export const densityKeys = {
  keep,
  volumeFraction: control(z.number().gt(0).max(1).default(0.5), {
    label: 'Volume fraction',
    hint: 'How much of the box may be material.',
    range: volumeRange,
  }),
  penalty: control(z.number().min(1).max(20).default(3), {
    label: 'Penalty',
    hint: 'Above 1, grey gives less stiffness than it costs.',
    group: 'Method',
    range: () => ({ min: 1, max: 6, step: 0.1 }),
    summary: (value) => `p = ${value}`,
  }),
  filter: filter.prefault({}),
  optimizer: optimizer.prefault({}),
  stop: stop.prefault({}),
  backend,
};

type AsWritten = Scene & z.output<z.ZodObject<typeof densityKeys>>;
type WithRadius<Problem> = Problem & { filter: { radius: number } };
export type DensityProblem = WithRadius<AsWritten>;

/** Without a radius: 4 % of the longer side, as in top88's examples, and at least 1.5 cells. */
export function fillRadius<Problem extends AsWritten>(problem: Problem): WithRadius<Problem> {
  const { domain, filter } = problem;
  const usual = Math.max(0.04 * Math.max(...domain.size), 1.5 * Math.max(...cellSize(domain)));
  return { ...problem, filter: { ...filter, radius: filter.radius ?? roundToDigits(usual, 6) } };
}
