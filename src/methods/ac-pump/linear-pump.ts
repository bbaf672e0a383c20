// The linear model of an array at V₀ = 1: its potential, its pumping velocity and that one's gradient.
import { sumOf } from '../../core/numbers.ts';
import { assemble, integrate, subtractPullback } from '../../fem/assembly/assemble.ts';
import { complexDiffusion, complexVariable, type Complex } from '../../fem/assembly/complex.ts';
import { Constraints } from '../../fem/assembly/constraints.ts';
import { Equations, type Model } from '../../fem/assembly/equations.ts';
import type { Form, Law } from '../../fem/assembly/form.ts';
import { shapeGradient } from '../../fem/assembly/shape-gradient.ts';
import { interpolate, partOf, Unknowns } from '../../fem/assembly/unknowns.ts';
import { alongSides, overCells, type Quadrature } from '../../fem/elements/quadrature.ts';
import { lagrange, nodesOn, type Space } from '../../fem/elements/space.ts';
import { adjointOf } from '../../fem/solve/adjoint.ts';
import { newton } from '../../fem/solve/newton.ts';
import { addScaled, combine } from '../../linalg/dense.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { pointOf, sidesAlong } from '../../mesh/mesh.ts';
import { source } from '../../physics/diffusion.ts';
import type { Flow } from '../../physics/navier-stokes.ts';
import type { Electrode, ElectrodeArray, Sensitivity } from './array.ts';
import { charging, leakOf, meanSlip, type Electrics, type Reaction } from './double-layer.ts';
import { GRIP, stokesModel } from './stokes.ts';

/** An electric state on the quadratic nodes. */
export interface Charged {
  /** The real and the imaginary part of the first harmonic. */
  potential: Float64Array[];
  /** The E of `slipFlow`. */
  energies: Float64Array;
}

/** Velocities are hundredths at V₀ = 1. Below this, equal slips have cancelled and left only their rounding. */
const NO_PUMPING = 1e-11;

export function netVelocity(velocity: number): number {
  return Math.abs(velocity) < NO_PUMPING ? 0 : velocity;
}

export class LinearPump {
  readonly unknowns: Unknowns;
  readonly electrics: Electrics;
  readonly cells: Quadrature;
  /** The coating's space, in the cells along the electrodes. */
  readonly lining: Space;
  readonly walls: { electrode: Electrode; over: Quadrature; reaction?: Reaction }[];
  readonly state: Float64Array;
  solver = '';
  /** Over a relief: the flow that a uniform force would drive, with no slip. */
  private readonly probe?: Flow;
  private readonly pumping: Form;

  /** `bare` is the Λ of metal with no coating. */
  constructor(
    readonly array: ElectrodeArray,
    readonly omega: number,
    readonly bare = 1,
    reactions: Reaction[] = [],
  ) {
    const { mesh, electrodes, coating, flat } = array;
    const sides = sidesAlong(mesh, ...electrodes.map(({ name }) => name));
    const lined = [...new Set(sides.map(({ cell }) => cell))].sort((a, b) => a - b);
    this.lining = lagrange(mesh, coating.degree, lined);
    const space = lagrange(mesh, 2);
    this.unknowns = new Unknowns<string>({
      real: space,
      imaginary: space,
      capacitance: this.lining,
      frequency: lagrange(mesh, 0, lined),
      ...(!flat && { u: space, v: space, p: lagrange(mesh, 1) }),
    });
    const { real, imaginary, capacitance, frequency, u, v, p } = this.unknowns.fields;
    this.electrics = { potential: complexVariable(real, imaginary), capacitance, frequency };
    this.probe = flat ? undefined : { u, v, p };
    this.cells = overCells(mesh);
    this.walls = electrodes.map((electrode, k) => ({
      electrode,
      over: alongSides(mesh, electrode.name),
      reaction: reactions[k],
    }));
    this.pumping = this.walls.map(({ electrode, over }) => ({
      over,
      law: this.weightedSlip(electrode),
    }));
    this.state = new Float64Array(this.unknowns.count);
    partOf(this.state, frequency).fill(omega);
    interpolate(this.state, capacitance, (point) => bare * coating.values[coating.indexAt(point)]);
  }

  /** Solves the state. What it returns gives the gradient, as long as the workspace is left alone. */
  solve(workspace: Workspace): () => Sensitivity {
    const { array, unknowns, probe, cells, state } = this;
    const models = [this.electricModel()];
    if (probe) {
      const push = [{ over: cells, law: source(probe.u, 2 / array.height) }];
      models.push(stokesModel(array, unknowns, probe, push, cells));
    }
    const systems = models.map((model) => new Equations(workspace, model));
    for (const equations of systems) newton(equations, state);
    this.solver = systems[0].solver.name;
    return () => this.sensitivity(systems);
  }

