// A salt of two ions, in units of the Debye length, the thermal voltage kT/e and the bulk concentration.
import type { Law } from '../fem/assembly/form.ts';
import type { Variable } from '../fem/assembly/unknowns.ts';
import type { Flow } from './navier-stokes.ts';

export type Electrolyte = Record<'potential' | 'cations' | 'anions', Variable>;

/** The right side of Poisson's equation −∇²φ = ½ (c₊ − c₋). */
export function spaceCharge({ potential, cations, anions }: Electrolyte): Law {
  return (at) => {
    at.linear(potential.value, -0.5, cations.value);
    at.linear(potential.value, 0.5, anions.value);
  };
}

/** Nernst and Planck: no ions gather, with the flux −∇c − z c ∇φ + Pe c v for the valence z. */
export function ionTransport(
  ions: Variable,
  valence: number,
  potential: Variable,
  { u, v }: Flow,
  peclet: number,
): Law {
  return (at) => {
    at.linear(ions.x, 1, ions.x);
    at.linear(ions.y, 1, ions.y);
    at.product(ions.x, valence, ions.value, potential.x);
    at.product(ions.y, valence, ions.value, potential.y);
    at.product(ions.x, -peclet, ions.value, u.value);
    at.product(ions.y, -peclet, ions.value, v.value);
  };
}

/** The field's pull on the charged fluid: ∫ ½ (c₊ − c₋) w·∇φ */
export function electricForce({ potential, cations, anions }: Electrolyte, { u, v }: Flow): Law {
  return (at) => {
    at.product(u.value, 0.5, cations.value, potential.x);
    at.product(v.value, 0.5, cations.value, potential.y);
    at.product(u.value, -0.5, anions.value, potential.x);
    at.product(v.value, -0.5, anions.value, potential.y);
  };
}
