// The paper's eq. 25: equilibrium, adjoint and damped optimality, for both control points at once.
import { dot, sumOf } from '../../core/numbers.ts';
import { layOutDofs, type DofLayout } from '../../fem/assembly/free-cells.ts';
import { ReducedSystem } from '../../fem/assembly/reduced-system.ts';
import { gather } from '../../fem/assembly/solid.ts';
import type { NonlinearSystem } from '../../fem/solve/newton.ts';
import { connect } from '../../linalg/connectivity.ts';
import { CoupledCell } from './coupled-cell.ts';
import type { DesignField } from './design-field.ts';
import { controlPoints, steepness, workAtPoints } from './objective.ts';
import type { PushedBody } from './pushed-body.ts';
import type { ContactDesign } from './schema.ts';
import { dampingMatrix, VOLUME_WEIGHT } from './stepper.ts';

/** Where χ and the volume's multiplier come among a cell's dofs, after u₁, λ₁, u₂ and λ₂. */
const [LEVEL, PRICE] = [64, 68];

function coupledLayout({ mesh }: DesignField, { layout, load, freeCount }: PushedBody): DofLayout {
  const whole = load.length;
  const length = 4 * whole + mesh.nodeCount + 1;
  const free = new Int32Array(length).map((_, k) => {
    const part = Math.floor(k / whole);
    if (part >= 4) return k - 4 * (whole - freeCount);
    return layout.free[k % whole] < 0 ? -1 : part * freeCount + layout.free[k % whole];
  });
  const cells = Array.from({ length: layout.cellCount + 1 }, (_, cell) => {
    const own = layout.cellDofs.subarray(layout.cellStart[cell], layout.cellStart[cell + 1]);
    return [
      ...[0, 1, 2, 3].flatMap((part) => Array.from(own, (dof) => part * whole + dof)),
      ...mesh.cellNodes.subarray(4 * cell, 4 * cell + 4).map((node) => 4 * whole + node),
      length - 1,
    ];
  });
  const count = 4 * freeCount + mesh.nodeCount + 1;
  return layOutDofs(connect(length, cells, layout.connectivity.centres), { count, free });
}

/**
 * A state holds u₁, λ₁, u₂, λ₂, χ and the multiplier μ in turn. Equilibrium stands in u's rows and the adjoint
 * equation in λ's, so that K and Kᵀ lie on the diagonal. Each pusher is one more cell.
 */
export class CoupledSystem extends ReducedSystem implements NonlinearSystem {
  readonly length: number;
  /** Of the step that is being taken. */
  step = { from: new Float64Array() as Float64Array, time: 1, volume: 1 };
  private readonly cell: CoupledCell;

  constructor(
    protected readonly problem: ContactDesign,
    protected readonly field: DesignField,
    protected readonly body: PushedBody,
  ) {
    super(body.workspace, coupledLayout(field, body), 'unsymmetric');
    this.length = this.layout.free.length;
    this.cell = new CoupledCell(body.rig, field);
  }

  /** Views of u₁, λ₁, u₂, λ₂ and χ. */
  partsOf(state: Float64Array): Float64Array[] {
    const whole = this.body.load.length;
    return [0, 1, 2, 3, 4].map((k) => state.subarray(k * whole, k < 4 ? (k + 1) * whole : -1));
  }

  residual(state: Float64Array, residual: Float64Array): void {
    this.assemble(state, residual.fill(0));
  }

  linearize(state: Float64Array): void {
    const values = this.solver.matrices.values.array.fill(0);
    this.assemble(state, new Float64Array(this.freeCount), values);
  }