  /** U = 2 Q / H */
  velocity(state = this.state): number {
    return netVelocity(integrate(this.unknowns, this.pumping, state) / this.array.period);
  }

  /** 1 / Z: the current from the first electrode, over the 2 V₀ between neighbours. */
  admittance(state = this.state, omega = this.omega): Complex {
    const { potential, capacitance } = this.electrics;
    const [{ electrode, over, reaction }] = this.walls;
    const [leak] = leakOf(reaction, omega);
    const [real, imaginary] = [0, 1].map((part) => {
      const current: Law = (at) => {
        const [a, b] = [leak[0], leak[1] + omega * at.state[capacitance.value]];
        const [c, d] = electrode.voltageAt(at.x).map((v, k) => v - at.state[potential.value[k]]);
        return part === 0 ? a * c - b * d : a * d + b * c;
      };
      return integrate(this.unknowns, [{ over, law: current }], state) / 2;
    });
    return [real, imaginary];
  }

  /** On an electrode of one voltage, the linear slip is −¼ Λ ∂ₛ|V − φ|². */
  charged(voltage: number): Charged {
    const { real, imaginary } = this.electrics.potential;
    const [a, b] = [real, imaginary].map((part) => combine([voltage, partOf(this.state, part)]));
    const energies = new Float64Array(a.length);
    for (const electrode of this.array.electrodes) {
      const own = voltage * electrode.voltageAt(0)[0];
      for (const node of nodesOn(real.space, electrode.name))
        energies[node] = (this.bare * ((own - a[node]) ** 2 + b[node] ** 2)) / 4;
    }
    return { potential: [a, b], energies };
  }

  /** Laplace's equation between the double layers. */
  private electricModel(): Model {
    const { unknowns, electrics, array, omega } = this;
    const parts = [electrics.potential.real, electrics.potential.imaginary];
    const constraints = new Constraints(unknowns)
      .solveFor(parts)
      .periodic(parts, array.period, array.alternates ? -1 : 1);
    const form = [
      { over: this.cells, law: complexDiffusion(electrics.potential) },
      ...this.walls.map(({ electrode, over, reaction }) => ({
        over,
        law: charging(electrics, electrode, leakOf(reaction, omega)),
      })),
    ];
    return { unknowns, constraints, form, kind: 'indefinite', linear: true };
  }

  /**
   * By reciprocity U L = ∮ τ uₛ, where τ is the probe's shear on the wall. On a flat wall that is 1,
   * and U is the mean slip.
   */
  private weightedSlip(electrode: Electrode): Law {
    const { electrics, probe } = this;
    if (!probe) return (at) => meanSlip(at, electrics, electrode, 1);
    const { u, v } = probe;
    return (at) => {
      const shear = GRIP * (at.normalX * at.state[v.value] - at.normalY * at.state[u.value]);
      const slip = meanSlip(at, electrics, electrode, shear);
      at.term(u.value, -GRIP * slip * at.normalY);
      at.term(v.value, GRIP * slip * at.normalX);
      return shear * slip;
    };
  }

  /** The potential and the probe are not coupled, so each has an adjoint of its own. */
  private sensitivity(systems: Equations[]): Sensitivity {
    const { unknowns, pumping, state, array, bare } = this;
    const { capacitance, frequency } = this.electrics;
    const { period, coating } = array;
    const derivatives = new Float64Array(state.length);
    const velocity = assemble(unknowns, pumping, state, derivatives) / period;
    const adjoint = new Float64Array(state.length);
    for (const equations of systems)
      addScaled(adjoint, 1, adjointOf(equations, derivatives, state));
    const forms = systems.map(({ model }) => model.form);

    // Λ and ω enter on the electrodes alone.
    subtractPullback(unknowns, forms[0].slice(1), state, adjoint, derivatives);
    const byCoating = new Float64Array(coating.values.length);
    partOf(derivatives, capacitance).forEach((derivative, node) => {
      byCoating[coating.indexAt(pointOf(capacitance.space, node))] += (bare * derivative) / period;
    });
    return {
      frequency: sumOf(partOf(derivatives, frequency)) / period,
      coating: byCoating,
      period: -velocity / period,
      points: () =>
        shapeGradient(unknowns, pumping, forms.flat(), state, adjoint).map((each) => each / period),
    };
  }
}
