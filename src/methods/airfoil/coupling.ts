// Static aeroelasticity: the coupled equilibrium, its divergence and its adjoint.
import { NumericalError } from '../../core/errors.ts';
import { dot } from '../../core/numbers.ts';
import { SOLID_NEWTON } from '../../fem/solve/load-stepping.ts';
import { continuation, newton, type NonlinearSystem } from '../../fem/solve/newton.ts';
import { addScaled } from '../../linalg/dense.ts';
import type { DirectSolver } from '../../linalg/direct-solver.ts';
import { fixedPoint, largestRealEigenvalue } from '../../linalg/fixed-point.ts';
import { aerodynamics, type Aerodynamics } from '../../physics/aerodynamics.ts';
import type { Wing } from './wing.ts';

/** The standard atmosphere at sea level, in SI units. */
const AIR = { density: 1.225, sound: 340.294, viscosity: 1.7894e-5 };

const MOST_STEPS = 40;
/** A Newton step need not be exact. */
const STEP_TOLERANCE = 1e-3;
const KRYLOV_STEPS = 10;

/** The wing and the air at one speed. */
export interface Flown {
  mach: number;
  state: Float64Array;
  /** Of the outline. */
  motion: Float64Array;
  air: Aerodynamics;
  /** What the air's forces are multiplied by: the dynamic pressure times the span. */
  scale: number;
  /** In newtons. */
  forces: Float64Array;
}

/** How a response counts the drag, the lift, and the work W = uᵀ f. */
export type Weights = Partial<Record<'drag' | 'lift' | 'work', number>>;

/** The flow past the wing as it stands. */
export function flowPast(wing: Wing, mach: number, state: Float64Array, share = 1): Flown {
  const motion = wing.motionOf(state);
  const { size, thickness } = wing.problem.domain;
  const [speed, chord] = [mach * AIR.sound, size[0]];
  const reynolds = (AIR.density * speed * chord) / AIR.viscosity;
  const air = aerodynamics(wing.outlineMovedBy(motion), { mach, reynolds, chord });
  const scale = (share * AIR.density * speed ** 2 * thickness) / 2;
  return { mach, state, motion, air, scale, forces: air.forces.map((force) => scale * force) };
}

export function workOf({ motion, forces }: Flown): number {
  return dot(motion, forces);
}

/** The two skins must not pass through one another. */
function requireOpen(outline: Float64Array): void {
  for (let upper = 2, lower = outline.length - 4; upper < lower; upper += 2, lower -= 2)
    if (!(outline[upper + 1] > outline[lower + 1]))
      throw new NumericalError('The air presses the skins together.');
}

/** ψ = K⁻¹ (f + A ψ) on the free dofs, by the factors of K alone. `reaction` is A or its transpose. */
function coupledResponse(
  wing: Wing,
  factors: DirectSolver,
  force: Float64Array,
  reaction: (motion: Float64Array) => Float64Array,
  tolerance: number,
): Float64Array {
  let response = force;
  function structureAfterFlow(motion: Float64Array): Float64Array {
    response = addScaled(wing.fromOutline(reaction(motion)), 1, force);
    factors.substitute(response, response);
    return wing.onOutline(response);
  }
  fixedPoint(structureAfterFlow, new Float64Array(wing.outline.length), tolerance, MOST_STEPS);
  return response;
}

/**
 * R = f_int(u) − f_air(u) = 0 by Newton's method, whose tangent is K − A. With no guess, the air comes on in steps
 * if it must.
 */
export function fly(wing: Wing, mach: number, guess?: Float64Array): Flown {
  const { body } = wing;
  const state = guess?.slice() ?? wing.atRest();
  let share = 1;
  let flown!: Flown;
  const system: NonlinearSystem = {
    workspace: body.workspace,
    freeCount: body.freeCount,
    solver: body.solver,
    linearize: body.linearize.bind(body),
    advance: body.advance.bind(body),
    isBalanced: body.isBalanced.bind(body),
    residual(_, residual) {
      flown = flowPast(wing, mach, state, share);
      wing.load(flown.forces);
      body.residual(state, residual);
    },
    findStep(_, residual, step) {
      body.factor(state);
      const reaction = (motion: Float64Array): Float64Array =>
        flown.air.change(motion.map((part) => flown.scale * part));
      step.set(coupledResponse(wing, body.solver, residual, reaction, STEP_TOLERANCE));
    },
  };
  const settings = { ...SOLID_NEWTON, tolerance: wing.problem.wing.tolerance };
  if (guess) newton(system, state, settings);
  else continuation(system, state, (part) => (share = part), settings);
  requireOpen(wing.outlineMovedBy(flown.motion));
  return flown;
}

/** Aᵀ ψ, where A = ∂f/∂u is the stiffness of the air. */
export function airReaction({ air, scale }: Flown, adjoint: Float64Array): Float64Array {
  return air.pullback(adjoint.map((part) => scale * part));
}

/**
 * The largest real eigenvalue of K⁻¹ A: the share of a disturbance that the air feeds back. At 1 the wing diverges.
 * The coupling finds such equilibria too, though no wing would stay in them.
 */
export function divergenceOf(
  wing: Wing,
  flown: Flown,
  factors = wing.stableFactors(flown.state),
): number {
  function feedBack(motion: Float64Array): Float64Array {
    const response = wing.fromOutline(airReaction(flown, motion));
    factors.substitute(response, response);
    return wing.onOutline(response);
  }
  const start = wing.outline.map((_, k) => Math.sin(k * k));
  return largestRealEigenvalue(feedBack, start, KRYLOV_STEPS);
}

/** A response's gradient by each cell's stiffness, by the coupled adjoint (K − A)ᵀ ψ = ∂J/∂u. */
export function coupledGradient(
  wing: Wing,
  flown: Flown,
  { drag = 0, lift = 0, work = 0 }: Weights,
  factors = wing.stableFactors(flown.state),
): Float64Array {
  const { state, motion, air, scale, forces } = flown;
  const { domain, wing: settings } = wing.problem;
  const byForces = motion.map((part, k) => work * scale * part + ((k % 2) * lift) / domain.size[0]);
  const direct = wing.fromOutline(addScaled(air.pullback(byForces, drag), work, forces));
  const reaction = (adjoint: Float64Array): Float64Array => airReaction(flown, adjoint);
  const adjoint = coupledResponse(wing, factors, direct, reaction, 10 * settings.tolerance);
  return wing.stiffnessGradient(adjoint, state);
}
