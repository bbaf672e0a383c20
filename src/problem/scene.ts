// The keys that every problem has, whatever its method.
import { z } from 'zod';
import { inFull, LIMITS } from '../core/limits.ts';
import { USUAL_SOLVER } from '../fem/solve/grid-system.ts';
import { product } from '../mesh/grid.ts';
import { withDefaults, control, type ControlStyle } from './controls.ts';
import { item } from './items.ts';
import { perAxis, positiveQuantity, region } from './values.ts';

export const FILE_VERSION = 1;

export const tooManyCells = (most: number): string =>
  `asks for more than ${inFull(most)} cells. Lower the resolution.`;

const cells = perAxis(z.int().min(1)).refine(
  (counts) => product(counts) <= LIMITS.cells,
  tooManyCells(LIMITS.cells),
);

const RESOLUTION = { label: 'Resolution', hint: 'More cells draw the same problem more finely.' };

const writtenDomain = z.strictObject({
  cells: control(cells, RESOLUTION),
  size: perAxis(positiveQuantity).optional(),
  thickness: control(positiveQuantity.default(1), {
    label: 'Thickness',
    hint: 'The depth of the plate, into the screen.',
    applies: ({ domain }: { domain: { cells: number[] } }) => domain.cells.length === 2,
    group: 'Material and units',
  }),
});

type WrittenDomain = z.output<typeof writtenDomain>;

function withSize({ cells, size, thickness }: WrittenDomain): Required<WrittenDomain> {
  return { cells, size: size ?? [...cells], thickness };
}

const domain = writtenDomain.transform(withSize);

/** For a method whose cells cost more than usual, or whose grid is not what it analyses. */
export function domainWith<Problem>(resolution: Partial<ControlStyle<Problem>>): typeof domain {
  return writtenDomain
    .extend({ cells: control(cells, { ...RESOLUTION, ...resolution }) })
    .transform(withSize);
}

/** The domain of a method that works on a mesh in the plane, whose cells cost more than a grid's. */
export function planeDomain<Problem>(
  cellCounts: [number, number],
  width: ControlStyle<Problem>,
): typeof domain {
  const flat = { error: 'must be two numbers: this method works in the plane.' };
  const counts = z
    .array(z.int().min(1))
    .length(2, flat)
    .refine((each) => product(each) <= LIMITS.meshCells, tooManyCells(LIMITS.meshCells));
  return z
    .strictObject({
      cells: control(counts, { ...RESOLUTION, cellCounts }),
      size: control(z.array(positiveQuantity).length(2, flat).optional(), width),
      thickness: positiveQuantity.default(1),
    })
    .transform(withSize);
}

const label = z.string().max(40).optional();

export const sceneKeys = {
  title: z.string().max(200).default('Untitled'),
  description: z.string().max(2000).optional(),
  units: z
    .union(
      [
        z.string().max(80),
        z.strictObject({
          length: label,
          force: label,
          stress: label,
          power: label,
          temperature: label,
        }),
      ],
      {
        error:
          'must be a text, or labels such as { "length": "mm", "force": "N", "stress": "MPa" }.',
      },
    )
    .optional(),
  domain,
};

const kept = z.strictObject({
  at: region,
  as: z.enum(['solid', 'void', 'free']),
  name: z.string().max(80).optional(),
  outside: z
    .boolean()
    .optional()
    .describe('Marks a mask as the outside of a shape. Its values are then shares of pixels.'),
});

export const keep = item(z.array(kept), {
  noun: 'region',
  glyph: 'region',
  order: 0,
  placement: 'region',
  create: ({ at }) => ({ at, as: 'void' as const }),
  title: 'Regions',
}).default(() => []);

export const version = z
  .literal(FILE_VERSION, {
    error: ({ input }) =>
      typeof input === 'number' && input > FILE_VERSION
        ? `is ${input}, from a newer topoplay than this one. Update topoplay to open the file.`
        : undefined,
  })
  .default(FILE_VERSION);

/** The keys that a problem of a method begins with. */
export function keysFor<Id extends string>(
  id: Id,
): { version: typeof version; method: z.ZodLiteral<Id> } & typeof sceneKeys {
  return { version, method: z.literal(id), ...sceneKeys };
}

const solver = z.strictObject({
  type: control(z.enum(['auto', 'direct', 'multigrid']).default(USUAL_SOLVER.type), {
    label: 'Equations',
    hint: 'A direct solve suits small and thin grids; multigrid suits large ones.',
    group: 'Solver',
    options: { auto: 'By size', direct: 'Direct', multigrid: 'Multigrid' },
  }),
  tolerance: z.number().min(1e-12).max(0.01).default(USUAL_SOLVER.tolerance),
  maxSteps: control(z.int().min(1).max(100_000).default(USUAL_SOLVER.maxSteps), {
    label: 'Most multigrid steps',
    hint: 'A solve that needs more than this fails.',
    group: 'Solver',
    applies: (problem: { solver: { type: string } }) => problem.solver.type !== 'direct',
  }),
});

/** Methods differ in how exact a solve they need. */
export function solverKey(tolerance = USUAL_SOLVER.tolerance): z.ZodPrefault<typeof solver> {
  return withDefaults(solver.prefault({}), { tolerance });
}

export const backend = control(z.enum(['cpu', 'gpu', 'auto']).default('cpu'), {
  label: 'Back end',
  hint: 'The CPU repeats its results exactly. Auto takes a GPU only where it proves right and faster.',
  group: 'Solver',
  options: { cpu: 'CPU', gpu: 'GPU', auto: 'Auto' },
});

/** For a method that has no kernels for a GPU. */
export const cpuOnly = z
  .literal('cpu', { error: 'must be "cpu": this method has no other back end.' })
  .default('cpu');

export type Scene = z.output<z.ZodObject<typeof sceneKeys>> & { method: string };

/** A problem in which something is designed, as opposed to a plain analysis. */
export type DesignScene = Scene & { keep: z.output<typeof keep> };

export type SolverSettings = z.output<typeof solver>;
