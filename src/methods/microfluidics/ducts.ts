// Flow along a straight duct, −∇·(µ ∇w) = G on its section: of water, of blood, and under a microscope.
import { sumOf } from '../../core/numbers.ts';
import { integrate } from '../../fem/assembly/assemble.ts';
import { Constraints } from '../../fem/assembly/constraints.ts';
import { together, type Law } from '../../fem/assembly/form.ts';
import { meshFields, nodalField } from '../../fem/assembly/sampling.ts';
import { Unknowns } from '../../fem/assembly/unknowns.ts';
import { alongSides, overCells } from '../../fem/elements/quadrature.ts';
import { lagrange } from '../../fem/elements/space.ts';
import { solveModel } from '../../fem/solve/newton.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { amountOf, diffusion, source } from '../../physics/diffusion.ts';
import type { MicrofluidicsProblem } from './schema.ts';
import { sectionOf } from './sections.ts';
import { shearThinning } from './shear-thinning.ts';
import { along, largest, profileOf, SHARES, type Solution } from './solution.ts';

/** The mean that a microscope takes about each depth, with the weight 1 / (1 + 4 z² / D²). */
function observed(speeds: Float64Array, depth: number, focalDepth: number): Float64Array {
  return Float64Array.from(SHARES, (focus) => {
    const weights = SHARES.map(
      (share) => 1 / (1 + ((2 * depth * (share - focus)) / focalDepth) ** 2),
    );
    return weights.reduce((sum, weight, k) => sum + weight * speeds[k], 0) / sumOf(weights);
  });
}

/** All three scenes begin with a Newtonian fluid. A plain duct is in units where G = µ = 1. */
export function solveDuct(problem: MicrofluidicsProblem, workspace: Workspace): Solution {
  const { scene, domain, blood, capillary } = problem;
  const { mesh, axis } = sectionOf(problem);
  const depth = axis[1][1] - axis[0][1];
  const unknowns = new Unknowns({ w: lagrange(mesh, 2) });
  const { w } = unknowns.fields;
  const state = new Float64Array(unknowns.count);
  const cells = overCells(mesh);
  const constraints = new Constraints(unknowns)
    .prescribe(w, ['wall'])
    .periodic([w], domain.size[0]);
  // Blood's viscosities are over that at a slit's wall, which has the wanted rate: τ = 2 µ γ̇ = G H / 2.
  const gradient = scene === 'blood' ? (4 * blood.wallRate) / depth : 1;

  /** A viscous law that is not linear needs a path to it from one that is. */
  function solve(viscous: Law, setShare?: (share: number) => void): string {
    const form = [{ over: cells, law: together(viscous, source(w, gradient)) }];
    const model = { unknowns, constraints, form, kind: 'definite', linear: !setShare } as const;
    return solveModel(workspace, model, state, setShare).solver;
  }
  const integral = (law: Law, over = cells): number => integrate(unknowns, [{ over, law }], state);
  const upTheMiddle = (): Float64Array => along(unknowns, state, axis, w.value);
  const area = integral(() => 1);
  const solver = solve(diffusion(w));

  /** With a curve to chart beside its profile. */
  function describe(metrics: Solution['metrics'], comparison: ArrayLike<number>): Solution {
    const speeds = upTheMiddle();
    const centreVelocity = largest(speeds);
    const flowRate = integral(amountOf(w));
    return {
      objective: centreVelocity,
      metrics: {
        peakVelocity: Math.max(centreVelocity, largest(state)),
        centreVelocity,
        meanVelocity: flowRate / area,
        flowRate,
        area,
        ...metrics,
        unknowns: state.length,
      },
      fields: {
        ...meshFields(mesh),
        speed: () => nodalField(state, [w]),
        profile: profileOf(depth, speeds, comparison),
      },
      solver,
      warnings: [],
    };
  }

  if (scene === 'duct') {
    // A slit of the same depth H has the peak H² / 8.
    const slit = SHARES.map((share) => (depth ** 2 / 2) * share * (1 - share));
    return describe({}, slit);
  }

  if (scene === 'blood') {
    const newtonian = upTheMiddle();
    const fluid = { ...blood };
    solve(shearThinning(w, fluid), (share) => (fluid.flowIndex = blood.flowIndex ** share));
    return describe({ overNewtonian: largest(upTheMiddle()) / largest(newtonian) }, newtonian);
  }

  // In the capillary lengths are in µm and speeds in mm/s, so that a flow rate of 1 nL/s is 1000.
  const { flowRate, focalDepth, plugSpeed } = capillary;
  const scale = (1000 * flowRate) / integral(amountOf(w));
  state.set(state.map((speed) => scale * speed));
  const seen = observed(upTheMiddle(), depth, focalDepth);
  const wall = alongSides(mesh, 'wall');
  const perimeter = integral(() => 1, wall);
  const wallRate =
    (1000 * integral((at) => Math.hypot(at.state[w.x], at.state[w.y]) / 2, wall)) / perimeter;
  // A plug that slides on a layer of plasma carries less than its speed times the whole area.
  const layer = plugSpeed && {
    cellFreeLayer: (2 / perimeter) * (area - (1000 * flowRate) / plugSpeed),
  };
  return describe({ flowRate, observedPeak: largest(seen), perimeter, wallRate, ...layer }, seen);
}
