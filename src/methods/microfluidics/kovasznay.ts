import { InputError } from '../../core/errors.ts';
import { integrate } from '../../fem/assembly/assemble.ts';
import type { Law } from '../../fem/assembly/form.ts';
import { overCells } from '../../fem/elements/quadrature.ts';
import { cellCountOf } from '../../mesh/mesh.ts';
import type { FlowScene } from './plane-flow.ts';
import type { MicrofluidicsProblem } from './schema.ts';
import { boxMesh } from './solution.ts';

const { cos, exp, log, sin, sqrt } = Math;
const TURN = 2 * Math.PI;

/**
 * The wake of a row of rods, an exact solution with ρ = 1 and µ = 1 / Re:
 * v = (1 − e^λx cos 2πy, (λ / 2π) e^λx sin 2πy) and p = −½ e^2λx.
 */
export function kovasznayScene({ domain, reynolds }: MicrofluidicsProblem): FlowScene {
  if (reynolds < 1e-3)
    throw new InputError(
      'Kovasznay’s flow needs inertia. Make the Reynolds number at least 0.001.',
      ['reynolds'],
    );
  const lambda = reynolds / 2 - sqrt(reynolds ** 2 / 4 + TURN ** 2);
  let coarse: { count: number; errors: number[] } | undefined;
  return {
    mesh: boxMesh(domain),
    fluid: { density: 1, viscosity: 1 / reynolds },
    drive(constraints, { u, v, p }) {
      constraints
        .prescribe(u, ['wall'], ([x, y]) => 1 - exp(lambda * x) * cos(TURN * y))
        .prescribe(v, ['wall'], ([x, y]) => (lambda / TURN) * exp(lambda * x) * sin(TURN * y))
        .prescribe(p, [0], ([x]) => -exp(2 * lambda * x) / 2);
      return [];
    },
    read(unknowns, { u, p }, state) {
      const over = overCells(unknowns.mesh);
      const velocityMiss: Law = ({ state: s, x, y }) =>
        (s[u.x] + lambda * exp(lambda * x) * cos(TURN * y)) ** 2 +
        (s[u.y] - TURN * exp(lambda * x) * sin(TURN * y)) ** 2;
      const pressureMiss: Law = ({ state: s, x }) =>
        (s[p.x] + lambda * exp(2 * lambda * x)) ** 2 + s[p.y] ** 2;
      const errors = [velocityMiss, pressureMiss].map((law) =>
        sqrt(integrate(unknowns, [{ over, law }], state)),
      );
      const count = cellCountOf(unknowns.mesh);
      // The power of the cells' side with which each error fell in the last refinement.
      const orders = coarse?.errors.map(
        (before, k) => (2 * log(before / errors[k])) / log(count / (coarse?.count ?? 1)),
      );
      coarse = { count, errors };
      return {
        objective: errors[0],
        metrics: {
          velocityError: errors[0],
          pressureError: errors[1],
          ...(orders && { velocityOrder: orders[0], pressureOrder: orders[1] }),
        },
      };
    },
  };
}