  private assemble(state: Float64Array, residual: Float64Array, values?: Float64Array): void {
    const { problem, field, body, cell: own, step } = this;
    const { cellStart, cellDofs, free, rows } = this.layout;
    const parts = this.partsOf(state);
    const [level, price] = [parts[4], state[this.length - 1]];
    const { cellCount } = body.layout;
    const valueStart = this.solver.matrices.valueStart.array;
    let [first, count, offset] = [0, 0, 0];
    const add = (a: number, value: number): void => {
      if (rows[first + a] >= 0) residual[free[cellDofs[first + a]]] += value;
    };
    const derivative = (a: number, b: number, value: number): void => {
      if (values && rows[first + a] >= 0 && rows[first + b] >= 0)
        values[offset + rows[first + b] * count + rows[first + a]] += value;
    };
    const enter = (cell: number): void => {
      [first, offset] = [cellStart[cell], valueStart[cell]];
      count = 1 + Math.max(...rows.subarray(first, cellStart[cell + 1]));
    };

    own.setLevel(level);
    const masses = [0, 1, 2].map((order) => field.masses(level, order));
    const excess = sumOf(masses[0]) - step.volume;
    // An augmented Lagrangian: the limit binds, or else its multiplier is zero.
    const binds = price + VOLUME_WEIGHT * excess > 0;
    const second = field.filling(level, 2);
    const works = [0, 2].map((k) => workAtPoints(body, second, parts[k], parts[k + 1]));
    const [gradient, hessian] = [new Float64Array(level.length), new Float64Array(16 * cellCount)];
    steepness(field, problem.interfaceWidth, level, gradient, hessian);
    gradient.forEach((value, node) => (residual[4 * body.freeCount + node] += value));
    const damping = dampingMatrix(problem);
    const [u, adjoint] = [new Float64Array(16), new Float64Array(16)];

    for (let cell = 0; cell < cellCount; cell++) {
      enter(cell);
      for (const j of [0, 1]) {
        const [U, L] = [32 * j, 32 * j + 16];
        gather(body.layout, cell, parts[2 * j], u);
        gather(body.layout, cell, parts[2 * j + 1], adjoint);
        own.evaluate(cell, u, adjoint, values !== undefined);
        for (let b = 0; b < 16; b++) {
          add(U + b, own.force[b]);
          add(L + b, dot(own.tangent.subarray(16 * b, 16 * b + 16), adjoint));
          for (let a = 0; values && a < 16; a++) {
            derivative(U + a, U + b, own.tangent[16 * b + a]);
            derivative(L + b, L + a, own.tangent[16 * b + a]);
            derivative(L + a, U + b, own.curvature[16 * b + a]);
          }
          for (let c = 0; c < 4; c++) {
            add(LEVEL + c, own.forceDerivatives[c][b] * adjoint[b]);
            derivative(U + b, LEVEL + c, own.forceDerivatives[c][b]);
            derivative(LEVEL + c, L + b, own.forceDerivatives[c][b]);
            derivative(L + b, LEVEL + c, own.mixed[c][b]);
            derivative(LEVEL + c, U + b, own.mixed[c][b]);
          }
        }
      }
      for (let k = 0; k < 16; k++) {
        const [a, b] = [k & 3, k >> 2];
        const node = field.mesh.cellNodes[4 * cell + b];
        add(LEVEL + a, (damping[k] * (level[node] - step.from[node])) / step.time);
        derivative(LEVEL + a, LEVEL + b, damping[k] / step.time + hessian[16 * cell + k]);
        for (let point = 0, at = 9 * cell; point < 9; point++, at++) {
          const shapes = field.values[4 * point + a] * field.values[4 * point + b];
          const curvature = works[0][at] + works[1][at] + price * masses[2][at];
          derivative(LEVEL + a, LEVEL + b, shapes * curvature);
          add(LEVEL + a, shapes * price * masses[1][at]);
          derivative(LEVEL + a, PRICE, shapes * masses[1][at]);
          if (binds) derivative(PRICE, LEVEL + a, shapes * masses[1][at]);
        }
      }
    }

    // The pusher's force is q = k (displacement − wᵀu), and the objective has weight × (q − q*)².
    enter(cellCount);
    const [{ weights, stiffness: k }] = body.solid.springs;
    const size = weights.length;
    controlPoints(problem).forEach(({ displacement, force, weight }, j) => {
      const [U, L] = [2 * j * size, (2 * j + 1) * size];
      const q = body.rig.stationAt(displacement, parts[2 * j]).force;
      const pull = dot(body.rig.probe, parts[2 * j + 1]) - 2 * weight * (q - force);
      weights.forEach((share, a) => {
        add(U + a, -q * share);
        add(L + a, k * share * pull);
        weights.forEach((other, b) => {
          derivative(U + a, U + b, k * share * other);
          derivative(L + a, L + b, k * share * other);
          derivative(L + a, U + b, 2 * weight * k * k * share * other);
        });
      });
    });
    add(4 * size, binds ? excess : price);
    if (!binds) derivative(4 * size, 4 * size, 1);
  }
}
