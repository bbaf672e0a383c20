import { formatNumber } from '../../core/numbers.ts';
import { designBounds, startingDesign } from '../../density/design-space.ts';
import { LIMIT_TOLERANCE } from '../../density/loop.ts';
import { seededCell } from '../../density/periodic.ts';
import type { Physics } from '../../density/physics.ts';
import { objectiveUnit } from '../../density/unit.ts';
import { PeriodicCell } from '../../fem/solve/homogenization.ts';
import { solveSmall } from '../../linalg/dense.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { cellShape, nodeShape } from '../../mesh/grid.ts';
import { atLeast } from '../../optimize/constraint-check.ts';
import { passiveCells } from '../../problem/selection.ts';
import { mirrorOf } from '../../problem/symmetry.ts';
import { elasticStrains, isotropicTensor, pulled } from '../../physics/anisotropy.ts';
import { worstStresses } from '../../physics/stress.ts';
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
  return new PeriodicCell(workspace, { grid: domain, strains: elasticStrains(2), phases });
}

/** In a full cell the hole is smaller and emptier, or else it would fill up and leave an even grey. */
function seedOf(problem: MicrostructureProblem): Float64Array {
  const { domain, initial, volumeFraction } = problem;
  const even = startingDesign(problem, designBounds(passiveCells(problem)));
  const radius = Math.min(initial.hole, Math.sqrt((1 - volumeFraction) / Math.PI));
  const within = initial.holeDensity * Math.min(1, 1 / volumeFraction - 1) ** 3;
  return seededCell(domain, 1, within, radius).map((share, e) => share * even[e]);
}

export function cellPhysics(problem: MicrostructureProblem, workspace: Workspace): Physics {
  const { domain, material, objective } = problem;
  const cell = cellOf(problem, workspace);
  // Without a floor under its stiffness, a cell would lower its Poisson's ratio by falling apart.
  const floors = objective === 'poisson' ? AXIAL : [];
  const least = problem.leastStiffness * problem.volumeFraction * material.young;
  let tensor: ReturnType<PeriodicCell['homogenize']>;

  function state(): Float64Array {
    const rows = [0, 3, 6].map((first) => [...tensor.value.subarray(first, first + 3)]);
    return cell.respond(solveSmall(rows, [...LOADS[objective]]));
  }

  return {
    passive: passiveCells(problem),
    voidRatio: material.voidRatio,
    unit: objectiveUnit([material.young, 1]),
    system: cell.system,
    seed: seedOf(problem),
    mirror: mirrorOf(problem),
    // The multiplier is found to many digits, as in the reference program.
    criteria: { tolerance: 1e-7 },
    objective(scales) {
      tensor = cell.homogenize(scales);
      const { value, pullback } = OBJECTIVES[objective](tensor.value);
      return { value, pullback: (weight) => tensor.pullback(pullback(weight)) };
    },
    limits: () =>
      floors.map((entry) => ({
        value: 1 - tensor.value[entry] / least,
        gradient: tensor.pullback(new Float64Array(9).with(entry, -1 / least)),
      })),
    constraints: () =>
      floors.map((entry, axis) =>
        atLeast(`stiffness along ${'xy'[axis]}`, tensor.value[entry], least, LIMIT_TOLERANCE),
      ),
    fault() {
      const share = Math.min(...floors.map((entry) => tensor.value[entry] / least));
      return share < 1 - LIMIT_TOLERANCE
        ? `The cell has only ${formatNumber(100 * share, 3)} % of its least stiffness. Lower that, or allow more material.`
        : undefined;
    },
    metrics() {
      const { strain } = pulled(tensor.value, [1, 0]);
      return {
        bulkModulus: MODULI.bulk(tensor.value),
        shearModulus: MODULI.shear(tensor.value),
        poissonRatio: -strain[1] / strain[0],
      };
    },
    fields: (stiffness) => ({
      tensor: () => ({ shape: [3, 3], data: tensor.value }),
      displacement: () => ({ shape: [...nodeShape(domain), 2], data: state() }),
      stress: () => ({
        shape: cellShape(domain),
        data: worstStresses(domain, material, stiffness, [state()]).vonMises,
      }),
    }),
  };
}
