import { interpolationOf } from '../../density/interpolation.ts';
import type { DensityModel } from '../../density/model.ts';
import { seededCell } from '../../density/periodic.ts';
import { designBounds, startingDesign } from '../../density/start.ts';
import { objectiveUnit } from '../../density/unit.ts';
import { periodicCell, type PeriodicCell } from '../../fem/solve/homogenization.ts';
import { solveSmall } from '../../linalg/dense.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { lowerBound, type Constraint } from '../../optimize/formulation.ts';
import type { RunContext } from '../../optimize/frame.ts';
import { elasticStrains, isotropicTensor, pulled } from '../../physics/anisotropy.ts';
import { hookesLaw, worstStresses } from '../../physics/stress.ts';
import { gridGeometry } from '../../problem/discretization.ts';
import { passiveCells } from '../../problem/selection.ts';
import { withBound } from './bound.ts';
import { MODULI, OBJECTIVES } from './moduli.ts';
import type { MicrostructureProblem } from './schema.ts';

/** The mean stress under which a cell is shown. */
const LOADS = { bulk: [1, 1, 0], shear: [0, 0, 1], poisson: [1, 0, 0] };

/** The places of C₁₁ and C₂₂. */
const AXIAL = [0, 4];

export function cellOf(
  { domain, material }: MicrostructureProblem,
  workspace: Workspace,
): PeriodicCell {
  const phases = [isotropicTensor(material, 2)];
  return periodicCell(workspace, { grid: domain, strains: elasticStrains(2), phases });
}

/** In a full cell the hole is smaller and emptier, or else it would fill up and leave an even grey. */
function seedOf(problem: MicrostructureProblem): Float64Array {
  const { domain, initial, volumeFraction } = problem;
  const even = startingDesign(problem, designBounds(passiveCells(problem)));
  const radius = Math.min(initial.hole, Math.sqrt((1 - volumeFraction) / Math.PI));
  const within = initial.holeDensity * Math.min(1, 1 / volumeFraction - 1) ** 3;
  return seededCell(domain, 1, within, radius).map((share, e) => share * even[e]);
}

/** The density method on a cell that repeats without end, whose objective is a function of its effective tensor. */
export function cellModel(problem: MicrostructureProblem, { workspace }: RunContext): DensityModel {
  const { material, objective, optimizer } = problem;
  const [cell, interpolate] = [cellOf(problem, workspace), interpolationOf(problem)];
  const [mesh, law] = [gridGeometry(problem, workspace), hookesLaw(material, 2)];
  const least = problem.leastStiffness * problem.volumeFraction * material.young;
  const tensorOf = (scales: Float64Array): Float64Array =>
    workspace.briefly(() => cellOf(problem, workspace).homogenize(scales).value);

  return {
    cells: mesh.cells,
    solver: cell.system,
    unit: objectiveUnit([material.young, 1]),
    // The multiplier is found to many digits, as in the reference program.
    criteria: { tolerance: 1e-7 },
    // The optimality criteria cannot take the floors below.
    settings: objective === 'poisson' ? { optimizer: { ...optimizer, type: 'mma' } } : {},
    seed: seedOf(problem),
    monotone: objective !== 'poisson',
    expectsSymmetry: true,
    decorate: (frame, given) =>
      withBound(problem, tensorOf, frame, Boolean(given ?? frame.outcome)),
    solve(density, penalty) {
      const stiffness = interpolate(density, penalty);
      const tensor = cell.homogenize(stiffness.value);
      const gradientOf = (byTensor: Float64Array): Float64Array =>
        stiffness.pullback(tensor.pullback(byTensor)).slice();
      const { value, pullback } = OBJECTIVES[objective](tensor.value);
      const { strain } = pulled(tensor.value, [1, 0]);

      // Without a floor under its stiffness, a cell would lower its Poisson's ratio by falling apart.
      function floor(entry: number, axis: number): Constraint {
        const gradient = gradientOf(new Float64Array(9).with(entry, 1));
        const value = tensor.value[entry];
        const bound = lowerBound(`stiffness along ${'xy'[axis]}`, { value, gradient }, least);
        return { ...bound, remedies: ['allow more material', 'lower the least stiffness'] };
      }
      function state(): Float64Array {
        const rows = [0, 3, 6].map((first) => [...tensor.value.subarray(first, first + 3)]);
        return cell.respond(solveSmall(rows, [...LOADS[objective]]));
      }
      return {
        objectives: () => [{ value, gradient: gradientOf(pullback(1)) }],
        constraints: () => (objective === 'poisson' ? AXIAL.map(floor) : []),
        describe: () => ({
          metrics: {
            bulkModulus: MODULI.bulk(tensor.value),
            shearModulus: MODULI.shear(tensor.value),
            poissonRatio: -strain[1] / strain[0],
          },
          fields: {
            tensor: () => ({ shape: [3, 3], data: tensor.value }),
            displacement: () => mesh.nodalField(state(), 2),
            stress: () =>
              mesh.cellField(
                worstStresses(mesh.gradients(), law, stiffness.value, [state()]).vonMises,
              ),
          },
        }),
      };
    },
  };
}
