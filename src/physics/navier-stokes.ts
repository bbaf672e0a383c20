// The terms of steady incompressible flow, with the test functions w for v and r for p.
import { together, type Law } from '../fem/assembly/form.ts';
import type { Variable } from '../fem/assembly/unknowns.ts';
import { diffusion } from './diffusion.ts';

/** The velocity along x and along y, and the pressure. */
export type Flow = Record<'u' | 'v' | 'p', Variable>;

/** ∫ ρ w·(v·∇)v. The density is read at every use, so that a continuation can raise it. */
export function inertia({ u, v }: Flow, fluid: { density: number }): Law {
  return (at) => {
    const { density } = fluid;
    at.product(u.value, density, u.value, u.x);
    at.product(u.value, density, v.value, u.y);
    at.product(v.value, density, u.value, v.x);
    at.product(v.value, density, v.value, v.y);
  };
}

/** −∫ p ∇·w + r ∇·v */
function incompressibility({ u, v, p }: Flow): Law {
  return (at) => {
    at.linear(u.x, -1, p.value);
    at.linear(v.y, -1, p.value);
    at.linear(p.value, -1, u.x);
    at.linear(p.value, -1, v.y);
  };
}

/** Creeping flow with the viscous term ∫ η ∇w:∇v. Poiseuille flow passes an open boundary unchanged. */
export function stokes(flow: Flow, viscosity = 1): Law {
  const { u, v } = flow;
  return together(diffusion(u, viscosity), diffusion(v, viscosity), incompressibility(flow));
}

/** The same inside the fluid, with η = 1 and ∫ 2 ε(w):ε(v). An open boundary is then free of traction. */
export function stokesByStress(flow: Flow): Law {
  const { u, v } = flow;
  const stress: Law = (at) => {
    at.linear(u.x, 2, u.x);
    at.linear(v.y, 2, v.y);
    at.linear(u.y, 1, u.y);
    at.linear(u.y, 1, v.x);
    at.linear(v.x, 1, u.y);
    at.linear(v.x, 1, v.x);
  };
  return together(stress, incompressibility(flow));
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

/** The functional ∫ 2 ε(v):ε(v) + α |v|²: the power that a viscosity of 1 and friction turn to heat. */
export function dissipation({ u, v }: Flow, alpha: Variable): Law {
  return (at) => {
    const { state } = at;
    const shear = state[u.y] + state[v.x];
    const speedSquared = state[u.value] ** 2 + state[v.value] ** 2;
    at.term(u.x, 4 * state[u.x]);
    at.term(v.y, 4 * state[v.y]);
    at.term(u.y, 2 * shear);
    at.term(v.x, 2 * shear);
    at.term(u.value, 2 * state[alpha.value] * state[u.value]);
    at.term(v.value, 2 * state[alpha.value] * state[v.value]);
    at.term(alpha.value, speedSquared);
    const strain = 2 * state[u.x] ** 2 + 2 * state[v.y] ** 2 + shear ** 2;
    return strain + state[alpha.value] * speedSquared;
  };
}
