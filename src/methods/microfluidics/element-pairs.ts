// The Navier-Stokes equations in each of the thesis's element pairs.
import { together, type Law } from '../../fem/assembly/form.ts';
import { Unknowns, type Variable } from '../../fem/assembly/unknowns.ts';
import { lagrange } from '../../fem/elements/space.ts';
import { cellsIn, edgeLength, edgesOf, type Mesh } from '../../mesh/mesh.ts';
import { inertia, stokes, type Flow } from '../../physics/navier-stokes.ts';
import type { MicrofluidicsProblem } from './schema.ts';

export type Fluid = Record<'density' | 'viscosity', number>;

/** The degrees of velocity and pressure, and the projection's constants as the thesis prints them. */
const PAIRS = {
  'p2-p1': { degrees: [2, 1], constants: undefined },
  'p1-p1': { degrees: [1, 1], constants: undefined },
  'pgp-p1': { degrees: [1, 1], constants: [2, 4] },
  'pgp-p2': { degrees: [2, 2], constants: [4, 16] },
} as const;

/** Some pressures of P1/P1 move no fluid at all. This trace of compressibility sets just those to zero. */
const GIVE = 1e-7;

/**
 * Pressure gradient projection: ξ is the continuous field nearest to ∇p, and the continuity equation
 * gains τ ∇r·(∇p − ξ), which damps just the spurious pressure modes.
 * τ = 1 / (c₁ µ / h² + c₂ ρ |v| / h), with h the cell's longest edge.
 */
function projection(
  { u, v, p }: Flow,
  xi: Variable[],
  fluid: Fluid,
  [c1, c2]: readonly number[],
): Law {
  const { mesh } = p.space;
  const { ends, ofCell } = edgesOf(mesh);
  const sizes = cellsIn(mesh).map((cell) =>
    Math.max(...[0, 1, 2].map((side) => edgeLength(mesh, ends[ofCell[3 * cell + side]]))),
  );
  return (at) => {
    const { state } = at;
    const h = sizes[at.cell];
    const speed = Math.sqrt(state[u.value] ** 2 + state[v.value] ** 2);
    const tau = 1 / ((c1 * fluid.viscosity) / (h * h) + (c2 * fluid.density * speed) / h);
    // ∂τ/∂v is this times v.
    const derivative = speed > 0 ? (-tau * tau * c2 * fluid.density) / (h * speed) : 0;
    for (let axis = 0; axis < 2; axis++) {
      const gradient = p.x + axis;
      const projected = xi[axis].value;
      const rough = state[gradient] - state[projected];
      at.linear(projected, 1, gradient);
      at.linear(projected, -1, projected);
      at.linear(gradient, -tau, gradient);
      at.linear(gradient, tau, projected);
      at.derivative(gradient, u.value, -rough * derivative * state[u.value]);
      at.derivative(gradient, v.value, -rough * derivative * state[v.value]);
    }
  };
}

export function discretize(
  mesh: Mesh,
  pair: MicrofluidicsProblem['elements'],
  fluid: Fluid,
): { unknowns: Unknowns; flow: Flow; law: Law } {
  const { degrees, constants } = PAIRS[pair];
  const velocity = lagrange(mesh, degrees[0]);
  const pressure = degrees[1] === degrees[0] ? velocity : lagrange(mesh, degrees[1]);
  const unknowns = new Unknowns<string>({
    u: velocity,
    v: velocity,
    ...(constants && { xiX: pressure, xiY: pressure }),
    p: pressure,
  });
  const { u, v, p, xiX, xiY } = unknowns.fields;
  const flow = { u, v, p };
  const laws = [inertia(flow, fluid), stokes(flow, fluid.viscosity)];
  if (constants) laws.push(projection(flow, [xiX, xiY], fluid, constants));
  if (pair === 'p1-p1') laws.push((at) => at.linear(p.value, -GIVE / fluid.viscosity, p.value));
  return { unknowns, flow, law: together(...laws) };
}
