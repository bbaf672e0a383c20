import { explained } from '../../core/errors.ts';
import type { Operation } from '../../core/operation.ts';
import { integrate } from '../../fem/assembly/assemble.ts';
import { Equations } from '../../fem/assembly/equations.ts';
import { together } from '../../fem/assembly/form.ts';
import { partOf, Unknowns } from '../../fem/assembly/unknowns.ts';
import { overCells } from '../../fem/elements/quadrature.ts';
import { lagrange, taylorHood } from '../../fem/elements/space.ts';
import { adjointGradient } from '../../fem/solve/adjoint.ts';
import { continuation, USUAL_NEWTON } from '../../fem/solve/newton.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Frame } from '../../optimize/frame.ts';
import { flowFields } from '../../physics/flow-fields.ts';
import { friction, inertia, stokesByStress } from '../../physics/navier-stokes.ts';
import { channelOf } from './channel.ts';
import { portConditions, scalesOf } from './drive.ts';
import { functionalsOf } from './objectives.ts';
import type { FlowProblem } from './schema.ts';

export interface FlowPhysics {
  /** From the friction α in each cell to the value that is minimized. */
  objective: Operation<Float64Array, number>;
  /** That value's size for plain channels. */
  scale: number;
  /** These two describe the last solution. */
  metrics(): Frame['metrics'];
  fields: Frame['fields'];
  solver: { readonly name: string };
}

/** Newton's last correction leaves far less than this, and a tighter limit costs one more factorization. */
const NEWTON = { ...USUAL_NEWTON, tolerance: 1e-5 };

const UNSTEADY =
  'There may be no steady flow this fast in so open a box. Lower the Reynolds number or the fluid at the start, or raise the resolution.';

/** ρ (v·∇)v = ∇·σ − α v and ∇·v = 0 in Taylor-Hood elements, with a viscosity of 1. */
export function flowPhysics(problem: FlowProblem, workspace: Workspace): FlowPhysics {
  const channel = channelOf(problem);
  const { mesh, designCells } = channel;
  const scales = scalesOf(channel, problem.domain.size);
  const density = problem.reynolds / problem.referenceLength;
  const fluid = { density };
  const creeping = density === 0;

  const unknowns = new Unknowns({ alpha: lagrange(mesh, 0, designCells), ...taylorHood(mesh) });
  const flow = unknowns.fields;
  const cells = overCells(mesh);
  const stokes = [stokesByStress(flow), friction(flow, flow.alpha)];
  const law = together(...stokes, ...(creeping ? [] : [inertia(flow, fluid)]));
  const { constraints, loads } = portConditions(channel, unknowns);
  const functionals = functionalsOf(problem, channel, cells, flow);
  const equations = new Equations(workspace, {
    unknowns,
    constraints: constraints.give(flow.alpha),
    form: [{ over: cells, law }, ...loads],
    kind: creeping ? 'indefinite' : 'unsymmetric',
    linear: creeping,
  });
  const state = new Float64Array(unknowns.count);
  const valueOf = (name: FlowProblem['objective']): number =>
    integrate(unknowns, functionals[name], state);
  const sign = problem.objective === 'outflow' ? -1 : 1;

  return {
    objective(alpha) {
      partOf(state, flow.alpha).set(alpha);
      // Newton starts from the last design's flow, and creeps up on the Reynolds number if it must.
      explained(UNSTEADY, () =>
        continuation(equations, state, (share) => (fluid.density = share * density), NEWTON),
      );
      return {
        value: sign * valueOf(problem.objective),
        pullback: (weight) =>
          partOf(adjointGradient(equations, functionals[problem.objective], state), flow.alpha).map(
            (derivative) => sign * weight * derivative,
          ),
      };
    },
    scale: scales[problem.objective],
    metrics() {
      const [dissipation, velocity] = [valueOf('dissipation'), valueOf('velocity')];
      return {
        dissipation,
        dissipationRatio: dissipation / scales.dissipation,
        outflow: valueOf('outflow'),
        ...(problem.output && { velocity, velocityRatio: velocity / scales.velocity }),
      };
    },
    fields: flowFields(flow, state),
    solver: equations.solver,
  };
}
