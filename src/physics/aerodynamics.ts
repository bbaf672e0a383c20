// Pressure, lift and drag of an airfoil in subsonic flight: panels, Kármán and Tsien's rule, and a turbulent layer.
import { NumericalError } from '../core/errors.ts';
import { addScaled } from '../linalg/dense.ts';
import { panelFlow } from './panels.ts';

export interface Flight {
  mach: number;
  reynolds: number;
  chord: number;
}

export interface Aerodynamics {
  /** Cp at each point of the outline. */
  pressure: Float64Array;
  /** On those points, for a unit of span and of dynamic pressure. */
  forces: Float64Array;
  lift: number;
  drag: number;
  /** How the forces change with a small motion of the outline. */
  change(motion: Float64Array): Float64Array;
  /** The gradient by the outline of weightsᵀ forces + dragWeight × drag. */
  pullback(weights: Float64Array, dragWeight?: number): Float64Array;
}

/** The Cp at which air reaches the speed of sound. */
export function sonicPressure(mach: number): number {
  return (((2 + 0.4 * mach ** 2) / 2.4) ** 3.5 - 1) / (0.7 * mach ** 2);
}

/** One side's Cd, from ∫ U⁴ ds / c along it: Spence's momentum thickness, carried down the wake by Squire and Young's rule. */
export function sideDrag(integral: number, reynolds: number): number {
  return (0.02429 * reynolds ** -0.2 * integral) ** (5 / 6);
}

/** Kármán and Tsien's Cp and U for each incompressible speed γ, with their derivatives by it. */
function compressed(
  vorticity: Float64Array,
  mach: number,
): Record<'pressure' | 'pressureDerivative' | 'speed' | 'speedDerivative', Float64Array> {
  const beta = Math.sqrt(1 - mach ** 2);
  const k = (mach / (1 + beta)) ** 2;
  if (!vorticity.every((gamma) => k * gamma ** 2 < 0.8))
    throw new NumericalError('The flow is far beyond the speed of sound in places.');
  const divisor = (gamma: number): number => beta + (k * (1 + beta) * (1 - gamma ** 2)) / 2;
  return {
    pressure: vorticity.map((gamma) => (1 - gamma ** 2) / divisor(gamma)),
    pressureDerivative: vorticity.map((gamma) => (-2 * gamma * beta) / divisor(gamma) ** 2),
    speed: vorticity.map((gamma) => (gamma * (1 - k)) / (1 - k * gamma ** 2)),
    speedDerivative: vorticity.map(
      (gamma) => ((1 - k) * (1 + k * gamma ** 2)) / (1 - k * gamma ** 2) ** 2,
    ),
  };
}

/** A panel feels the mean of its ends' pressures, and passes half to each. It is linear in both arguments. */
function pressureForces(outline: Float64Array, pressure: Float64Array): Float64Array {
  const forces = new Float64Array(outline.length);
  for (let k = 0; k + 2 < outline.length; k += 2) {
    const half = (pressure[k / 2] + pressure[k / 2 + 1]) / 4;
    for (let end = k; end <= k + 2; end += 2) {
      forces[end] -= half * (outline[k + 3] - outline[k + 1]);
      forces[end + 1] += half * (outline[k + 2] - outline[k]);
    }
  }
  return forces;
}

/** The outline is as `panelFlow` takes it. */
export function aerodynamics(
  outline: Float64Array,
  { mach, reynolds, chord }: Flight,
): Aerodynamics {
  const flow = panelFlow(outline);
  const { pressure, pressureDerivative, speed, speedDerivative } = compressed(flow.vorticity, mach);
  // The sign of U tells the sides apart. U⁴ is so flat where they meet that nothing jumps as that point moves.
  const sideOf = (point: number): number => Number(speed[point] > 0);
  function forEachPanelEnd(
    visit: (point: number, first: number, dx: number, dy: number, length: number) => void,
  ): void {
    for (let k = 0; k + 2 < outline.length; k += 2) {
      const dx = outline[k + 2] - outline[k];
      const dy = outline[k + 3] - outline[k + 1];
      const length = Math.sqrt(dx * dx + dy * dy);
      visit(k / 2, k, dx, dy, length);
      visit(k / 2 + 1, k, dx, dy, length);
    }
  }

  const forces = pressureForces(outline, pressure);
  const lift = forces.reduce((sum, force, k) => sum + (k % 2) * force, 0) / chord;
  const integrals = [0, 0];
  forEachPanelEnd((point, _first, _dx, _dy, length) => {
    integrals[sideOf(point)] += (speed[point] ** 4 * length) / (2 * chord);
  });
  const drags = integrals.map((integral) => sideDrag(integral, reynolds));

  function change(motion: Float64Array): Float64Array {
    const rise = flow.change(motion).map((gamma, point) => gamma * pressureDerivative[point]);
    return addScaled(pressureForces(motion, pressure), 1, pressureForces(outline, rise));
  }

  function pullback(weights: Float64Array, dragWeight = 0): Float64Array {
    const byIntegral = drags.map((drag, side) => (dragWeight * (5 / 6) * drag) / integrals[side]);
    const [byOutline, byVorticity] = [
      new Float64Array(outline.length),
      new Float64Array(speed.length),
    ];
    forEachPanelEnd((point, k, dx, dy, length) => {
      const alongX = (weights[k] + weights[k + 2]) / 4;
      const alongY = (weights[k + 1] + weights[k + 3]) / 4;
      const cubed = (byIntegral[sideOf(point)] * speed[point] ** 3) / (2 * chord);
      byVorticity[point] +=
        (alongY * dx - alongX * dy) * pressureDerivative[point] +
        4 * cubed * length * speedDerivative[point];
      const byDx = pressure[point] * alongY + (cubed * speed[point] * dx) / length;
      const byDy = -pressure[point] * alongX + (cubed * speed[point] * dy) / length;
      byOutline[k] -= byDx;
      byOutline[k + 1] -= byDy;
      byOutline[k + 2] += byDx;
      byOutline[k + 3] += byDy;
    });
    return addScaled(byOutline, 1, flow.pullback(byVorticity));
  }
  return { pressure, forces, lift, drag: drags[0] + drags[1], change, pullback };
}
