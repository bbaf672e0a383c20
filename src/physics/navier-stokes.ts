// The terms of steady incompressible flow, with the test functions w for v and r for p.
import { together, type Law } from '../fem/assembly/form.ts';
import type { Variable } from '../fem/assembly/unknowns.ts';
import { diffusion } from './diffusion.ts';

/** The velocity along x and along y, and the pressure. */
export type Flow = Record<'u' | 'v' | 'p', Variable>;

/** Its density is read at every use, so that a continuation can raise it. */
export interface Fluid {
  density: number;
  readonly viscosity: number;
}

/** ∫ ρ w·(v·∇)v */
export function inertia({ u, v }: Flow, fluid: Fluid): Law {
  return (at) => {
    const { density } = fluid;
    at.product(u.value, density, u.value, u.x);
    at.product(u.value, density, v.value, u.y);
    at.product(v.value, density, u.value, v.x);
    at.product(v.value, density, v.value, v.y);
  };
}

/** ∫ 2η ε(w):ε(v). An open boundary is then free of traction. */
export function viscousStress({ u, v }: Flow, { viscosity }: Fluid): Law {
  return (at) => {
    at.linear(u.x, 2 * viscosity, u.x);
    at.linear(v.y, 2 * viscosity, v.y);
    at.linear(u.y, viscosity, u.y);
    at.linear(u.y, viscosity, v.x);
    at.linear(v.x, viscosity, u.y);
    at.linear(v.x, viscosity, v.x);
  };
}

/** ∫ η ∇w:∇v. The same inside the fluid, but Poiseuille flow passes an open boundary unchanged. */
export function viscousLaplacian({ u, v }: Flow, { viscosity }: Fluid): Law {
  return together(diffusion(u, viscosity), diffusion(v, viscosity));
}

/** −∫ p ∇·w + r ∇·v */
export function incompressibility({ u, v, p }: Flow): Law {
  return (at) => {
    at.linear(u.x, -1, p.value);
    at.linear(v.y, -1, p.value);
    at.linear(p.value, -1, u.x);
    at.linear(p.value, -1, v.y);
  };
}

/** Brinkman's friction in a porous solid: ∫ scale α w·v */
export function friction({ u, v }: Flow, alpha: Variable, scale = 1): Law {
  return (at) => {
    at.product(u.value, scale, alpha.value, u.value);
    at.product(v.value, scale, alpha.value, v.value);
  };
}

/** ∮ p₀ w·n, where the pressure outside an open boundary is p₀. */
export function outerPressure({ u, v }: Flow, pressure: number): Law {
  return (at) => {
    at.term(u.value, pressure * at.normalX);
    at.term(v.value, pressure * at.normalY);
  };
}

/** The functional ∮ v·n. */
export function outflow({ u, v }: Flow): Law {
  return (at) => {
    at.term(u.value, at.normalX);
    at.term(v.value, at.normalY);
    return at.state[u.value] * at.normalX + at.state[v.value] * at.normalY;
  };
}

/** The functional ∫ 2η ε(v):ε(v) + α |v|²: the power that viscosity and friction turn to heat. */
export function dissipation({ u, v }: Flow, { viscosity }: Fluid, alpha: Variable): Law {
  return (at) => {
    const { state } = at;
    const shear = state[u.y] + state[v.x];
    const speedSquared = state[u.value] ** 2 + state[v.value] ** 2;
    at.term(u.x, 4 * viscosity * state[u.x]);
    at.term(v.y, 4 * viscosity * state[v.y]);
    at.term(u.y, 2 * viscosity * shear);
    at.term(v.x, 2 * viscosity * shear);
    at.term(u.value, 2 * state[alpha.value] * state[u.value]);
    at.term(v.value, 2 * state[alpha.value] * state[v.value]);
    at.term(alpha.value, speedSquared);
    const strain = 2 * state[u.x] ** 2 + 2 * state[v.y] ** 2 + shear ** 2;
    return viscosity * strain + state[alpha.value] * speedSquared;
  };
}
