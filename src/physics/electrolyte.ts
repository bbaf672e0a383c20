// A salt of two ions, in units of the Debye length, the thermal voltage kT/e and the bulk concentration.
import type { Law } from '../fem/assembly/form.ts';
import type { Variable } from '../fem/assembly/unknowns.ts';
import type { Flow } from './navier-stokes.ts';

type Medium = Flow & { potential: Variable };

/** What an ion of the valence z adds to Poisson's equation and to the flow's, and its own balance. */
export function ion(c: Variable, z: number, { potential, u, v }: Medium, peclet: number): Law {
  return (at) => {
    // Its space charge: −∇²φ = ½ Σ z c.
    at.linear(potential.value, -z / 2, c.value);
    // Nernst and Planck: no ions gather, with the flux −∇c − z c ∇φ + Pe c v.
    at.linear(c.x, 1, c.x);
    at.linear(c.y, 1, c.y);
    at.product(c.x, z, c.value, potential.x);
    at.product(c.y, z, c.value, potential.y);
    at.product(c.x, -peclet, c.value, u.value);
    at.product(c.y, -peclet, c.value, v.value);
    // The field's pull on the charged fluid: ∫ ½ z c w·∇φ.
    at.product(u.value, z / 2, c.value, potential.x);
    at.product(v.value, z / 2, c.value, potential.y);
  };
}
