// One period of the channel's upper half: first the charge, and then the flow that it drives.
import { integrate, subtractPullback } from '../../fem/assembly/assemble.ts';
import { complexDiffusion, complexVariable } from '../../fem/assembly/complex.ts';
import { Constraints } from '../../fem/assembly/constraints.ts';
import { Equations } from '../../fem/assembly/equations.ts';
import { together, type Form } from '../../fem/assembly/form.ts';
import { partOf, Unknowns, type Variable } from '../../fem/assembly/unknowns.ts';
import { overCells } from '../../fem/elements/quadrature.ts';
import { lagrange, nodesOn, taylorHood } from '../../fem/elements/space.ts';
import { adjointGradient, adjointOf } from '../../fem/solve/adjoint.ts';
import { newton } from '../../fem/solve/newton.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { cellsIn, type Mesh } from '../../mesh/mesh.ts';
import { amountOf } from '../../physics/diffusion.ts';
import { friction, stokes, type Flow } from '../../physics/navier-stokes.ts';
import { coulombForce, nernstPlanck, poisson, type ChargedLayer } from './laws.ts';
import { periodOf, type IceoProblem } from './schema.ts';

/** The regions of a mesh. Its lines are `axis`, `electrode`, `left`, `right` and `wall`. */
export const [WATER, METAL] = [0, 1];

export interface Pump extends ChargedLayer, Flow {
  unknowns: Unknowns;
  state: Float64Array;
  /** Returns Q = (1/L) ∫ vₓ for the design that is in the state. */
  solve(): number;
  /** ∂Q/∂(1 − γ) at each node of the design, after a solve. */
  gradient(): Float64Array;
  solver(): string;
}

/** Solid is porous in the design's cells, and sharp where the mesh has metal. */
export function pumpOn(
  mesh: Mesh,
  problem: IceoProblem,
  workspace: Workspace,
  designCells: number[] = [],
): Pump {
  const period = periodOf(problem);
  const wet = cellsIn(mesh, WATER);
  const [everywhere, water] = [lagrange(mesh, 2), taylorHood(mesh, wet)];
  const unknowns = new Unknowns({
    solid: lagrange(mesh, 1, designCells),
    potentialReal: everywhere,
    potentialImaginary: everywhere,
    chargeReal: water.u,
    chargeImaginary: water.u,
    ...water,
  });
  const { fields } = unknowns;
  const { solid, u, v, p } = fields;
  const potential = complexVariable(fields.potentialReal, fields.potentialImaginary);
  const charge = complexVariable(fields.chargeReal, fields.chargeImaginary);
  const layer = { solid, potential, charge };
  const inWater = overCells(mesh, wet);

  /** The variables of one subsystem repeat along the channel, and all others are given. */
  function subsystem(own: Variable[], constraints: Constraints, form: Form): Equations {
    constraints.solveFor(own).periodic(own, period);
    const kind = own.includes(p) ? 'indefinite' : 'unsymmetric';
    return new Equations(workspace, { unknowns, constraints, form, kind, linear: true });
  }

  // Potential and charge are odd about the axis. That no ions cross a wall needs no condition.
  const electric = subsystem(
    [potential.real, potential.imaginary, charge.real, charge.imaginary],
    new Constraints(unknowns)
      .prescribe(potential.real, ['electrode'], problem.voltage)
      .prescribe(potential.real, ['axis'])
      .prescribe(potential.imaginary, ['electrode', 'axis'])
      .prescribe(charge.real, ['axis'])
      .prescribe(charge.imaginary, ['axis']),
    [
      { over: inWater, law: together(poisson(layer, problem), nernstPlanck(layer, problem)) },
      {
        over: overCells(mesh, cellsIn(mesh, METAL)),
        law: complexDiffusion(potential, potential, problem.permittivity),
      },
    ],
  );
  const forces = [friction(fields, solid, problem.friction), coulombForce(fields, layer, problem)];
  const flow = subsystem(
    [u, v, p],
    new Constraints(unknowns)
      .prescribe(u, ['electrode', 'wall'])
      .prescribe(v, ['electrode', 'wall', 'axis'])
      .prescribe(p, nodesOn(p.space, 'axis').slice(0, 1)),
    [{ over: inWater, law: together(stokes(fields), ...forces) }],
  );

  const transport = [{ over: inWater, law: amountOf(u) }];
  const state = new Float64Array(unknowns.count);
  return {
    ...{ ...layer, u, v, p, unknowns, state },
    solve() {
      newton(electric, state);
      newton(flow, state);
      return integrate(unknowns, transport, state) / period;
    },
    gradient() {
      // Back through the flow, to the design and the charged layer; then back through that layer.
      const derivatives = adjointGradient(flow, transport, state);
      const adjoint = adjointOf(electric, derivatives, state);
      subtractPullback(unknowns, electric.model.form, state, adjoint, derivatives);
      return partOf(derivatives, solid).map((derivative) => derivative / period);
    },
    solver: () => `${electric.solver.name}, then ${flow.solver.name}`,
  };
}
