import { z } from 'zod';
import { checkFeatures, featureKeys } from '../../density/keys/features.ts';
import { massDensity } from '../../density/keys/limits.ts';
import { ONE_CASE, refuse } from '../../density/keys/scope.ts';
import { densityKeys, fillRadius, stopKey } from '../../density/schema.ts';
import { product } from '../../mesh/grid.ts';
import { extended, control, undefaulted } from '../../problem/controls.ts';
import { checkPlane } from '../../problem/dimensions.ts';
import { item } from '../../problem/items.ts';
import { tooManyCells, cpuOnly, domainWith, sceneKeys, version } from '../../problem/scene.ts';
import { checkOneCase, structureKeys } from '../../problem/structure.ts';
import { positiveQuantity, quantity, region, voidRatio } from '../../problem/values.ts';
import { PZT_4A, PZT_5A, type Ceramic } from './ceramics.ts';

const MOST_CELLS = 150_000;

function ceramic(usual: Ceramic): z.ZodPrefault<z.ZodType<Ceramic, Partial<Ceramic>>> {
  return z
    .strictObject({
      young: positiveQuantity.default(usual.young),
      poisson: z.number().gt(-1).lt(0.5).default(usual.poisson),
      e31: quantity.default(usual.e31),
      e33: quantity.default(usual.e33),
      e15: quantity.default(usual.e15),
      b11: positiveQuantity.default(usual.b11),
      b33: positiveQuantity.default(usual.b33),
    })
    .prefault({});
}

const tip = 'Click for a point, or drag along an electrode.';

const ground = item(z.strictObject({ at: region }), {
  noun: 'ground',
  glyph: 'ground',
  order: 55,
  placement: 'line',
  anchors: true,
  create: ({ at }) => ({ at }),
  tool: { label: 'Ground', tip, rank: 6 },
});

const charge = item(z.strictObject({ at: region, charge: quantity }), {
  noun: 'charge',
  glyph: 'charge',
  order: 65,
  placement: 'line',
  create: ({ at, last }) => ({ at, charge: last?.charge ?? 1e-4 }),
  tool: { label: 'Charge', tip, rank: 5 },
  fields: { charge: 'Charge' },
  joinedTo: ['grounds'],
});

const cell = z.strictObject({
  inclusion: control(z.number().min(0).max(1).default(0.5), {
    label: 'Inclusion',
    hint: 'The second material’s width, over the cell’s.',
    range: () => ({ min: 0, max: 0.875, step: 0.0625 }),
  }),
  shape: control(z.enum(['square', 'layers']).default('square'), {
    label: 'Its shape',
    hint: 'Layers lie level, across the poling.',
    options: { square: 'Square', layers: 'Layers' },
  }),
  resolved: control(z.boolean().default(false), {
    label: 'Resolve every cell',
    hint: 'The mesh then holds both materials, and not the one that stands for them.',
  }),
  across: control(z.int().min(1).max(1000).default(6), {
    label: 'Cells across',
    hint: 'How many periods fit in the height. The more, the better one material stands for them.',
    range: () => ({ min: 1, max: 6, step: 1 }),
    applies: (problem: { cell: { resolved: boolean } }) => problem.cell.resolved,
  }),
  resolution: z.int().min(2).max(256).default(32).describe('Of the grid that is homogenized.'),
});

const { keep, volumeFraction, penalty, interpolation, continuation, optimizer, initial } =
  densityKeys;

const filterType = control(
  z.enum(['helmholtz-gradient', 'density']).default('helmholtz-gradient'),
  {
    label: 'Filter',
    hint: 'The paper smooths the gradient. A density filter keeps it true.',
    group: 'Method',
    options: { 'helmholtz-gradient': 'Smoothed gradient', density: 'Density' },
  },
);

export const schema = z
  .strictObject({
    version,
    method: z.literal('piezo'),
    objective: control(z.enum(['stored', 'paper']).default('stored'), {
      label: 'Objective',
      hint: 'The stored energy is our addition. The paper’s takes the electrical work off, and runs away.',
      options: { stored: 'J₊, stored energy', paper: 'J₋, the paper’s' },
      restarts: true,
    }),
    chargeFactor: control(z.number().min(0).max(1000).default(1), {
      label: 'Charge factor',
      hint: 'It multiplies the charges. At none, only the load shapes the design.',
      range: () => ({ min: 0, max: 3, step: 0.1 }),
    }),
    cell: cell.prefault({}),
    ...sceneKeys,
    domain: domainWith({ cellCounts: [400, 16_000] }),
    material: z
      .strictObject({
        matrix: ceramic(PZT_4A),
        inclusion: ceramic(PZT_5A),
        voidRatio: voidRatio.default(1e-9),
        density: undefaulted(massDensity),
      })
      .prefault({}),
    supports: structureKeys.supports,
    loads: structureKeys.loads,
    grounds: z.array(ground).default(() => []),
    charges: z.array(charge).default(() => []),
    keep,
    volumeFraction,
    penalty,
    interpolation,
    filter: extended(densityKeys.filter, { type: filterType }),
    projection: densityKeys.projection,
    continuation,
    optimizer,
    initial,
    stop: stopKey({ change: 1e-3, maxIterations: 300 }),
    backend: cpuOnly,
    ...featureKeys,
  })
  .transform(fillRadius)
  .superRefine(checkPlane)
  .superRefine(checkOneCase)
  .superRefine(
    checkFeatures('piezo', {
      refuses: () => ({
        ...ONE_CASE,
        ...refuse('its objectives are the work of given forces and charges', 'gravity'),
      }),
      modulus: ({ material }) => material.matrix.young,
    }),
  )
  .refine(({ domain }) => product(domain.cells) <= MOST_CELLS, {
    error: tooManyCells(MOST_CELLS),
    path: ['domain', 'cells'],
  });

export type PiezoProblem = z.output<typeof schema>;
export type PiezoInput = z.input<typeof schema>;
