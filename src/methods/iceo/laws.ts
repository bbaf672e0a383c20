// The linearized Poisson-Nernst-Planck equations in a porous solid, and the force that they put on
// the water. The design is s = 1 − γ, which is 0 wherever there is no design.
import {
  complexDiffusion,
  complexLinear,
  complexScaled,
  type ComplexVariable,
} from '../../fem/assembly/complex.ts';
import { together, type Law } from '../../fem/assembly/form.ts';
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
  return (at) => {
    const s = at.state[solid.value];
    const turn = Math.tanh((CUT.gamma - 1 + s) / CUT.width);
    const epsilon = 1 + ((permittivity - 1) * s * (1 + turn)) / 2;
    const rise = ((permittivity - 1) * (1 + turn + (s * (1 - turn * turn)) / CUT.width)) / 2;
    complexScaled(at, potential.x, epsilon, potential.x, solid.value, rise);
    complexScaled(at, potential.y, epsilon, potential.y, solid.value, rise);
    complexLinear(at, potential.value, -1 / debyeLength ** 2, 0, charge.value);
  };
}

/** ∫ ∇b·(∇Φ + ∇P + P ∇κ) + i (ω/δ) b P, with the barrier κ = κ_max (1 − γ). */
export function nernstPlanck(
  { solid, potential, charge }: ChargedLayer,
  { barrier, frequency, debyeLength }: IceoProblem,
): Law {
  return together(complexDiffusion(charge, potential), complexDiffusion(charge), (at) => {
    complexScaled(at, charge.x, barrier * at.state[solid.x], charge.value, solid.x, barrier);
    complexScaled(at, charge.y, barrier * at.state[solid.y], charge.value, solid.y, barrier);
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
