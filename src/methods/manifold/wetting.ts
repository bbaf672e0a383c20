// A liquid rests on a texture and sags between its ridges: ∇ₛ·(σ ∇ₛz / W) = f, with W = √(ℓ² + |∇ₛz|²).
import { explained, unlessItFails } from '../../core/errors.ts';
import { largestSize, sumOf } from '../../core/numbers.ts';
import { integrate } from '../../fem/assembly/assemble.ts';
import { Constraints } from '../../fem/assembly/constraints.ts';
import { Equations } from '../../fem/assembly/equations.ts';
import type { Law } from '../../fem/assembly/form.ts';
import { partOf, Unknowns } from '../../fem/assembly/unknowns.ts';
import { surfaceSpace } from '../../fem/elements/surface-space.ts';
import { adjointGradient } from '../../fem/solve/adjoint.ts';
import { newton } from '../../fem/solve/newton.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { nodalAreasOf, type SurfaceMesh } from '../../mesh/surface-mesh.ts';
import { nodal, type SurfacePhysics } from './physics.ts';

export interface Wetting {
  surface: SurfaceMesh;
  /** Nodes at which z = 0. */
  pinned: number[];
  /** f at each node. */
  load: Float64Array;
  /** σ of the liquid. */
  tension: number;
}

/** ℓ: the surface's size over the scale of the heights. */
export const SLENDERNESS = 10;

/** The solid's σ over the largest load, and how steeply σ falls as γ̄ leaves 0. */
const SOLID_TENSION = 1e5;
const STEEPNESS = 1e4;

const BURST =
  'The liquid bursts through this texture: no curvature can carry its pressure. ' +
  'Add pins, widen them or leave less of the surface open.';

export function wettingPhysics(
  { surface, pinned, load, tension }: Wetting,
  workspace: Workspace,
): SurfacePhysics {
  const elements = surfaceSpace(surface);
  const { space, over } = elements;
  const unknowns = new Unknowns({ z: space, open: space, f: space });
  const { z, open, f } = unknowns.fields;
  const contrast = SOLID_TENSION * largestSize(load) - tension;
  const area = sumOf(nodalAreasOf(surface));
  /** 0 makes the equation linear, with W = ℓ. */
  let steep = 1;

  // ∫ σ ∇ₛw·∇ₛz / W + f w
  const balance: Law = (at) => {
    const { state } = at;
    const gamma = state[open.value];
    const sigma = tension + (contrast * (1 - gamma)) / (1 + STEEPNESS * gamma);
    const sigmaDerivative = (-contrast * (1 + STEEPNESS)) / (1 + STEEPNESS * gamma) ** 2;
    const stretch = Math.sqrt(SLENDERNESS ** 2 + steep * (state[z.x] ** 2 + state[z.y] ** 2));
    for (let test = z.x; test <= z.y; test++) {
      at.linear(test, sigma / stretch, test);
      at.derivative(test, open.value, (sigmaDerivative * state[test]) / stretch);
      const bend = (-steep * sigma * state[test]) / (stretch * stretch * stretch);
      at.derivative(test, z.x, bend * state[z.x]);
      at.derivative(test, z.y, bend * state[z.y]);
    }
    at.term(z.value, state[f.value]);
  };
  // J = ∫ z² / |Σ|²
  const bulge: Law = (at) => {
    at.term(z.value, (2 * at.state[z.value]) / area ** 2);
    return (at.state[z.value] / area) ** 2;
  };
  const objective = [{ over, law: bulge }];
  const equations = new Equations(workspace, {
    unknowns,
    constraints: new Constraints(unknowns).solveFor([z]).prescribe(z, pinned),
    form: [{ over, law: balance }],
    kind: 'definite',
  });

  /** From a flat start the derivatives only grow, so Newton's method needs no help. */
  function solve(gamma: Float64Array, steepness: number): Float64Array {
    const state = new Float64Array(unknowns.count);
    partOf(state, open).set(gamma);
    partOf(state, f).set(load);
    steep = steepness;
    newton(equations, state);
    return state;
  }

  return {
    surface,
    elements,
    pads: pinned,
    solver: equations.solver,
    respond(gamma) {
      // A young design may have no solution. The linear equation always has one, and leads away from it.
      const held = unlessItFails(() => solve(gamma, 1));
      const state = held ?? explained(BURST, () => solve(gamma, 0));
      return {
        value: integrate(unknowns, objective, state),
        pullback: (weight) =>
          partOf(adjointGradient(equations, objective, state), open).map(
            (derivative) => weight * derivative,
          ),
        fields: { sag: () => nodal(partOf(state, z).map(Math.abs)) },
        fault: held ? undefined : BURST,
      };
    },
  };
}
