// The area that is maximized and the limits on it, each with its derivatives by the cells' stiffnesses.
import { dot } from '../../core/numbers.ts';
import type { Spring } from '../../fem/assembly/solid.ts';
import type { Vector } from '../../mesh/grid.ts';
import type { Response } from '../../optimize/formulation.ts';
import type { PositionerProblem } from './schema.ts';
import type { Stage } from './stage.ts';

export interface Measures {
  area: Response;
  /** Σ, twice the strain energy, where on the path it is largest. */
  energy: Response;
  /** Each input's longest travel. */
  travels: Response[];
}

/** A regular stage's output goes round clockwise while its inputs go anticlockwise. */
export function orientationOf({ configuration }: PositionerProblem): number {
  return configuration === 'regular' ? -1 : 1;
}

export function outputOf({ ports }: Stage, state: Float64Array): Vector {
  return ports.outputs.map((probe) => dot(probe, state));
}

/** ½ Σⱼ (xⱼ yⱼ₊₁ − xⱼ₊₁ yⱼ) */
export function polygonArea(points: Vector[]): number {
  return points.reduce((sum, [x, y], j) => {
    const [nextX, nextY] = points[(j + 1) % points.length];
    return sum + (x * nextY - nextX * y) / 2;
  }, 0);
}

/** f − times × K_s u, for the springs' stiffness K_s. */
function lessSprings(
  load: Float64Array,
  times: number,
  springs: Spring[],
  state: Float64Array,
): Float64Array {
  const rest = load.slice();
  for (const { unknowns, weights, stiffness } of springs) {
    const stretch = unknowns.reduce((sum, unknown, a) => sum + weights[a] * state[unknown], 0);
    unknowns.forEach((unknown, a) => (rest[unknown] -= times * stiffness * stretch * weights[a]));
  }
  return rest;
}

/** The first of the largest: in a symmetric stage, rounding alone would choose between twins. */
function worstStep(values: number[]): number {
  const most = Math.max(...values);
  const first = values.findIndex((value) => value >= most * (1 - 1e-9));
  return Math.max(0, first);
}

/** Of a stage that has been solved. It takes one adjoint for each step of the path, and one for each limit. */
export function measure(stage: Stage): Measures {
  const { states, path, ports, passive } = stage;
  const blank = (value: number): Response => ({
    value,
    gradient: new Float64Array(passive.length),
  });
  const sign = orientationOf(stage.problem);
  const points = states.map((state) => outputOf(stage, state));
  const area = blank(sign * polygonArea(points));

  // The stage itself carries what the springs do not, so Σ = uᵀ(f − K_s u), with the derivative f − 2 K_s u.
  const carried = (j: number, times: number): Float64Array =>
    lessSprings(ports.loadAt(path[j]), times, ports.springs, states[j]);
  const energies = states.map((state, j) => dot(state, carried(j, 1)));
  const strained = worstStep(energies);
  const limits = [
    { ...blank(energies[strained]), step: strained, probe: carried(strained, 2) },
    ...ports.inputs.map((input) => {
      const step = worstStep(states.map((state) => Math.abs(dot(input, state))));
      const travel = dot(input, states[step]);
      const probe = input.map((weight) => Math.sign(travel) * weight);
      return { ...blank(Math.abs(travel)), step, probe };
    }),
  ];

  const [alongX, alongY] = ports.outputs;
  points.forEach((_, j) => {
    const [before, after] = [points.at(j - 1) ?? [], points[(j + 1) % points.length]];
    const [byX, byY] = [after[1] - before[1], before[0] - after[0]];
    const probe = alongX.map((weight, i) => (sign * (byX * weight + byY * alongY[i])) / 2);
    stage.addDerivatives(area.gradient, j, probe);
    for (const limit of limits)
      if (limit.step === j) stage.addDerivatives(limit.gradient, j, limit.probe);
  });
  const [energy, ...travels] = limits;
  return { area, energy, travels };
}

/**
 * The output at a full stroke of each actuator, by linear theory and without the output spring k.
 * The stage gives G per unit force on its output, so taking the spring away turns q into (1 − k G)⁻¹ q.
 */
export function unloadedReach(stage: Stage): Vector[] {
  const k = stage.problem.outputSpring;
  const [[xx, xy], [, yy]] = stage.pulled.map((state) => outputOf(stage, state));
  const [a, b, d] = [1 - k * xx, -k * xy, 1 - k * yy];
  return stage.pushed.map((state) => {
    const [x, y] = outputOf(stage, state);
    return [d * x - b * y, a * y - b * x].map((part) => part / (a * d - b * b));
  });
}

/** 4 s² det A, for those two outputs. */
export function areaOfReach([[x1, y1], [x2, y2]]: Vector[]): number {
  return 4 * (x1 * y2 - x2 * y1);
}
