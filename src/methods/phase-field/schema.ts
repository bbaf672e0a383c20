import { z } from 'zod';
import { roundToDigits } from '../../core/numbers.ts';
import { densityKeys } from '../../density/schema.ts';
import { cellSize } from '../../mesh/grid.ts';
import { control } from '../../problem/controls.ts';
import { checkDimensions } from '../../problem/dimensions.ts';
import { patchKey } from '../../problem/patch.ts';
import { keysFor, cpuOnly, domainWith } from '../../problem/scene.ts';
import { structureKeys } from '../../problem/structure.ts';
import { positiveQuantity } from '../../problem/values.ts';

const time = z.strictObject({
  stepper: control(z.enum(['quick', 'generalized-alpha']).default('quick'), {
    label: 'Time stepping',
    hint: 'The paper’s scheme follows the flow truly. The quick one only goes downhill, in a tenth of the steps.',
    group: 'Method',
    options: { quick: 'Quick', 'generalized-alpha': 'Generalized-α' },
    summary: (value) => value,
    restarts: true,
  }),
  end: positiveQuantity.default(100),
  tolerance: z
    .number()
    .min(1e-6)
    .max(0.1)
    .default(1e-3)
    .describe('Of a generalized-α step, against backward Euler.'),
});

const keys = z.strictObject({
  ...keysFor('phase-field'),
  domain: domainWith({ cellCounts: [300, 5000], spatialCellCounts: [400, 2000] }),
  ...structureKeys,
  keep: densityKeys.keep,
  volumeFraction: control(z.number().min(0.07).max(0.93).default(0.35), {
    label: 'Volume fraction',
    hint: 'The mean of the phase field, which the flow conserves.',
    range: () => ({ min: 0.15, max: 0.75, step: 0.01 }),
  }),
  interfaceWeight: control(z.number().min(0.01).max(1000).default(1), {
    label: 'Interface weight λ̄',
    hint: 'A larger one blurs the edges, and leaves fewer members.',
    range: () => ({ min: 0.5, max: 8, step: 0.25 }),
    restarts: true,
  }),
  elasticWeight: control(z.number().min(0).max(100).default(1.5), {
    label: 'Elastic weight γ̄',
    hint: 'How much the load counts. At 0 the phases only part, as oil and water do.',
    range: () => ({ min: 0, max: 4, step: 0.1 }),
    restarts: true,
  }),
  meshLength: positiveQuantity
    .optional()
    .describe('The h of λ = λ̄ h²: the longest side of a cell, unless it is given.'),
  continuation: z
    .strictObject({
      kappa: control(z.number().min(1).max(100).default(1), {
        label: 'First κ',
        hint: 'Above 1, a blurrier flow runs to its end first.',
        group: 'Method',
        range: () => ({ min: 1, max: 8, step: 1 }),
        restarts: true,
      }),
    })
    .prefault({}),
  interpolation: control(z.enum(['printed', 'fitted']).default('printed'), {
    label: 'Interpolation',
    hint: 'The paper’s printed curve does not give its numbers. The fitted one is our stand-in.',
    group: 'Method',
    options: { printed: 'As printed', fitted: 'Fitted' },
    restarts: true,
  }),
  patch: patchKey,
  time: time.prefault({}),
  initial: z
    .strictObject({ noise: z.number().min(0).max(0.2).optional(), seed: z.int().min(0).default(1) })
    .prefault({}),
  stop: z.strictObject({ maxIterations: z.int().min(1).max(1_000_000).default(5000) }).prefault({}),
  backend: cpuOnly,
});

type AsWritten = z.output<typeof keys>;

/** h is filled in on reading, so that a finer mesh solves the same problem. */
function fillLength(problem: AsWritten): AsWritten & { meshLength: number } {
  const { domain, patch } = problem;
  const sides = cellSize(domain);
  const longest = Math.max(
    ...(patch.shape === 'ring' ? [(Math.PI / 2) * sides[0], (1 - patch.bore) * sides[1]] : sides),
  );
  return { ...problem, meshLength: problem.meshLength ?? roundToDigits(longest, 6) };
}

export const schema = keys.transform(fillLength).superRefine(checkDimensions);

export type PhaseFieldProblem = z.output<typeof schema>;
export type PhaseFieldInput = z.input<typeof schema>;
