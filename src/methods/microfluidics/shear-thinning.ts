import type { Law } from '../../fem/assembly/form.ts';
import type { Variable } from '../../fem/assembly/unknowns.ts';

/** Above this shear rate, in 1/s, blood is Newtonian. */
const HIGHEST_RATE = 150;

/** A power law's viscosity is infinite at rest, so it stops rising at this share of the wall's rate. */
const LOWEST_SHARE = 1e-3;

/**
 * ∫ µ ∇q·∇w with the power law µ ∝ γ̇ⁿ⁻¹, clamped smoothly at both ends and 1 at the wall's rate. As
 * in the thesis, γ̇ = ½ |∇w| is half the usual shear rate.
 */
export function shearThinning(w: Variable, blood: { flowIndex: number; wallRate: number }): Law {
  const [low, high] = [(LOWEST_SHARE * blood.wallRate) ** 2, HIGHEST_RATE ** 2];
  const clamped = (squared: number): number => (squared + low) / (squared + high);
  const atWall = clamped(blood.wallRate ** 2);
  return (at) => {
    const x = at.state[w.x];
    const y = at.state[w.y];
    const squared = (x * x + y * y) / 4;
    const power = (blood.flowIndex - 1) / 2;
    const viscosity = (clamped(squared) / atWall) ** power;
    // ∂µ/∂(∇w) is this times ∇w.
    const thinning = (viscosity * power * (1 / (squared + low) - 1 / (squared + high))) / 2;
    at.linear(w.x, viscosity, w.x);
    at.linear(w.y, viscosity, w.y);
    at.derivative(w.x, w.x, thinning * x * x);
    at.derivative(w.x, w.y, thinning * x * y);
    at.derivative(w.y, w.x, thinning * x * y);
    at.derivative(w.y, w.y, thinning * y * y);
  };
}
