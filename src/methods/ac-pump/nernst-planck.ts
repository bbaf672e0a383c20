// The same cell by the full Poisson-Nernst-Planck equations, as one problem in time and space. The
// mesh's x is the phase ωt over half a period, and its y runs from a plate to the middle.
import { NumericalError } from '../../core/errors.ts';
import { integrate } from '../../fem/assembly/assemble.ts';
import { Constraints } from '../../fem/assembly/constraints.ts';
import { Equations } from '../../fem/assembly/equations.ts';
import type { Law, Point } from '../../fem/assembly/form.ts';
import { sample } from '../../fem/assembly/sampling.ts';
import { interpolate, Unknowns, type Channel, type Variable } from '../../fem/assembly/unknowns.ts';
import { alongSides, atPoints, overCells } from '../../fem/elements/quadrature.ts';
import { lagrange } from '../../fem/elements/space.ts';
import { backtracking, newton } from '../../fem/solve/newton.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import type { Vector } from '../../mesh/grid.ts';
import { quadMesh, spaced } from '../../mesh/quads.ts';
import { waveAt } from './harmonics.ts';
import type { PumpProblem } from './schema.ts';
import { debyePotential, type ThinLayers } from './thin-layers.ts';

/**
 * The ions are c± = exp(s ∓ ψ), and the potential is g + ψ. The Debye layer then shows in ψ alone:
 * s is the logarithm of the salt √(c₊c₋), and g the potential that drives the current.
 */
type Ions = Record<'s' | 'g' | 'psi', Variable>;

export interface FullSolution {
  /** At phases and distances from the plate. */
  saltAt(points: Vector[]): Float64Array;
  /** ψ, which is ζ at the plate. */
  zetaAt(points: Vector[]): Float64Array;
  solver: string;
}

const NEWTON = { tolerance: 1e-6, maxSteps: 30, search: backtracking({ descent: 1e-3 }) };

/** A diffusion in time of this × h² damps the zigzag that central differences leave undamped. */
const DAMPING = 0.05;

/** ω ∂c± / ∂x = ε (c± (s ± g)′)′ as their half sum c and half difference ρ, and −ε² (g + ψ)″ = ρ. */
function transport({ s, g, psi }: Ions, omega: number, epsilon: number, step: number): Law {
  let [c, rho] = [0, 0];
  /** The term w[test] × factor × (c or ρ) × state[derivative], or with no derivative. */
  function add(at: Point, test: Channel, factor: number, net: boolean, derivative?: Channel): void {
    const weight = derivative === undefined ? factor : factor * at.state[derivative];
    at.term(test, weight * (net ? rho : c));
    at.derivative(test, s.value, weight * (net ? rho : c));
    at.derivative(test, psi.value, -weight * (net ? c : rho));
    if (derivative !== undefined) at.derivative(test, derivative, factor * (net ? rho : c));
  }
  return (at) => {
    const salt = Math.exp(at.state[s.value]);
    c = salt * Math.cosh(at.state[psi.value]);
    rho = -salt * Math.sinh(at.state[psi.value]);
    add(at, s.x, -omega, false);
    add(at, s.y, epsilon, false, s.y);
    add(at, s.y, epsilon, true, g.y);
    add(at, s.x, DAMPING * omega * step ** 2, false, s.x);
    add(at, g.x, -omega, true);
    add(at, g.y, epsilon, true, s.y);
    add(at, g.y, epsilon, false, g.y);
    at.linear(psi.y, epsilon ** 2, g.y);
    at.linear(psi.y, epsilon ** 2, psi.y);
    add(at, psi.value, -1, true);
  };
}

/** The thin layers are Newton's first guess, and no more. */
export function solveNernstPlanck(
  workspace: Workspace,
  { voltage, frequency, stern, debyeLength: epsilon, instants, domain }: PumpProblem,
  guess: ThinLayers,
): FullSolution {
  // A charge p squeezes the Debye layer to about ε / p.
  const thinnest = epsilon / (2 + Math.hypot(...guess.charge[1]));
  const mesh = quadMesh({
    x: spaced(0, Math.PI, instants / 4),
    y: spaced(0, 1, 2 * domain.cells[1], 0.3 / thinnest),
    boundary: ([x, y]) => (y === 0 ? 'plate' : y === 1 ? 'middle' : x === 0 ? 'left' : 'right'),
  });
  const space = lagrange(mesh, 2);
  const unknowns = new Unknowns({ s: space, g: space, psi: space });
  const { s, g, psi } = unknowns.fields;
  const state = new Float64Array(unknowns.count);
  const depth = Math.sqrt(frequency / epsilon);
  const saltAt = (x: number, y: number): number => Math.max(1e-3, waveAt(guess.salt, x, depth * y));
  interpolate(state, s, ([x, y]) => Math.log(saltAt(x, y)));
  interpolate(state, g, ([x, y]) => (1 - y) * waveAt(guess.ohmic, x));
  interpolate(state, psi, (point) => debyePotential(guess, point, epsilon));

  // Half a period later, the ions have changed places.
  const constraints = new Constraints(unknowns);
  for (const part of [s, g, psi])
    constraints.prescribe(part, ['middle']).periodic([part], Math.PI, part === s ? 1 : -1);
  const capacitance = epsilon / Math.max(stern, 1e-6);
  const sternLayer: Law = (at) => {
    at.linear(psi.value, capacitance, g.value);
    at.linear(psi.value, capacitance, psi.value);
    at.term(psi.value, -capacitance * voltage * Math.sin(at.x));
  };
  const cells = overCells(mesh);
  const step = (4 * Math.PI) / instants;
  const form = [
    { over: cells, law: transport(unknowns.fields, frequency, epsilon, step) },
    { over: alongSides(mesh, 'plate'), law: sternLayer },
  ];
  const equations = new Equations(workspace, { unknowns, constraints, form, kind: 'unsymmetric' });

  // Periodicity leaves the amount of salt open. The middle's value is adjusted until the mean of c is 1.
  const ions: Law = (at) => Math.exp(at.state[s.value]) * Math.cosh(at.state[psi.value]);
  for (let round = 0, bulk = guess.salt[0][0], missing = 1; Math.abs(missing) > 1e-4; round++) {
    if (round > 20) throw new NumericalError('The amount of salt does not settle.');
    constraints.prescribe(s, ['middle'], Math.log(bulk));
    newton(equations, state, NEWTON);
    missing = 1 - integrate(unknowns, [{ over: cells, law: ions }], state) / Math.PI;
    bulk += missing;
  }

  function read({ value }: Variable, points: Vector[]): Float64Array {
    const folded = points.map(([x, y]) => [x % Math.PI, Math.min(y, 1)]);
    return sample(unknowns, state, atPoints(mesh, folded), (at) => at.state[value]);
  }
  return {
    saltAt: (points) => read(s, points).map(Math.exp),
    zetaAt: (points) =>
      read(psi, points).map((zeta, k) => zeta * (-1) ** Math.floor(points[k][0] / Math.PI)),
    solver: equations.solver.name,
  };
}
