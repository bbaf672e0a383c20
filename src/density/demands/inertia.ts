// The mass of a design, lumped at its nodes: its weight, and its slowest vibrations.
import { mean } from '../../core/numbers.ts';
import { massShare } from '../../design/interpolation.ts';
import type { Evaluation } from '../../core/operation.ts';
import { addScaled } from '../../linalg/dense.ts';
import type { LinearSystem } from '../../linalg/linear-system.ts';
import type { Mode } from '../../linalg/modes.ts';
import { cellSize, cornerOffsets, forEachCell, nodeCount, product } from '../../mesh/grid.ts';
import { thicknessOf } from '../../problem/dimensions.ts';
import { nodalLoad, type NodalLoad, type Structure } from '../../problem/structure.ts';
import type { Demands } from './schema.ts';
import type { Term } from './study.ts';

export type Massive = Structure & Pick<Demands, 'masses'> & { material: { density?: number } };

/** From the density to the mass at each node. */
export type NodalMass = Evaluation<Float64Array, Float64Array>;

/**
 * Below this density the mass falls faster than linearly: for weight as fast as the stiffness, so that a ghost
 * still costs; for vibration faster, so that void has no slow modes of its own.
 */
const KNEES = { weight: 0.25, vibration: 0.15 };

/** The exponent of the smooth maximum over the periods, which is differentiable where modes cross. */
const CROSSING = 32;

/** Each as a force of its size. */
export function pointMasses(problem: Massive): NodalLoad[] {
  return (problem.masses ?? []).map(({ at, mass }, index) =>
    nodalLoad(problem, { at, force: [mass], spread: 'uniform' }, ['masses', index]),
  );
}

function shareOf(
  purpose: keyof typeof KNEES,
  density: Float64Array,
  penalty: number,
): Evaluation<Float64Array, Float64Array> {
  const order = purpose === 'weight' ? Math.max(1, penalty - 1) : penalty + 2;
  return massShare(density.length, order, KNEES[purpose])(density);
}

export function massOf(
  problem: Massive,
  purpose: keyof typeof KNEES,
): (density: Float64Array, penalty: number) => NodalMass {
  const { domain, material } = problem;
  const corners = cornerOffsets(domain);
  const atCorner =
    ((material.density ?? 1) * product(cellSize(domain)) * thicknessOf(problem)) / corners.length;
  const carried = new Float64Array(nodeCount(domain));
  for (const { nodes, forces } of pointMasses(problem))
    nodes.forEach((node, k) => (carried[node] += forces[k]));

  return (density, penalty) => {
    const share = shareOf(purpose, density, penalty);
    const value = carried.slice();
    forEachCell(domain, (cell, first) => {
      for (const corner of corners) value[first + corner] += atCorner * share.value[cell];
    });
    function pullback(nodal: Float64Array): Float64Array {
      const derivatives = new Float64Array(density.length);
      forEachCell(domain, (cell, first) => {
        for (const corner of corners) derivatives[cell] += atCorner * nodal[first + corner];
      });
      return share.pullback(derivatives);
    }
    return { value, pullback };
  };
}

/** The mean share of weight. Unlike the volume, it cannot be had from a ghost. */
export function bulkOf(density: Float64Array, penalty: number): Term {
  const { value, pullback } = shareOf('weight', density, penalty);
  return { value: mean(value), gradient: pullback(density.map(() => 1 / density.length)) };
}

export const periodOf = ({ eigenvalue }: Mode): number => (2 * Math.PI) / Math.sqrt(eigenvalue);

/** The longest period, with the derivatives of the smooth T = (Σ Tₖᴾ)^(1/P), from dλ = φᵀ (dK − λ dM) φ. */
export function longestPeriod(
  modes: Mode[],
  system: LinearSystem,
  stiffness: Evaluation<Float64Array, Float64Array>,
  mass: NodalMass,
): Term & { smooth: number } {
  const periods = modes.map(periodOf);
  const value =
    periods[0] *
    periods.reduce((sum, period) => sum + (period / periods[0]) ** CROSSING, 0) ** (1 / CROSSING);
  const [byStiffness, byMass] = [stiffness, mass].map(
    (part) => new Float64Array(part.value.length),
  );
  modes.forEach(({ eigenvalue, shape }, k) => {
    const weight = (-value * (periods[k] / value) ** CROSSING) / (2 * eigenvalue);
    system.addProducts(byStiffness, weight, shape, shape);
    const dimensions = shape.length / byMass.length;
    for (let i = 0; i < shape.length; i++)
      byMass[Math.floor(i / dimensions)] -= weight * eigenvalue * shape[i] ** 2;
  });
  return {
    value: periods[0],
    smooth: value,
    gradient: addScaled(mass.pullback(byMass).slice(), 1, stiffness.pullback(byStiffness)),
  };
}
