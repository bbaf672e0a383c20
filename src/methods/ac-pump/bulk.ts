// The bulk electrolyte is an ohmic conductor, so one real factorization serves every frequency.
import { assemble } from '../../fem/assembly/assemble.ts';
import { Constraints } from '../../fem/assembly/constraints.ts';
import { Equations } from '../../fem/assembly/equations.ts';
import type { Form, Law } from '../../fem/assembly/form.ts';
import { partOf, Unknowns } from '../../fem/assembly/unknowns.ts';
import { nodesOn } from '../../fem/elements/space.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { diffusion } from '../../physics/diffusion.ts';
import type { Reaction } from './double-layer.ts';
import type { LinearPump } from './linear-pump.ts';

/**
 * With K for Laplace's equation and C = ∮ Λ N Nᵀ on the electrodes, it inverts K + C: K alone may be
 * singular. Its vectors are on the electrodes' nodes.
 */
export class Bulk {
  /** Those nodes, electrode after electrode and from left to right. */
  readonly sites: { node: number; sign: number; reaction?: Reaction }[];
  private readonly equations: Equations;
  private readonly storage: Form;
  private readonly state: Float64Array;

  constructor(workspace: Workspace, { array, electrics, cells, walls, state }: LinearPump) {
    const { space } = electrics.potential.real;
    const unknowns = new Unknowns({ potential: space, capacitance: electrics.capacitance.space });
    const { potential, capacitance } = unknowns.fields;
    const law: Law = (at) => at.product(potential.value, 1, capacitance.value, potential.value);
    this.sites = walls.flatMap(({ electrode, reaction }) =>
      nodesOn(space, electrode.name)
        .sort((a, b) => space.points[2 * a] - space.points[2 * b])
        .map((node) => ({ node, sign: electrode.voltageAt(0)[0], reaction })),
    );
    this.storage = walls.map(({ over }) => ({ over, law }));
    this.state = new Float64Array(unknowns.count);
    partOf(this.state, capacitance).set(partOf(state, electrics.capacitance));
    this.equations = new Equations(workspace, {
      unknowns,
      constraints: new Constraints(unknowns)
        .give(capacitance)
        .periodic([potential], array.period, array.alternates ? -1 : 1),
      form: [{ over: cells, law: diffusion(potential) }, ...this.storage],
      kind: 'definite',
    });
    this.equations.linearize(this.state);
    this.equations.solver.factor();
  }

  /** C v, on all electrodes or on one. */
  charge(values: Float64Array, electrode?: number): Float64Array {
    const form = electrode === undefined ? this.storage : [this.storage[electrode]];
    const load = new Float64Array(this.state.length);
    assemble(this.equations.model.unknowns, form, this.scatter(values, this.state), load);
    return this.gather(load);
  }

  /** (K + C)⁻¹ f */
  respond(load: Float64Array): Float64Array {
    return this.gather(this.respondEverywhere(load));
  }

  /** The same, on all quadratic nodes. */
  respondEverywhere(load: Float64Array): Float64Array {
    const { equations } = this;
    const reduced = equations.restrict(this.scatter(load, new Float64Array(this.state.length)));
    equations.solver.substitute(reduced, reduced);
    return partOf(equations.expand(reduced), equations.model.unknowns.fields.potential);
  }

  /** Puts values into a vector of all quadratic nodes. */
  scatter(values: ArrayLike<number>, whole: Float64Array): Float64Array {
    this.sites.forEach(({ node }, k) => (whole[node] = values[k]));
    return whole;
  }

  private gather(whole: Float64Array): Float64Array {
    return new Float64Array(this.sites.map(({ node }) => whole[node]));
  }
}
