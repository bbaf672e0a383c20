// C = Σⱼ wⱼ (qⱼ / q* − goalⱼ)² + k_i mean ⟨|∇χ| l_i / 8 − 1⟩⁴, and the derivatives of the reactions.
import { dot, mean, sumOf } from '../../core/numbers.ts';
import { gather } from '../../fem/assembly/solid.ts';
import { Energy } from '../../physics/finite-strain.ts';
import {
  bendShapes,
  FADE,
  Gradient,
  neoHookean,
  type Filling,
} from '../../physics/third-medium.ts';
import type { DesignField } from './design-field.ts';
import type { PushedBody } from './pushed-body.ts';
import type { Station } from './rig.ts';
import type { ContactDesign } from './schema.ts';

/** k_i */
const STEEPNESS_WEIGHT = 10;

interface ControlPoint {
  displacement: number;
  force: number;
  /** On the square of the force's miss. */
  weight: number;
}

/** No force at the clearance, and the target's at the end. */
export function controlPoints({ pusher, target }: ContactDesign): ControlPoint[] {
  const [displacement, weight] = [pusher.travel, 1 / target.force ** 2];
  return [
    { displacement: target.clearance * displacement, force: 0, weight: target.weight * weight },
    { displacement, force: Math.sign(displacement) * target.force, weight },
  ];
}

/** A design with its equilibria at the control points. */
export interface Design {
  level: Float64Array;
  stations: Station[];
  objective: number;
  volume: number;
}

export function designOf(
  problem: ContactDesign,
  field: DesignField,
  level: Float64Array,
  stations: Station[],
): Design {
  const misses = controlPoints(problem).map(
    ({ force, weight }, j) => weight * (stations[j].force - force) ** 2,
  );
  const objective = sumOf(misses) + steepness(field, problem.interfaceWidth, level);
  return { level, stations, objective, volume: mean(field.density(level)) };
}

/** The penalty on edges that are too steep. It adds its gradient, and its Hessian as 4 × 4 for each cell. */
export function steepness(
  { mesh, gradients: g, shares, passive }: DesignField,
  width: number,
  level: Float64Array,
  gradient?: Float64Array,
  hessian?: Float64Array,
): number {
  const { cellNodes } = mesh;
  const scale = width / 8;
  let total = 0;
  for (let cell = 0; cell < passive.length; cell++) {
    for (let point = 0, first = 0; point < 9; point++, first += 8) {
      let x = 0;
      let y = 0;
      for (let a = 0; a < 4; a++) {
        x += g[first + 2 * a] * level[cellNodes[4 * cell + a]];
        y += g[first + 2 * a + 1] * level[cellNodes[4 * cell + a]];
      }
      const derivative = Math.sqrt(x * x + y * y);
      const excess = scale * derivative - 1;
      if (excess <= 0) continue;
      const weight = STEEPNESS_WEIGHT * shares[point] * excess * excess;
      total += weight * excess * excess;
      // Along the derivative the curvature is the penalty's own; across it, that of the cone |∇χ|.
      const [pull, along] = [4 * weight * excess * scale, 12 * weight * scale * scale];
      const rise = (a: number): number =>
        (g[first + 2 * a] * x + g[first + 2 * a + 1] * y) / derivative;
      const side = (a: number): number =>
        (g[first + 2 * a] * y - g[first + 2 * a + 1] * x) / derivative;
      for (let a = 0; gradient && a < 4; a++) {
        gradient[cellNodes[4 * cell + a]] += pull * rise(a);
        for (let b = 0; hessian && b < 4; b++)
          hessian[16 * cell + 4 * b + a] +=
            along * rise(a) * rise(b) + (pull / derivative) * side(a) * side(b);
      }
    }
  }
  return total;
}

/** λᵀ R at each Gauss point: 𝓔 P : ∇λ + k_r 𝓘 exp(−5 J) Hu ⋮ Hλ, for any filling. */
export function workAtPoints(
  { rig, layout }: PushedBody,
  { stiffness, voidness }: Filling,
  state: Float64Array,
  adjoint: Float64Array,
): Float64Array {
  const { table, moduli, thickness } = rig;
  const [u, lambda, bend] = [0, 1, 2].map(() => new Float64Array(16));
  const [F, G, energy] = [new Gradient(), new Gradient(), new Energy()];
  const work = new Float64Array(stiffness.length);
  for (let cell = 0, k = 0; cell < layout.cellCount; cell++) {
    gather(layout, cell, state, u);
    gather(layout, cell, adjoint, lambda);
    for (let point = 0; point < 9; point++, k++) {
      const J = F.read(table, point, u, 1).determinant;
      neoHookean(moduli, stiffness[k], F.inner(F), J, energy);
      G.read(table, point, lambda);
      work[k] = 2 * energy.byI * F.inner(G) + energy.byJ * F.cross(G);
      if (voidness[k] !== 0) {
        bendShapes(table, point, u, bend);
        work[k] += moduli.bending * voidness[k] * Math.exp(-FADE * J) * dot(bend, lambda);
      }
      work[k] *= thickness * table.weights[point];
    }
  }
  return work;
}

/** The pusher's force is k (displacement − wᵀu), so its gradient is λᵀ ∂R/∂χ with Kᵀ λ = k w. */
export function forceGradients(
  body: PushedBody,
  field: DesignField,
  level: Float64Array,
  stations: Station[],
): Float64Array[] {
  const derivatives = field.filling(level, 1);
  return stations.map(({ state }) => {
    const [adjoint] = body.adjoints(state, body.rig.loadAt(1));
    return field.toNodes(workAtPoints(body, derivatives, state, adjoint));
  });
}
