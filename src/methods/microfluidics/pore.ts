// Electro-osmosis through a slit in glass, between two reservoirs. Lengths are in Debye lengths.
import { InputError } from '../../core/errors.ts';
import { largestSize } from '../../core/numbers.ts';
import { Constraints } from '../../fem/assembly/constraints.ts';
import { together } from '../../fem/assembly/form.ts';
import { nodalField } from '../../fem/assembly/sampling.ts';
import { partOf, Unknowns } from '../../fem/assembly/unknowns.ts';
import { alongSides, overCells } from '../../fem/elements/quadrature.ts';
import { lagrange, taylorHood } from '../../fem/elements/space.ts';
import { solveModel } from '../../fem/solve/newton.ts';
import { difference } from '../../linalg/dense.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Field } from '../../mesh/field.ts';
import { cellSize } from '../../mesh/grid.ts';
import { cellsIn, type Mesh } from '../../mesh/mesh.ts';
import { joined, quadMesh, spaced } from '../../mesh/quads.ts';
import { diffusion, source } from '../../physics/diffusion.ts';
import { ion } from '../../physics/electrolyte.ts';
import { flowFields } from '../../physics/flow-fields.ts';
import { inertia, stokes } from '../../physics/navier-stokes.ts';
import { requireRoomToFactor } from '../../problem/room.ts';
import type { MicrofluidicsProblem } from './schema.ts';
import { along, largest, profileOf, SHARES, type Solution } from './solution.ts';

// A millimolar salt in water at 25 °C, in SI units.
const PERMITTIVITY = 78.3 * 8.854e-12;
const THERMAL_VOLTAGE = 0.0257;
const DEBYE_LENGTH = 9.61e-9;
const DIFFUSIVITY = 5.3e-9;
const VISCOSITY = 0.89e-3;
const DENSITY = 1000;
const GLASS_OVER_WATER = 1.5 / 78.3;

/** The speed at which the electric and the viscous forces balance. */
const SPEED = (PERMITTIVITY * THERMAL_VOLTAGE ** 2) / (VISCOSITY * DEBYE_LENGTH);
const MILLIVOLTS = 1000 * THERMAL_VOLTAGE;

const [WATER, GLASS] = [0, 1];

/** Finest along the glass. */
function poreMesh({ domain, pore }: MicrofluidicsProblem): Mesh {
  const [width, height] = domain.size;
  if (pore.width >= height || pore.length >= width)
    throw new InputError(
      'The pore does not fit into the domain. Make it narrower and shorter, or enlarge the domain.',
      ['pore', 'width'],
    );
  const [x, y] = [pore.length, pore.width].map((gap, axis) => {
    const side = domain.size[axis];
    const count = (length: number): number => Math.ceil(length / cellSize(domain)[axis] - 1e-9);
    const edge = (side - gap) / 2;
    const half = joined(
      spaced(0, edge, count(edge), axis ? 1 / 3 : 1 / 6),
      spaced(edge, side / 2, count(gap / 2) + 1, 3),
    );
    return joined(half, half.map((line) => side - line).reverse());
  });
  const outside = (value: number, side: number, gap: number): boolean =>
    Math.abs(value - side / 2) > (gap / 2) * (1 + 1e-9);
  return quadMesh({
    x,
    y,
    region: ([across, up]) =>
      !outside(across, width, pore.length) && outside(up, height, pore.width) ? GLASS : WATER,
    boundary([across, up]) {
      if (across === 0 || across === width) return across === 0 ? 'left' : 'right';
      if (up === 0 || up === height) return 'symmetry';
      return outside(up, height, pore.width) ? 'face' : 'wall';
    },
  });
}

