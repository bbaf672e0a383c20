// The linearized Poisson-Nernst-Planck equations in a porous solid, and the force that they put on
// the water. The design is s = 1 − γ, which is 0 wherever there is no design.
import { complexDiffusion, complexLinear, complexDerivative } from '../../fem/assembly/complex.ts';
import type { ComplexChannel, ComplexVariable } from '../../fem/assembly/complex.ts';
import { together, type Law, type Point } from '../../fem/assembly/form.ts';
import type { Variable } from '../../fem/assembly/unknowns.ts';
import type { Flow } from '../../physics/navier-stokes.ts';
import { CUT, type IceoProblem } from './schema.ts';

export interface ChargedLayer {
  solid: Variable;
  potential: ComplexVariable;
  /** P = (c₊ − c₋)/2 */
  charge: ComplexVariable;
}

/** ∫ ε ∇a·∇Φ − a P/δ², with ε = 1 + (ε_d − 1)(1 − γ) ½ [1 + tanh((γ_c − γ)/Δγ)]. */
export function poisson(
  { solid, potential, charge }: ChargedLayer,
  { permittivity, debyeLength }: IceoProblem,
): Law {
  const derivatives = [potential.x, potential.y];
  return (at) => {
    const { state } = at;
    const s = state[solid.value];
    const turn = Math.tanh((CUT.gamma - 1 + s) / CUT.width);
    const epsilon = 1 + ((permittivity - 1) * s * (1 + turn)) / 2;
    const rise = ((permittivity - 1) * (1 + turn + (s * (1 - turn * turn)) / CUT.width)) / 2;
    for (const derivative of derivatives) {
      complexLinear(at, derivative, epsilon, 0, derivative);
      complexDerivative(
        at,
        derivative,
        solid.value,
        rise * state[derivative[0]],
        rise * state[derivative[1]],
      );
    }
    complexLinear(at, potential.value, -1 / debyeLength ** 2, 0, charge.value);
  };
}

/** ∫ ∇b·(∇Φ + ∇P + P ∇κ) + i (ω/δ) b P, with the barrier κ = κ_max (1 − γ). */
export function nernstPlanck(
  { solid, potential, charge }: ChargedLayer,
  { barrier, frequency, debyeLength }: IceoProblem,
): Law {
  const [real, imaginary] = charge.value;
  function expel(at: Point, test: ComplexChannel, derivative: number): void {
    complexLinear(at, test, barrier * at.state[derivative], 0, charge.value);
    complexDerivative(
      at,
      test,
      derivative,
      barrier * at.state[real],
      barrier * at.state[imaginary],
    );
  }
  return together(complexDiffusion(charge, potential), complexDiffusion(charge), (at) => {
    expel(at, charge.x, solid.x);
    expel(at, charge.y, solid.y);
    complexLinear(at, charge.value, 0, frequency / debyeLength, charge.value);
  });
}

/**
 * −∫ w·f, with the mean over a cycle f = −Re(P̄ ∇Φ) / (2δ²), less the gradient of the ions' osmotic
 * pressure |P|² / (4δ²). That part stirs nothing, but is too steep for a linear pressure to balance.
 */
export function coulombForce(
  { u, v }: Flow,
  { potential, charge }: ChargedLayer,
  { debyeLength }: IceoProblem,
): Law {
  const strength = 1 / (2 * debyeLength ** 2);
  return (at) => {
    for (let part = 0; part < 2; part++) {
      at.product(u.value, strength, charge.value[part], potential.x[part]);
      at.product(v.value, strength, charge.value[part], potential.y[part]);
      at.product(u.value, strength, charge.value[part], charge.x[part]);
      at.product(v.value, strength, charge.value[part], charge.y[part]);
    }
  };
}
