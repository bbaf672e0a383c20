import { z } from 'zod';
import { roundToDigits } from '../../core/numbers.ts';
import { bodyFeatureKeys, checkFeatures } from '../../density/keys/features.ts';
import { AIMS_AT_OUTPUT, ONE_CASE } from '../../density/keys/scope.ts';
import { densityFilterKey, densityKeys, fillRadius, mmaKey } from '../../density/schema.ts';
import { cellSize, type Grid } from '../../mesh/grid.ts';
import { outputPort, springs } from '../../problem/actuation.ts';
import { control } from '../../problem/controls.ts';
import { checkDimensions } from '../../problem/dimensions.ts';
import { pressureKeys, usualForce } from '../../problem/pressure.ts';
import { keysFor, solverKey, type Scene } from '../../problem/scene.ts';
import { bodyKeys } from '../../problem/structure.ts';
import { positiveQuantity } from '../../problem/values.ts';

export const longestSide = (domain: Grid): number => Math.max(...cellSize(domain));

const eta = z.number().min(0).max(1);
const beta = z.number().min(0.01).max(100).default(10);
const stepRange = { range: () => ({ min: 0.05, max: 0.4, step: 0.01 }) };
const drains = ({ drainage }: { drainage: { enabled: boolean } }): boolean => drainage.enabled;

const permeability = z.strictObject({
  eta: control(eta.default(0.3), {
    label: 'Sealing density',
    hint: 'Material denser than this blocks the fluid.',
    ...stepRange,
  }),
  beta,
  contrast: z
    .number()
    .min(1e-12)
    .lt(1)
    .default(1e-7)
    .describe('The solid’s flow coefficient over the void’s.'),
});

const drainage = z.strictObject({
  enabled: control(z.boolean().default(true), {
    label: 'Drainage',
    hint: 'Ends the pressure in the first wall. Without it, every wall takes a share.',
    restarts: true,
  }),
  depth: control(positiveQuantity.optional(), {
    label: 'Penetration depth',
    hint: 'This far into the solid, a tenth of the pressure is left.',
    group: 'Method',
    range({ domain }: Scene) {
      const side = roundToDigits(longestSide(domain), 2);
      return { min: side, max: 6 * side, step: side / 10 };
    },
    applies: (problem: Scene & Parameters<typeof drains>[0]) => drains(problem),
  }),
  eta: control(eta.default(0.2), {
    label: 'Draining density',
    hint: 'Material denser than this drains.',
    group: 'Method',
    ...stepRange,
    applies: drains,
  }),
  beta,
});

const keys = z.strictObject({
  ...keysFor('darcy'),
  ...bodyKeys,
  output: outputPort.optional(),
  springs,
  scaling: positiveQuantity.default(100).describe('The μ of a mechanism’s objective.'),
  ...densityKeys,
  permeability: permeability.prefault({}),
  drainage: drainage.prefault({}),
  ...pressureKeys,
  filter: densityFilterKey,
  optimizer: mmaKey(0.1),
  solver: solverKey(1e-6),
  ...bodyFeatureKeys,
});

type AsWritten = z.output<typeof keys>;

/** The depth is two cells unless it is given. */
function fillDepth(problem: AsWritten): AsWritten & { drainage: { depth: number } } {
  const depth = problem.drainage.depth ?? roundToDigits(2 * longestSide(problem.domain), 12);
  return { ...problem, drainage: { ...problem.drainage, depth } };
}

export const schema = keys
  .transform((problem) => fillRadius(fillDepth(problem)))
  .superRefine(checkDimensions)
  .superRefine(
    checkFeatures<AsWritten>('darcy', {
      refuses: ({ output }) => ({ ...ONE_CASE, ...(output && AIMS_AT_OUTPUT) }),
      force: usualForce,
    }),
  );

export type DarcyProblem = z.output<typeof schema>;
export type DarcyInput = z.input<typeof schema>;
