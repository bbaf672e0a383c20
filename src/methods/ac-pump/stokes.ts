// Creeping flow in the channel over an array.
import { integrate } from '../../fem/assembly/assemble.ts';
import { Constraints } from '../../fem/assembly/constraints.ts';
import type { Model } from '../../fem/assembly/equations.ts';
import { together, type Form, type Law } from '../../fem/assembly/form.ts';
import { solveModel } from '../../fem/solve/newton.ts';
import { alongSides, overCells } from '../../fem/elements/quadrature.ts';
import { lagrange, nodesOn, taylorHood } from '../../fem/elements/space.ts';
import { interpolate, partOf, Unknowns } from '../../fem/assembly/unknowns.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { sidesAlong } from '../../mesh/mesh.ts';
import { amountOf } from '../../physics/diffusion.ts';
import { incompressibility, viscousLaplacian, type Flow } from '../../physics/navier-stokes.ts';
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
  cells = overCells(mesh),
): Model {
  const { u, v, p } = flow;
  const constraints = new Constraints(unknowns);
  for (const other of unknowns.variables) if (![u, v, p].includes(other)) constraints.give(other);
  constraints.prescribe(p, nodesOn(p.space, 'ceiling').slice(0, 1));
  for (const part of [u, v]) constraints.prescribe(part, ['ceiling']);
  for (const part of [u, v, p]) constraints.periodic(part, 'left', 'right', [period, 0]);

  const water = { density: 0, viscosity: 1 };
  const floor = sidesAlong(mesh, 'insulator', ...electrodes.map(({ name }) => name));
  const grip: Law = (at) => {
    at.linear(u.value, GRIP, u.value);
    at.linear(v.value, GRIP, v.value);
  };
  const form = [
    { over: cells, law: together(viscousLaplacian(flow, water), incompressibility(flow)) },
    { over: alongSides(mesh, floor), law: grip },
    ...forces,
  ];
  return { unknowns, constraints, form, kind: 'indefinite', linear: true };
}

/**
 * The flow of the slip −c ∂ₛE, for the coating's share c and an E on the quadratic nodes. Both the
 * linear and the nonlinear slip have that form. Gives its flow rate too.
 */
export function slipFlow(
  workspace: Workspace,
  array: ElectrodeArray,
  energies: Float64Array,
): { flow: Flow; state: Float64Array; flowRate: number } {
  const { mesh, coating, electrodes, period } = array;
  const sides = sidesAlong(mesh, ...electrodes.map(({ name }) => name));
  const spaces = taylorHood(mesh);
  const layer = lagrange(mesh, coating.degree, [
    ...new Set(sides.map(({ cell }) => cell).sort((a, b) => a - b)),
  ]);
  const unknowns = new Unknowns({ ...spaces, energy: spaces.u, share: layer });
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
  const cells = overCells(mesh);
  const forces = [{ over: alongSides(mesh, sides), law: drag }];
  solveModel(workspace, stokesModel(array, unknowns, flow, forces, cells), state);
  const flowRate = integrate(unknowns, [{ over: cells, law: amountOf(flow.u) }], state) / period;
  return { flow, state, flowRate };
}
