// An electrode of any shape (section 5.4): a chain of equal segments, whose bends are the variables.
import { NumericalError } from '../../core/errors.ts';
import { dot } from '../../core/numbers.ts';
import type { Vector } from '../../mesh/grid.ts';
import { triangulate } from '../../mesh/triangulate.ts';
import { distance, distanceToSegment, onCircle } from '../../mesh/vectors.ts';
import { BARE, FIRST, ratesOf, type ElectrodeArray, type Layout } from './array.ts';
import type { PumpProblem } from './schema.ts';
import { crowded } from './terraces.ts';

/** The cells' width, over the period and times the resolution. */
const CELL = 0.5;

/** Over the crest, a band of this many cells is stretched to the ceiling, ever more strongly. */
const BAND = { cells: 7, growth: 5 };

/** Each angle is the last plus Θ / N. The chain is then turned and scaled, to end where it must. */
function chainOf(
  bends: number[],
  { width, gap }: PumpProblem['sizes'],
): { angles: number[]; points: Vector[] } {
  const turns = [0];
  for (const bend of bends) turns.push(turns[turns.length - 1] + bend / (bends.length + 1));
  const [x, y] = turns.reduce<Vector>((end, turn) => onCircle(end, 1, turn), [0, 0]);
  const angles = turns.map((turn) => turn - Math.atan2(y, x));
  const points = [[gap / 2, 0]];
  for (const angle of angles)
    points.push(onCircle(points[points.length - 1], width / Math.hypot(x, y), angle));
  return { angles, points: points.with(-1, [gap / 2 + width, 0]) };
}

/** Segments that cross have an end within half their length of each other. */
function touchesItself(points: Vector[]): boolean {
  const reach = 0.5 * distance(points[0], points[1]);
  return points.some((point, k) =>
    points.some(
      (from, j) =>
        j + 1 < points.length &&
        (j > k + 2 || j < k - 3) &&
        distanceToSegment(point, from, points[j + 1]) < reach,
    ),
  );
}

function arrayAround(points: Vector[], { sizes, domain, height }: PumpProblem): ElectrodeArray {
  const period = sizes.width + sizes.gap;
  const crest = Math.max(...points.map(([, y]) => y));
  const strays = points.some(([x]) => x < sizes.gap / 8 || x > period - sizes.gap / 8);
  if (strays || crest > height / 2 || touchesItself(points))
    throw new NumericalError('The outline runs into itself or a wall. Lower the curvature limit.');

  // No segment is divided, so the electrode's points in the mesh are the chain's.
  const size = Math.max((CELL * period) / domain.cells[0], 1.01 * distance(points[0], points[1]));
  const shown = Math.max(period / 2, crest + period / 4);
  const lid = shown + BAND.cells * size;
  const floor = (from: number, to: number, end: 'from' | 'to'): Vector[] =>
    crowded(from, to, 1.5 * domain.cells[0], end).map((x) => [x, 0]);
  const before = floor(0, sizes.gap / 2, 'to').slice(0, -1);
  const after = floor(period - sizes.gap / 2, period, 'from').slice(1, -1);
  const insulating = (stretch: Vector[]): string[] => stretch.map(() => 'insulator');
  const mesh = triangulate(
    [
      {
        corners: [...before, ...points, ...after, [period, 0], [period, shown], [0, shown]],
        sides: [
          ...insulating(before),
          ...points.slice(1).map(() => FIRST.name),
          ...insulating(after),
          ...['insulator', 'right', 'seam', 'left'],
        ],
      },
      {
        corners: [
          [0, shown],
          [period, shown],
          [period, lid],
          [0, lid],
        ],
        sides: ['seam', 'right', 'ceiling', 'left'],
      },
    ],
    size,
  );
  for (let k = 1; k < mesh.points.length; k += 2) {
    const share = (mesh.points[k] - shown) / (lid - shown);
    const stretched = Math.expm1(BAND.growth * share) / Math.expm1(BAND.growth);
    if (share > 0) mesh.points[k] = shown + (height - shown) * stretched;
  }
  const kind = { electrodes: [FIRST], alternates: true, flat: false, coating: BARE };
  return { mesh, period, height, shown, ...kind };
}

/** Each outline gets a new mesh. The gradient moves the outline's points in it, and no others. */
export function freeShape(problem: PumpProblem): Layout {
  const { sizes, outline } = problem;
  const { curvature, segments, undercut } = outline;
  const pointsOf = (bends: number[]): Vector[] => chainOf(bends, sizes).points;

  /** Each must lie within ±1: the derivatives, or with overhangs the points' places across the width. */
  function extents(bends: number[]): Float64Array {
    const { angles, points } = chainOf(bends, sizes);
    return undercut
      ? Float64Array.from(points.slice(1, -1), ([x]) => (2 * x - sizes.gap) / sizes.width - 1)
      : Float64Array.from(angles, (angle) => angle / (Math.PI / 2));
  }

  return {
    variables: Array.from({ length: segments - 1 }, () => ({
      start: 0,
      lower: -curvature,
      upper: curvature,
    })),
    move: Math.min(0.1, 0.7 / curvature),
    build: (bends) => arrayAround(pointsOf(bends), problem),
    pullback(bends, { mesh }, sensitivity) {
      const all = sensitivity.points();
      const inner = mesh.boundaries[FIRST.name].slice(1).map(([point]) => point);
      const derivatives = Float64Array.from(inner.flatMap((k) => [all[2 * k], all[2 * k + 1]]));
      const geometry = (values: number[]): Float64Array =>
        Float64Array.from(pointsOf(values).slice(1, -1).flat());
      return ratesOf(geometry, bends).map((rates) => dot(rates, derivatives));
    },
    limits(bends) {
      const rates = ratesOf(extents, bends);
      return Array.from(extents(bends), (extent, k) => ({
        value: Math.abs(extent) - 1,
        gradient: Float64Array.from(rates, (rate) => Math.sign(extent) * rate[k]),
      }));
    },
  };
}
