import { dot } from '../../core/numbers.ts';
import { cellSystem } from '../../fem/solve/cell-system.ts';
import { measureOf } from '../../fem/elements/cell-table.ts';
import { SplinePatch } from '../../fem/elements/spline-patch.ts';
import { Workspace } from '../../linalg/workspace.ts';
import {
  bounded,
  metric,
  objectiveAt,
  PATH,
  REGRESSION,
  toLastDigit,
  within,
  type Check,
} from '../../evidence/check.ts';
import { overRim } from '../../problem/patch-conditions.ts';
import { TabulatedElasticity } from '../../physics/tabulated-elasticity.ts';
import { presets } from './presets.ts';

const ringOf = (spans: number): SplinePatch =>
  new SplinePatch({ cells: [spans, spans], size: [2, 2] }, 2, 0.5);

/** u(1) = 5/3 + ν, along a quarter of the unit circle. */
const LAME = (Math.PI / 2) * (5 / 3 + 0.3);

/** The compliance of a quarter ring with radii of 1 and 2, on rollers, under a pressure of 1 inside. */
function lameCompliance(spans: number): number {
  const patch = ringOf(spans);
  const load = new Float64Array(2 * patch.net.length);
  for (const [shares, length] of overRim(patch, (point) => Math.hypot(...point) < 1 + 1e-13)) {
    const { nodes, values } = patch.shapesAt(shares);
    patch.chart
      .forward(shares)
      .forEach((normal, axis) =>
        nodes.forEach((node, a) => (load[2 * node + axis] += length * normal * values[a])),
      );
  }
  const fixed = Uint8Array.from(patch.net.flat(), (coordinate) =>
    Number(Math.abs(coordinate) < 1e-12),
  );
  const elasticity = new TabulatedElasticity({ young: 1, poisson: 0.3, plane: 'stress' }, 2);
  const matrices = patch.tables().map((table) => elasticity.stiffness(table, 1));
  return Workspace.lend((workspace) => {
    const system = cellSystem(workspace, patch.connectivity, 2, matrices, { fixed });
    const displacement = new Float64Array(load.length);
    system.factor(new Float64Array(matrices.length).fill(1));
    system.solve(load, displacement);
    return dot(load, displacement);
  });
}

const cantilever = presets['isogeometric-cantilever'];
const regression = {
  ...REGRESSION,
  inferred: true,
} as const;
const ABSTRACT = { source: 'Cui, Li, Li and Wang (2023), abstract', inferred: true };

const closedForms: Check[] = [
  {
    name: 'Thick ring on 8x8 spans: compliance',
    source: 'Lamé’s thick cylinder',
    ...within(LAME, 1e-5),
    find: () => lameCompliance(8),
  },
  {
    name: 'Thick ring: its error on 4x4 spans over that on 8x8',
    source: 'Quadratic splines converge as h⁴',
    expected: 16,
    tolerance: 1,
    find: () => (lameCompliance(4) - LAME) / (lameCompliance(8) - LAME),
  },
  {
    name: 'Thick ring on 8x8 spans: area',
    source: '3π / 4',
    ...within(0.75 * Math.PI, 2e-9),
    find: () =>
      ringOf(8)
        .tables()
        .reduce((sum, table) => sum + measureOf(table), 0),
  },
].map(({ find, ...check }) => ({
  ...check,
  kind: 'closed-form',
  inferred: false,
  compute: () => Promise.resolve(find()),
}));

export const checks: Check[] = [
  ...closedForms,
  {
    ...regression,
    name: 'Solid cantilever: compliance',
    ...toLastDigit(39.4233),
    compute: objectiveAt({ ...cantilever, volumeFraction: 1, stop: { maxIterations: 1 } }),
  },
  {
    ...regression,
    name: 'Cantilever: compliance',
    ...within(62.26, PATH),
    compute: objectiveAt(cantilever),
  },
  {
    ...ABSTRACT,
    name: 'Cantilever: the grey that is left',
    ...bounded({ most: 0.01 }),
    compute: metric(cantilever, 'greyness'),
  },
  {
    ...ABSTRACT,
    name: 'Cantilever without concentration: the grey that is left',
    ...bounded({ least: 0.15 }),
    slow: true,
    compute: metric({ ...cantilever, concentration: { rate: 1 } }, 'greyness'),
  },
];
