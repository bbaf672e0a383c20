// The state u(ρ) of a physics. Its pullback owns the adjoint, so a response needs to know only its own ∂f/∂u.
import { dot } from '../core/numbers.ts';
import type { Differentiable } from '../core/operation.ts';
import { addScaled } from '../linalg/dense.ts';
import type { LinearSystem } from '../linalg/linear-system.ts';

/** A response's first-order part in one load case: work × fᵀu + weight × lᵀu, where l is the probe. */
export interface Seed {
  work?: number;
  /** Use one array for one purpose throughout a run: its last adjoint is then the next one's first guess. */
  probe?: Float64Array;
  weight?: number;
}

export interface State {
  /** u in each load case. They are good until the next solve. */
  cases: Float64Array[];
  /** The cases are many instants of one motion. */
  series?: boolean;
  /** fᵀu */
  workOf(loadCase: number): number;
  /** The gradient by the density, for a seed in any of the cases. */
  pullback(seeds: (Seed | undefined)[]): Float64Array;
}

/** Adds a gradient by the density to one that may go on, by a method's further fields. */
export function addPart(gradient: Float64Array, part: Float64Array): void {
  addScaled(gradient.subarray(0, part.length), 1, part);
}

/** Seeds for one case alone. */
export const inCase = (loadCase: number, seed: Seed): (Seed | undefined)[] => [
  ...Array<undefined>(loadCase),
  seed,
];

/**
 * K(s) u = f + g in each case, where the cells' scales s and the loads g follow the density. With K λ = l,
 * d(lᵀu) = λᵀ (dg − dK u). The work is its own adjoint, and needs no solve: d(fᵀu) = uᵀ (2 dg − dK u).
 */
export function linearState(
  system: LinearSystem,
  applied: Float64Array[],
): (scales: Differentiable, following?: Differentiable[]) => State {
  const cases = applied.map((load) => new Float64Array(load.length));
  const adjoints = new WeakMap<Float64Array, Float64Array>();

  return (scales, following = []) => {
    const loads = applied.map((load) =>
      following.reduce((sum, { value }) => addScaled(sum.slice(), 1, value), load),
    );
    system.factor(scales.value);
    loads.forEach((load, k) => system.solve(load, cases[k]));

    const solved = new Set<Float64Array>();
    function adjointOf(probe: Float64Array): Float64Array {
      const adjoint = adjoints.get(probe) ?? new Float64Array(probe.length);
      if (!solved.has(probe)) system.solve(probe, adjoint);
      solved.add(probe);
      adjoints.set(probe, adjoint);
      return adjoint;
    }

    function pullback(seeds: (Seed | undefined)[]): Float64Array {
      const byScales = new Float64Array(system.cellCount);
      const byLoad = following.length > 0 ? new Float64Array(cases[0].length) : undefined;
      seeds.forEach(({ work, probe, weight = 1 } = {}, k) => {
        if (work) system.addProducts(byScales, -work, cases[k], cases[k]);
        if (work && byLoad) addScaled(byLoad, 2 * work, cases[k]);
        if (probe) system.addProducts(byScales, -weight, adjointOf(probe), cases[k]);
        if (probe && byLoad) addScaled(byLoad, weight, adjointOf(probe));
      });
      const gradient = scales.pullback(byScales).slice();
      if (byLoad) for (const load of following) addPart(gradient, load.pullback(byLoad));
      return gradient;
    }
    return { cases, workOf: (k) => dot(loads[k], cases[k]), pullback };
  };
}
