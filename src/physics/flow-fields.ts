// What there is to see of a flow, on the nodes of quadratic cells.
import { largestSize } from '../core/numbers.ts';
import { Constraints } from '../fem/assembly/constraints.ts';
import { together, type Law } from '../fem/assembly/form.ts';
import { solveModel } from '../fem/solve/newton.ts';
import { overCells } from '../fem/elements/quadrature.ts';
import { meshFields, nodalField } from '../fem/assembly/sampling.ts';
import { lagrange } from '../fem/elements/space.ts';
import { partOf, Unknowns } from '../fem/assembly/unknowns.ts';
import { Workspace } from '../linalg/workspace.ts';
import type { Field } from '../mesh/field.ts';
import { diffusion } from './diffusion.ts';
import type { Flow } from './navier-stokes.ts';

/**
 * The ψ whose curl (∂ψ/∂y, −∂ψ/∂x) is nearest to the velocity: ∫ ∇w·∇ψ = ∫ ∇w·(−v, u). Its contours
 * are streamlines that close, where traced paths would spiral on the small divergence that is left.
 */
export function streamFunction(flow: Flow, state: Float64Array, unit = 1): Field {
  const { mesh, cellStart } = flow.u.space;
  const wet = Array.from(mesh.regions.keys()).filter((e) => cellStart[e + 1] > cellStart[e]);
  const space = lagrange(mesh, 2, wet);
  const unknowns = new Unknowns({ psi: space, u: flow.u.space, v: flow.v.space });
  const { psi, u, v } = unknowns.fields;
  const solution = new Float64Array(unknowns.count);
  partOf(solution, u).set(partOf(state, flow.u));
  partOf(solution, v).set(partOf(state, flow.v));

  const turnedVelocity: Law = (at) => {
    at.term(psi.x, at.state[v.value]);
    at.term(psi.y, -at.state[u.value]);
  };
  const form = [{ over: overCells(mesh, wet), law: together(diffusion(psi), turnedVelocity) }];
  const constraints = new Constraints(unknowns).solveFor([psi]).prescribe(psi, [0]);
  const model = { unknowns, constraints, form, kind: 'definite', linear: true } as const;
  // A field may be asked for after its run has given up its memory.
  Workspace.lend((workspace) => solveModel(workspace, model, solution));
  return nodalField(solution, [psi], unit);
}

/** max |v| over the nodes. */
export function peakSpeed({ u, v }: Flow, state: Float64Array): number {
  return largestSize(
    partOf(state, u).map((along, node) => Math.hypot(along, state[v.offset + node])),
  );
}

/** The fields of a frame, with their mesh. `units` are what a velocity and a pressure of 1 stand for. */
export function flowFields(
  flow: Flow,
  state: Float64Array,
  units = { velocity: 1, pressure: 1 },
): Record<'nodes' | 'cells' | 'velocity' | 'speed' | 'pressure' | 'stream', () => Field> {
  const velocity = (): Field => nodalField(state, [flow.u, flow.v], units.velocity);
  return {
    ...meshFields(flow.u.space.mesh),
    velocity,
    speed() {
      const { shape, data } = velocity();
      const speeds = new Float64Array(shape[0]).map((_, k) =>
        Math.hypot(data[2 * k], data[2 * k + 1]),
      );
      return { shape: [shape[0]], data: speeds };
    },
    pressure: () => nodalField(state, [flow.p], units.pressure),
    stream: () => streamFunction(flow, state, units.velocity),
  };
}
