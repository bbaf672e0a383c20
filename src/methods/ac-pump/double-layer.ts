// The linear double layer: a capacitor, with a reaction beside it, and the slip that it drives.
import {
  complexLinear,
  complexDerivative,
  complexTerm,
  type Complex,
  type ComplexVariable,
} from '../../fem/assembly/complex.ts';
import type { Law, Point } from '../../fem/assembly/form.ts';
import type { Variable } from '../../fem/assembly/unknowns.ts';
import type { Electrode } from './array.ts';
import type { PumpProblem } from './schema.ts';

/** The potential, and what is given on the electrodes. */
export interface Electrics {
  potential: ComplexVariable;
  /** Λ, the double layer's capacitance over the Debye layer's. */
  capacitance: Variable;
  frequency: Variable;
}

export interface Reaction {
  /** To charge transfer, and Warburg's constant. */
  resistance: number;
  massTransfer: number;
}

/** That of each electrode. Blocking ones have none. */
export function reactionsOf({ reaction }: PumpProblem): Reaction[] {
  return reaction.enabled ? [reaction, { ...reaction, resistance: reaction.secondResistance }] : [];
}

/** The Faradaic admittance 1 / (R_ct + R_mt / √(iω)), and its derivative by ω. */
export function leakOf(reaction: Reaction | undefined, omega: number): [Complex, Complex] {
  const { resistance = Infinity, massTransfer = 0 } = reaction ?? {};
  const warburg = massTransfer / Math.sqrt(2 * omega);
  const size = 1 / Math.hypot(resistance + warburg, warburg);
  const angle = Math.atan2(warburg, resistance + warburg);
  const polar = (radius: number, turn: number): Complex => [
    radius * Math.cos(turn),
    radius * Math.sin(turn),
  ];
  const rate = (size ** 2 * massTransfer) / (2 * omega ** 1.5);
  return [polar(size, angle), polar(rate, 2 * angle - Math.PI / 4)];
}

/** ∮ w Y (φ − V), with the admittance Y = iωΛ + leak. */
export function charging(
  { potential, capacitance, frequency }: Electrics,
  electrode: Electrode,
  [leak, leakRate]: [Complex, Complex],
): Law {
  const { value } = potential;
  return (at) => {
    const { state } = at;
    const [vReal, vImaginary] = electrode.voltageAt(at.x);
    const [omega, lambda] = [state[frequency.value], state[capacitance.value]];
    const [a, b] = [leak[0], leak[1] + omega * lambda];
    complexLinear(at, value, a, b, value);
    complexTerm(at, value, b * vImaginary - a * vReal, -a * vImaginary - b * vReal);

    const [real, imaginary] = [state[value[0]] - vReal, state[value[1]] - vImaginary];
    const [c, d] = [leakRate[0], leakRate[1] + lambda];
    complexDerivative(at, value, capacitance.value, -omega * imaginary, omega * real);
    complexDerivative(
      at,
      value,
      frequency.value,
      c * real - d * imaginary,
      c * imaginary + d * real,
    );
  };
}

/**
 * The mean slip ½ Λ Re[(V − φ)* ∂ₛφ], along the tangent (−n_y, n_x). Its derivatives are added as
 * the terms of a functional, times a weight.
 */
export function meanSlip(
  at: Point,
  { potential: { value, x, y }, capacitance }: Electrics,
  electrode: Electrode,
  weight = 0,
): number {
  const { state, normalX, normalY } = at;
  const voltage = electrode.voltageAt(at.x);
  const factor = (weight * state[capacitance.value]) / 2;
  let slip = 0;
  for (let part = 0; part < 2; part++) {
    const drop = voltage[part] - state[value[part]];
    const derivative = normalX * state[y[part]] - normalY * state[x[part]];
    slip += (drop * derivative) / 2;
    at.term(value[part], -factor * derivative);
    at.term(x[part], -factor * drop * normalY);
    at.term(y[part], factor * drop * normalX);
  }
  at.term(capacitance.value, weight * slip);
  return state[capacitance.value] * slip;
}