/** Flow, potential and both ions in one Newton iteration: first at rest, and then with the voltage. */
export function solvePore(problem: MicrofluidicsProblem, workspace: Workspace): Solution {
  const { domain, pore } = problem;
  // Quadratic elements give a cell about as much fill as ten unknowns at each corner would.
  requireRoomToFactor(domain, 10, 5);
  const mesh = poreMesh(problem);
  const wet = cellsIn(mesh, WATER);
  const spaces = taylorHood(mesh, wet);
  const unknowns = new Unknowns({
    potential: lagrange(mesh, 2),
    cations: spaces.u,
    anions: spaces.u,
    ...spaces,
  });
  const all = unknowns.fields;
  const { potential, cations, anions, u, v } = all;
  const fluid = { density: (DENSITY * SPEED * DEBYE_LENGTH) / VISCOSITY };
  const peclet = (SPEED * DEBYE_LENGTH) / DIFFUSIVITY;
  const charged = pore.chargedFaces ? ['wall', 'face'] : ['wall'];
  const ions = [ion(cations, 1, all, peclet), ion(anions, -1, all, peclet)];
  const water = together(diffusion(potential), inertia(all, fluid), stokes(all), ...ions);
  const form = [
    { over: overCells(mesh, wet), law: water },
    { over: overCells(mesh, cellsIn(mesh, GLASS)), law: diffusion(potential, GLASS_OVER_WATER) },
    { over: alongSides(mesh, ...charged), law: source(potential, pore.zeta / MILLIVOLTS) },
  ];
  const ends = ['left', 'right'];
  const constraints = new Constraints(unknowns)
    .prescribe(potential, ends)
    .prescribe(cations, ends, 1)
    .prescribe(anions, ends, 1)
    .prescribe(u, ['wall', 'face'])
    .prescribe(v, ['wall', 'face', 'symmetry']);
  const model = { unknowns, constraints, form, kind: 'unsymmetric' } as const;
  const state = new Float64Array(unknowns.count);
  for (const each of [cations, anions]) partOf(state, each).fill(1);

  solveModel(workspace, model, state);
  const chargeOf = (): Float64Array => difference(partOf(state, cations), partOf(state, anions));
  const resting = chargeOf();
  const restingPotential = largestSize(partOf(state, potential));
  const { solver } = solveModel(workspace, model, state, (share) =>
    constraints.prescribe(potential, ['left'], (share * pore.bias) / MILLIVOLTS),
  );

  const flow = flowFields(all, state, {
    velocity: 1000 * SPEED,
    pressure: (VISCOSITY * SPEED) / DEBYE_LENGTH,
  });
  const [width, height] = domain.size;
  const across = [-1, 1].map((sign) => [width / 2, (height + sign * pore.width * (1 - 1e-6)) / 2]);
  const speeds = along(unknowns, state, across, u.value).map((speed) => 1000 * SPEED * speed);
  const field = -along(unknowns, state, across, potential.x)[SHARES.length >> 1];
  // In an endless slit with a small potential: v = −E (φ_wall − φ), with φ = σ cosh y / sinh a.
  const endless = SHARES.map((share) => {
    const drop = Math.cosh(pore.width / 2) - Math.cosh((share - 0.5) * pore.width);
    return (-1000 * SPEED * field * (pore.zeta / MILLIVOLTS) * drop) / Math.sinh(pore.width / 2);
  });
  const peakVelocity = largest(flow.speed().data);
  return {
    objective: peakVelocity,
    metrics: {
      peakVelocity,
      centreVelocity: speeds[SHARES.length >> 1],
      endlessVelocity: endless[SHARES.length >> 1],
      wallPotential: Math.sign(pore.zeta) * MILLIVOLTS * restingPotential,
      wallCharge: largestSize(resting),
      chargeShift: largestSize(difference(chargeOf(), resting)),
      unknowns: unknowns.count,
    },
    fields: {
      ...flow,
      solid: () => ({ shape: [mesh.regions.length], data: Float64Array.from(mesh.regions) }),
      potential: () => nodalField(state, [potential], MILLIVOLTS),
      cations: () => nodalField(state, [cations]),
      anions: () => nodalField(state, [anions]),
      charge(): Field {
        const [plus, minus] = [cations, anions].map((each) => nodalField(state, [each]));
        return { ...plus, data: difference(plus.data, minus.data) };
      },
      profile: profileOf(pore.width, speeds, endless),
    },
    solver,
    warnings: [],
  };
}
