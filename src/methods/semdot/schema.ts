import { z } from 'zod';
import { inFull } from '../../core/limits.ts';
import { roundToDigits } from '../../core/numbers.ts';
import { checkFeatures, featureKeys } from '../../density/keys/features.ts';
import { AIMS_AT_OUTPUT, CONDUCTS, secondLocalVolume } from '../../density/keys/scope.ts';
import { mmaKey, densityFilterKey, densityKeys, fillRadius, stop } from '../../density/schema.ts';
import { cellSize, product } from '../../mesh/grid.ts';
import { extended, control, type SliderRange } from '../../problem/controls.ts';
import { checkDimensions, isPlane } from '../../problem/dimensions.ts';
import { keysFor, solverKey, type Scene } from '../../problem/scene.ts';
import { complain, positiveQuantity, quantity } from '../../problem/values.ts';
import { pointsAlong } from './lattice.ts';
import { settleSubject, subjectKeys } from './subject.ts';

/** Each costs some twenty bytes. */
const MOST_POINTS = 20_000_000;

type Filtered = Scene & { filter: { radius: number } };
type Porous = { localVolume: { fraction: number } };

/** In multiples of the filter's radius. */
function lengthRange({ filter }: Filtered, least: number, most: number): SliderRange {
  const times = (factor: number): number => roundToDigits(factor * filter.radius, 6);
  return { min: times(least), max: times(most), step: times(0.25) };
}

/** In filter radii. Beyond it the skeleton jumps about, and the design may break up. */
export const LONGEST_MINIMUM = 3;

const sharpening = control(z.number().min(0.01).max(100).default(0.5), {
  label: 'Sharpening',
  hint: 'How much steeper the step gets in each iteration. Slower takes longer, and may end better.',
  range: () => ({ min: 0.125, max: 2, step: 0.125 }),
  restarts: true,
});

const intervals = control(z.int().min(1).max(30).default(4), {
  label: 'Grid intervals',
  hint: 'The side of a cell is cut into this many, with a grid point at each cut.',
  group: 'Method',
  range: (problem: Scene) => ({ min: 2, max: isPlane(problem) ? 9 : 5, step: 1 }),
});

const sensitivity = control(
  z.enum(['non-penalized', 'penalized', 'derivative']).default('non-penalized'),
  {
    label: 'Sensitivity',
    hint: 'The first two favour cells that are solid already. The plain derivative leaves the design grey.',
    options: { 'non-penalized': 'Non-penalized', penalized: 'Penalized', derivative: 'Derivative' },
    restarts: true,
  },
);

const penalty = control(z.number().min(1).max(4).default(1.5), {
  label: 'Penalty',
  hint: 'It weakens the void. A cell’s stiffness stays linear in its solid share.',
  range: () => ({ min: 1, max: 3, step: 0.1 }),
  applies: (problem: { sensitivity: string }) => problem.sensitivity === 'penalized',
});

export const isPorous = ({ localVolume }: Porous): boolean => localVolume.fraction < 1;

const localVolume = z.strictObject({
  fraction: control(z.number().min(0.01).max(1).default(1), {
    label: 'Local volume',
    hint: 'About the most material that a neighbourhood may hold. Below 1 the design turns porous.',
    group: 'Method',
    range: () => ({ min: 0.3, max: 1, step: 0.01 }),
  }),
  radius: control(positiveQuantity.optional(), {
    label: 'Neighbourhood radius',
    hint: 'A smaller one gives more and finer pores.',
    group: 'Method',
    range: (problem: Filtered & Porous) => lengthRange(problem, 2, 10),
    applies: isPorous,
  }),
  exponent: z.number().min(1).max(100).default(16),
});

const minimumLength = control(quantity.min(0).default(0), {
  label: 'Minimum length',
  hint: 'Members are pushed to be at least this wide. At 0 they may be as thin as they like.',
  group: 'Method',
  range: (problem: Filtered) => lengthRange(problem, 0, LONGEST_MINIMUM),
  applies: isPlane,
});

const outerMove = control(z.number().min(1e-4).max(1).default(1), {
  label: 'Outer move limit',
  hint: 'It narrows the bounds around the design in each step, which steadies fine branches. At 1 it does nothing.',
  group: 'Method',
  range: () => ({ min: 0.01, max: 1, step: 0.01 }),
});

/** Without a radius: 7 % of the longest side, as in the paper's example, and at least two cells. */
function fillNeighbourhood<Problem extends Scene & { localVolume: z.output<typeof localVolume> }>(
  problem: Problem,
): Problem & { localVolume: { radius: number } } {
  const { domain, localVolume: written } = problem;
  const usual = Math.max(0.07 * Math.max(...domain.size), 2 * Math.max(...cellSize(domain)));
  const radius = written.radius ?? roundToDigits(usual, 6);
  return { ...problem, localVolume: { ...written, radius } };
}

function checkGrid(
  problem: Scene & { intervals: number; minimumLength: number },
  context: z.RefinementCtx,
): void {
  if (product(pointsAlong(problem.domain.cells, problem.intervals)) > MOST_POINTS)
    complain(
      context,
      'intervals',
      `asks for more than ${inFull(MOST_POINTS)} grid points. Lower it, or the resolution.`,
    );
  if (problem.minimumLength > 0 && !isPlane(problem))
    complain(
      context,
      'minimumLength',
      'needs a skeleton, which is found only in the plane. Make it 0.',
    );
}

const { keep, volumeFraction, initial, backend } = densityKeys;

export const schema = z
  .strictObject({
    ...keysFor('semdot'),
    ...subjectKeys,
    keep,
    volumeFraction,
    filter: densityFilterKey,
    sharpening,
    sensitivity,
    penalty,
    intervals,
    localVolume: localVolume.prefault({}),
    minimumLength,
    optimizer: extended(mmaKey(0.5), { outerMove }),
    initial,
    stop: z
      .strictObject({
        change: stop.shape.change.unwrap().default(1e-3),
        boundaryError: z.number().min(0).max(1).default(1e-3),
        maxIterations: stop.shape.maxIterations,
      })
      .prefault({}),
    solver: solverKey(),
    backend,
    ...featureKeys,
  })
  .transform((written, context) => settleSubject(fillNeighbourhood(fillRadius(written)), context))
  .superRefine(checkDimensions)
  .superRefine(checkGrid)
  .superRefine(
    checkFeatures('semdot', {
      refuses: (problem) => ({
        ...secondLocalVolume(problem),
        ...('sinks' in problem && CONDUCTS),
        ...('output' in problem && AIMS_AT_OUTPUT),
      }),
    }),
  );

export type SemdotProblem = z.output<typeof schema>;
export type SemdotInput = z.input<typeof schema>;
