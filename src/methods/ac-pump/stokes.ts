// Creeping flow in the channel over an array.
import { integrate } from '../../fem/assembly/assemble.ts';
import { Constraints } from '../../fem/assembly/constraints.ts';
import type { Model } from '../../fem/assembly/equations.ts';
import type { Form, Law } from '../../fem/assembly/form.ts';
import { interpolate, partOf, Unknowns } from '../../fem/assembly/unknowns.ts';
import { alongSides, type Quadrature } from '../../fem/elements/quadrature.ts';
import { nodesOn, taylorHood, type Space } from '../../fem/elements/space.ts';
import { solveModel } from '../../fem/solve/newton.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { amountOf } from '../../physics/diffusion.ts';
import { stokes, type Flow } from '../../physics/navier-stokes.ts';
import type { ElectrodeArray } from './array.ts';

/**
 * The floor holds the fluid by the traction GRIP × (its slip − the fluid's velocity). So the slip may
 * jump and turn corners, and the shear on the floor can be read off the velocity there.
 */
export const GRIP = 1e8;

/** The flow under some forces. All other variables are given. */
export function stokesModel(
  { mesh, period, electrodes }: ElectrodeArray,
  unknowns: Unknowns,
  flow: Flow,
  forces: Form,
  cells: Quadrature,
): Model {
  const { u, v, p } = flow;
  const constraints = new Constraints(unknowns)
    .solveFor([u, v, p])
    .prescribe(p, nodesOn(p.space, 'ceiling').slice(0, 1))
    .prescribe(u, ['ceiling'])
    .prescribe(v, ['ceiling'])
    .periodic([u, v, p], period);

  const floor = alongSides(mesh, 'insulator', ...electrodes.map(({ name }) => name));
  const grip: Law = (at) => {
    at.linear(u.value, GRIP, u.value);
    at.linear(v.value, GRIP, v.value);
  };
  const form = [{ over: cells, law: stokes(flow) }, { over: floor, law: grip }, ...forces];
  return { unknowns, constraints, form, kind: 'indefinite', linear: true };
}

/**
 * The flow of the slip −c ∂ₛE, for the coating's share c and an E on the quadratic nodes. Both the
 * linear and the nonlinear slip have that form. Gives its flow rate too.
 */
export function slipFlow(
  workspace: Workspace,
  { array, cells, lining }: { array: ElectrodeArray; cells: Quadrature; lining: Space },
  energies: Float64Array,
): { flow: Flow; state: Float64Array; flowRate: number } {
  const { mesh, coating, electrodes, period } = array;
  const spaces = taylorHood(mesh);
  const unknowns = new Unknowns({ ...spaces, energy: spaces.u, share: lining });
  const { energy, share, ...flow } = unknowns.fields;
  const state = new Float64Array(unknowns.count);
  partOf(state, energy).set(energies);
  interpolate(state, share, (point) => coating.values[coating.indexAt(point)]);

  const drag: Law = (at) => {
    const { normalX, normalY } = at;
    const derivative = normalX * at.state[energy.y] - normalY * at.state[energy.x];
    const slip = -at.state[share.value] * derivative;
    at.term(flow.u.value, GRIP * slip * normalY);
    at.term(flow.v.value, -GRIP * slip * normalX);
  };
  const forces = [{ over: alongSides(mesh, ...electrodes.map(({ name }) => name)), law: drag }];
  solveModel(workspace, stokesModel(array, unknowns, flow, forces, cells), state);
  const flowRate = integrate(unknowns, [{ over: cells, law: amountOf(flow.u) }], state) / period;
  return { flow, state, flowRate };
}
