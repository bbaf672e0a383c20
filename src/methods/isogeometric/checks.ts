import { dot } from '../../core/numbers.ts';
import { claim, closedForm, REGRESSION, type Check } from '../../evidence/check.ts';
import { firstIteration, metric, objectiveAt } from '../../evidence/readings.ts';
import { bounded, near, PATH, toLastDigit, within } from '../../evidence/targets.ts';
import { measureOf } from '../../fem/elements/cell-table.ts';
import { SplinePatch } from '../../fem/elements/spline-patch.ts';
import { cellSystem } from '../../fem/solve/cell-system.ts';
import { Workspace } from '../../linalg/workspace.ts';
import { TabulatedElasticity } from '../../physics/tabulated-elasticity.ts';
import { overRim } from '../../problem/patch-conditions.ts';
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
const ABSTRACT = claim('Cui, Li, Li and Wang (2023), abstract').inferred;

export const checks: Check[] = [
  closedForm('Lamé’s thick cylinder').check(
    'Thick ring on 8x8 spans: compliance',
    within(LAME, 1e-5),
    () => lameCompliance(8),
  ),
  closedForm('Quadratic splines converge as h⁴').check(
    'Thick ring: its error on 4x4 spans over that on 8x8',
    near(16, 1),
    () => (lameCompliance(4) - LAME) / (lameCompliance(8) - LAME),
  ),
  closedForm('3π / 4').check('Thick ring on 8x8 spans: area', within(0.75 * Math.PI, 2e-9), () =>
    ringOf(8)
      .tables()
      .reduce((sum, table) => sum + measureOf(table), 0),
  ),
  REGRESSION.inferred.check(
    'Solid cantilever: compliance',
    toLastDigit(39.4233),
    objectiveAt(firstIteration(cantilever, { volumeFraction: 1 })),
  ),
  REGRESSION.inferred.check('Cantilever: compliance', within(62.26, PATH), objectiveAt(cantilever)),
  ABSTRACT.check(
    'Cantilever: the grey that is left',
    bounded({ most: 0.01 }),
    metric(cantilever, 'greyness'),
  ),
  ABSTRACT.slow.check(
    'Cantilever without concentration: the grey that is left',
    bounded({ least: 0.15 }),
    metric({ ...cantilever, concentration: { rate: 1 } }, 'greyness'),
  ),
];
