// After Wang, Cen and Cao: K (u, Φ) = (F, −Q), with the stiffness, the coupling and the permittivity all scaled by the design.
import { dot } from '../../core/numbers.ts';
import { stressModel, vibrationOf } from '../../density/elasticity.ts';
import { interpolationOf } from '../../density/interpolation.ts';
import type { Physics } from '../../density/model.ts';
import { centreFluxes, lawMatrix } from '../../fem/elements/strains.ts';
import { saddleSystem } from '../../fem/solve/cell-system.ts';
import type { Field } from '../../mesh/field.ts';
import { cellSize, gridConnectivity, nodeShape } from '../../mesh/grid.ts';
import type { RunContext } from '../../optimize/frame.ts';
import { vonMises } from '../../physics/anisotropy.ts';
import { limitProbes } from '../../problem/conditions.ts';
import { gridGeometry } from '../../problem/discretization.ts';
import { loadVector } from '../../problem/structure.ts';
import { requireSI } from '../../problem/units.ts';
import { compliance } from '../../responses/compliance.ts';
import { displacement } from '../../responses/displacement.ts';
import { linearState, type State } from '../../responses/state.ts';
import { constantsOf, COUPLED_STRAINS } from './ceramics.ts';
import { homogenized, phasesOf, resolutionWarnings, resolvedPattern } from './composite.ts';
import { loadingOf } from './loading.ts';
import type { PiezoProblem } from './schema.ts';

/** The electrical work is over so many times the first design's, once the material has left the electrode. */
const RUNAWAY = 100;

const isDisplacement = (_: number, dof: number): boolean => dof % 3 < 2;

/** The rows xx, yy and xy of a coupled tensor, as σ = D H. A row of H is the gradient of u, of v or of Φ. */
function stressMatrix(tensor: Float64Array): Float64Array {
  const matrix = new Float64Array(36);
  [0, 1, 3].forEach((row, flux) =>
    COUPLED_STRAINS.terms.forEach((sum, strain) => {
      for (const [component, axis] of sum)
        matrix[6 * row + 2 * component + axis] = tensor[5 * flux + strain];
    }),
  );
  return matrix;
}

export function piezoPhysics(problem: PiezoProblem, { workspace }: RunContext): Physics {
  requireSI(problem, 'The couplings and permittivities are in SI units');
  const { domain, cell } = problem;
  const mesh = gridGeometry(problem, workspace);
  const { passive } = mesh.cells;
  const { fixed, forces, charges } = loadingOf(problem, passive);
  const effective = homogenized(problem, workspace);
  const tensors = cell.resolved ? phasesOf(problem) : [effective.tensor];
  const phase = cell.resolved ? resolvedPattern(problem) : new Float64Array(passive.length);
  const matrices = tensors.map((tensor) =>
    lawMatrix(cellSize(domain), COUPLED_STRAINS, tensor).map((entry) => entry * domain.thickness),
  );
  const ofCells = Array.from(phase, (which) => matrices[which]);
  const system = saddleSystem(workspace, gridConnectivity(domain), 3, ofCells, fixed);

  // The paper's J₋ is the work of the right side. The stored energy is lᵀx with l = (F, Q).
  const solve = linearState(system, [forces.map((force, k) => force - charges[k])]);
  const stored = forces.map((force, k) => force + charges[k]);
  const [interpolate, stresses] = [interpolationOf(problem), tensors.map(stressMatrix)];
  const tensorOf = (e: number): Float64Array => tensors[phase[e]];
  const vibrate = vibrationOf(problem, mesh, system, fixed);
  let firstWork: number | undefined;

  return {
    cells: mesh.cells,
    solver: system,
    leastDesign: 1e-3,
    criteria: { damping: 0.3, ratioFloor: 1e-10, bracket: 1e5, tolerance: 1e-9 },
    warnings: cell.resolved ? resolutionWarnings(phase, effective) : [],
    probes: limitProbes(problem, mesh, 3).map((probe) => loadVector([probe], fixed)),
    stress: stressModel(mesh, { components: 3, matrixOf: (e) => stresses[phase[e]] }),
    solve(density, penalty) {
      const scales = interpolate(density, penalty);
      const coupled = solve(scales);
      const [x] = coupled.cases;
      firstWork ??= Math.abs(dot(charges, x));
      const runsAway = problem.objective === 'paper' && dot(charges, x) > RUNAWAY * firstWork;
      const ofFluxes = (measure: (flux: number[]) => number): Field => {
        const fluxes = centreFluxes(domain, COUPLED_STRAINS, tensorOf, scales.value, x);
        return mesh.cellField(Float64Array.from(fluxes, measure));
      };
      // A limit on the compliance is on the forces' work alone.
      const state: State = {
        ...coupled,
        workOf: () => dot(forces, x),
        pullback: ([seed]) =>
          coupled.pullback([seed?.work ? { probe: forces, weight: seed.work } : seed]),
      };
      return {
        state,
        objectives: () =>
          problem.objective === 'paper' ? compliance(coupled) : displacement(coupled, stored),
        period: () => vibrate(density, penalty, scales),
        fault: () =>
          runsAway
            ? 'The paper’s objective rewards electrical work, so it has stripped the material from the charge. Choose the stored energy.'
            : undefined,
        describe: () => ({
          metrics: {
            mechanicalWork: dot(forces, x),
            electricalWork: dot(charges, x),
            ...constantsOf(effective.tensor),
          },
          fields: {
            displacement: () => mesh.nodalField(x.filter(isDisplacement), 2),
            potential: () => ({ shape: nodeShape(domain), data: x.filter((_, k) => k % 3 === 2) }),
            stress: () => ofFluxes((flux) => vonMises(flux, 2)),
            flux: () => ofFluxes((flux) => Math.hypot(flux[3], flux[4])),
            phase: () => mesh.cellField(phase),
            cell: () => ({ shape: [cell.resolution, cell.resolution], data: effective.pattern }),
            tensor: () => ({ shape: [5, 5], data: effective.tensor }),
          },
        }),
      };
    },
  };
}
