// −∇·(k ∇u) = f, on any mesh.
import type { Law } from '../fem/assembly/form.ts';
import type { Variable } from '../fem/assembly/unknowns.ts';

/** ∫ k ∇w·∇u */
export function diffusion(u: Variable, k = 1): Law {
  return (at) => {
    at.linear(u.x, k, u.x);
    at.linear(u.y, k, u.y);
  };
}

/** −∫ f w, over cells or along a line. */
export function source(u: Variable, f: number): Law {
  return (at) => at.term(u.value, -f);
}

/** The functional ∫ u. */
export function amountOf(u: Variable): Law {
  return (at) => {
    at.term(u.value, 1);
    return at.state[u.value];
  };
}
