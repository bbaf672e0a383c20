// After Wang, Cen and Cao: K (u, Φ) = (F, −Q), with the stiffness, the coupling and the permittivity all scaled by the design.
import { dot } from '../../core/numbers.ts';
import type { Physics } from '../../density/physics.ts';
import { saddleSystem } from '../../fem/solve/saddle-system.ts';
import { centreFluxes, lawMatrix } from '../../fem/elements/strains.ts';
import { cellShape, cellSize, gridConnectivity, nodeShape } from '../../mesh/grid.ts';
import type { RunContext } from '../../optimize/frame.ts';
import { passiveCells } from '../../problem/selection.ts';
import { vonMises } from '../../physics/anisotropy.ts';
import { constantsOf, COUPLED_STRAINS } from './ceramics.ts';
import { homogenized, phasesOf, resolutionWarnings, resolvedPattern } from './composite.ts';
import { loadingOf } from './loading.ts';
import type { PiezoProblem } from './schema.ts';

/** The electrical work is over so many times the first design's, once the material has left the electrode. */
const RUNAWAY = 100;

export function piezoPhysics(problem: PiezoProblem, { workspace }: RunContext): Physics {
  const { domain, cell } = problem;
  const passive = passiveCells(problem);
  const { fixed, forces, charges } = loadingOf(problem, passive);
  const effective = homogenized(problem, workspace);
  const tensors = cell.resolved ? phasesOf(problem) : [effective.tensor];
  const phase = cell.resolved ? resolvedPattern(problem) : new Float64Array(passive.length);
  const matrices = tensors.map((tensor) =>
    lawMatrix(cellSize(domain), COUPLED_STRAINS, tensor).map((entry) => entry * domain.thickness),
  );
  const ofCells = Array.from(phase, (which) => matrices[which]);
  const system = saddleSystem(workspace, gridConnectivity(domain), 3, ofCells, fixed);

  // The objective is lᵀx. The paper's J₋ has the right side itself as its l, and so is its own adjoint.
  const rightSide = forces.map((force, k) => force - charges[k]);
  const probe =
    problem.objective === 'paper' ? rightSide : forces.map((force, k) => force + charges[k]);
  const state = new Float64Array(fixed.length);
  const adjoint = probe === rightSide ? state : state.slice();
  const shape = cellShape(domain);
  let firstWork: number | undefined;

  return {
    passive,
    voidRatio: problem.material.voidRatio,
    unit: 1,
    leastDesign: 1e-3,
    criteria: { damping: 0.3, ratioFloor: 1e-10, bracket: 1e5, tolerance: 1e-9 },
    system,
    warnings: cell.resolved ? resolutionWarnings(phase, effective) : [],
    objective(scales) {
      system.factor(scales);
      system.solve(rightSide, state);
      firstWork ??= Math.abs(dot(charges, state));
      function pullback(weight: number): Float64Array {
        if (adjoint !== state) system.solve(probe, adjoint);
        const derivatives = new Float64Array(scales.length);
        system.addProducts(derivatives, -weight, adjoint, state);
        return derivatives;
      }
      return { value: dot(probe, state), pullback };
    },
    fault: () =>
      problem.objective === 'paper' && dot(charges, state) > RUNAWAY * (firstWork ?? 0)
        ? 'The paper’s objective rewards electrical work, so it has stripped the material from the charge. Choose the stored energy.'
        : undefined,
    metrics: () => ({
      mechanicalWork: dot(forces, state),
      electricalWork: dot(charges, state),
      ...constantsOf(effective.tensor),
    }),
    fields(scales) {
      const fluxes = (): number[][] =>
        centreFluxes(domain, COUPLED_STRAINS, (e) => tensors[phase[e]], scales, state);
      return {
        displacement: () => ({
          shape: [...nodeShape(domain), 2],
          data: state.filter((_, k) => k % 3 < 2),
        }),
        potential: () => ({ shape: nodeShape(domain), data: state.filter((_, k) => k % 3 === 2) }),
        stress: () => ({ shape, data: Float64Array.from(fluxes(), (flux) => vonMises(flux, 2)) }),
        flux: () => ({
          shape,
          data: Float64Array.from(fluxes(), (flux) => Math.hypot(flux[3], flux[4])),
        }),
        phase: () => ({ shape, data: phase }),
        cell: () => ({ shape: [cell.resolution, cell.resolution], data: effective.pattern }),
        tensor: () => ({ shape: [5, 5], data: effective.tensor }),
      };
    },
  };
}
