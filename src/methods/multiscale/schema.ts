import { z } from 'zod';
import { checkFeatures, featureKeys } from '../../density/keys/features.ts';
import { manufacturingKeys } from '../../density/keys/manufacturing.ts';
import { INERTIA, ONE_CASE, refuse } from '../../density/keys/scope.ts';
import { densityFilterKey, densityKeys, fillRadius, stopKey } from '../../density/schema.ts';
import { nodeCount, product, type Grid } from '../../mesh/grid.ts';
import { extended, withDefaults, control } from '../../problem/controls.ts';
import { checkDimensions } from '../../problem/dimensions.ts';
import { tooManyCells, keysFor, cpuOnly, domainWith } from '../../problem/scene.ts';
import { checkOneCase, structureKeys } from '../../problem/structure.ts';
import { complain, positiveQuantity } from '../../problem/values.ts';

/** In 2D and in 3D. Both scales are solved directly. */
const MOST_CELLS = { layout: [100_000, 15_000], cell: [40_000, 8000] };

/** Every step's state is kept for the adjoint. */
const MOST_STATES = 40_000_000;

const transient = z.strictObject({
  shape: control(z.enum(['half-sine', 'half-cosine', 'rotating']).default('half-sine'), {
    label: 'Load in time',
    hint: 'It swells and fades, or strikes at once and reverses, or goes round.',
    options: { 'half-sine': 'Half sine', 'half-cosine': 'Half cosine', rotating: 'Rotating' },
  }),
  duration: control(positiveQuantity.default(0.05), {
    label: 'Duration',
    hint: 'A slow load asks for stiffness. Against a quick one, mass helps too.',
    range: () => ({ min: -2.3, max: -0.3, step: 0.05 }),
    logarithmic: true,
  }),
  turns: z.number().min(0.1).max(100).default(5).describe('Of a rotating load.'),
  steps: control(z.int().min(2).max(2000).default(50), {
    label: 'Time steps',
    hint: 'The objective is a sum over them, so it grows with their number.',
    group: 'Method',
    range: () => ({ min: 10, max: 200, step: 10 }),
  }),
  alpha: z
    .number()
    .min(0)
    .max(1 / 3)
    .default(0.05)
    .describe('How much the stepping damps the highest modes.'),
  adjoint: control(z.enum(['discrete', 'continuous']).default('discrete'), {
    label: 'Adjoint',
    hint: 'The discrete one is the true gradient of the stepping. The continuous one nears it as the steps shorten.',
    options: { discrete: 'Discrete', continuous: 'Continuous' },
  }),
});

const cell = z.strictObject({
  volumeFraction: control(z.number().min(0.05).max(1).default(0.5), {
    label: 'Cell volume',
    hint: 'How much of the periodic cell may be solid.',
    range: () => ({ min: 0.2, max: 0.9, step: 0.01 }),
  }),
  start: control(z.enum(['hole', 'faint']).default('hole'), {
    label: 'Cell’s start',
    hint: 'From a faint seed the cell forms slowly, or falls back to an even grey.',
    group: 'Method',
    options: { hole: 'A hole', faint: 'A faint seed' },
    restarts: true,
  }),
  resolution: z.int().min(4).max(200).optional().describe('Of the cell’s grid, each way.'),
  radius: z
    .number()
    .min(0.005)
    .max(0.5)
    .default(0.1)
    .describe('Of the cell’s filter, over its side.'),
});

const { keep, volumeFraction, penalty, initial, projection, continuation } = densityKeys;
const damping = z.number().min(0).max(1e12).default(0);

const density = control(positiveQuantity.default(1), {
  label: 'Density',
  hint: 'The solid’s mass in a unit of volume.',
  group: 'Material and units',
});

const keys = z.strictObject({
  ...keysFor('multiscale'),
  transient: transient.prefault({}),
  volumeFraction,
  cell: cell.prefault({}),
  ...structureKeys,
  material: extended(structureKeys.material, { density }),
  damping: z.strictObject({ mass: damping, stiffness: damping }).prefault({}),
  keep,
  ...featureKeys,
  symmetry: manufacturingKeys.symmetry,
  penalty,
  filter: densityFilterKey,
  projection: withDefaults(projection, { type: 'tanh', beta: 8 }),
  continuation: withDefaults(continuation, { every: 20 }),
  optimizer: withDefaults(densityKeys.optimizer, { type: 'mma', move: 0.1 }),
  initial,
  stop: stopKey({ maxIterations: 200 }),
  backend: cpuOnly,
  domain: domainWith({ cellCounts: [200, 5000], spatialCellCounts: [200, 2500] }),
});

type Written = z.output<typeof keys>;
export type MultiscaleProblem = Written & {
  cell: { resolution: number };
  filter: { radius: number };
};

function fillCell(problem: Written): MultiscaleProblem {
  const { resolution = problem.domain.cells.length === 2 ? 20 : 10 } = problem.cell;
  return { ...fillRadius(problem), cell: { ...problem.cell, resolution } };
}

/** A unit square or cube. */
export function cellGrid({ domain, cell }: MultiscaleProblem): Grid {
  return { cells: domain.cells.map(() => cell.resolution), size: domain.cells.map(() => 1) };
}

function checkSize(problem: MultiscaleProblem, context: z.RefinementCtx): void {
  const { domain, transient } = problem;
  const [layout, cell] = [MOST_CELLS.layout, MOST_CELLS.cell].map(
    (most) => most[domain.cells.length - 2],
  );
  if (product(domain.cells) > layout) complain(context, 'domain.cells', tooManyCells(layout));
  if (product(cellGrid(problem).cells) > cell)
    complain(context, 'cell.resolution', tooManyCells(cell));
  const most = Math.floor(MOST_STATES / (5 * domain.cells.length * nodeCount(domain)));
  const message = `can be at most ${most} at this resolution, since every step is kept. Lower one of the two.`;
  if (transient.steps > most) complain(context, 'transient.steps', message);
}

const TRANSIENT = {
  ...ONE_CASE,
  ...refuse(
    'the layout is of a homogenized material, whose mean stress is not that in the cell’s struts',
    'limits.stress',
  ),
  ...refuse(
    'it follows one pulse from rest, with no static load and no modes',
    'limits.compliance',
    ...INERTIA,
  ),
};

export const schema = keys
  .transform(fillCell)
  .superRefine(checkDimensions)
  .superRefine(checkOneCase)
  .superRefine(checkSize)
  .superRefine(checkFeatures('multiscale', { refuses: () => TRANSIENT }));

export type MultiscaleInput = z.input<typeof schema>;
