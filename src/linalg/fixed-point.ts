// For a map whose derivative has only a few eigenvalues that matter, as that of a flow and a structure has.
import { NumericalError } from '../core/errors.ts';
import { dot, norm } from '../core/numbers.ts';
import { addScaled, difference, orthogonalize } from './dense.ts';

type VectorMap = (vector: Float64Array) => Float64Array;

/** Of the first step, which has no history to go by. */
const RELAXATION = 0.3;

/**
 * x = G(x) by IQN-ILS (Degroote, Bathe and Vierendeels 2009). The changes of the residual r = G(x) − x are
 * the columns of V and those of G are W's. Then x ← G(x) + W c, where c makes |V c + r| least. It ends
 * once |r| is a share of |G(x)|, and the last call of the map is then at the answer.
 */
export function fixedPoint(
  map: VectorMap,
  start: Float64Array,
  tolerance: number,
  maxSteps: number,
): void {
  const history: { residual: Float64Array; image: Float64Array }[] = [];
  for (let x = start; history.length < maxSteps;) {
    const image = map(x);
    const residual = difference(image, x);
    if (norm(residual) <= tolerance * norm(image)) return;
    x = history.length > 0 ? image.slice() : addScaled(x.slice(), RELAXATION, residual);

    // Gram-Schmidt on V, newest first, and the same sums on W. What repeats newer columns is dropped.
    const columns: Float64Array[][] = [];
    for (const old of history) {
      const [v, w] = [difference(old.residual, residual), difference(old.image, image)];
      const whole = norm(v);
      for (const [earlierV, earlierW] of columns) {
        const share = dot(earlierV, v) / dot(earlierV, earlierV);
        addScaled(v, -share, earlierV);
        addScaled(w, -share, earlierW);
      }
      if (!(norm(v) > 1e-7 * whole)) continue;
      columns.push([v, w]);
      addScaled(x, -dot(v, residual) / dot(v, v), w);
    }
    history.unshift({ residual, image });
  }
  throw new NumericalError(`The coupling has not settled in ${maxSteps} steps.`);
}

/** The columns of the Hessenberg matrix that stands for a linear map in a Krylov space (Arnoldi). */
function hessenberg(map: VectorMap, start: Float64Array, steps: number): number[][] {
  const [basis, columns]: [Float64Array[], number[][]] = [[], []];
  for (let next = start, size = norm(start); columns.length < steps;) {
    basis.push(next.map((value) => value / size));
    next = map(basis[columns.length]);
    const whole = norm(next);
    const column = orthogonalize(next, basis);
    size = norm(next);
    columns.push([...column, size]);
    if (!(size > 1e-10 * whole)) break;
  }
  return columns;
}

/** det(λ I − H), expanded along the last column of each leading block in turn. */
function characteristic(columns: number[][], value: number): number {
  const minors = [1];
  columns.forEach((column, k) => {
    let sum = value * minors[k];
    for (let i = k, below = 1; i >= 0; below *= columns[--i]?.[i + 1] ?? 0)
      sum -= column[i] * below * minors[i];
    minors.push(sum);
  });
  return minors[columns.length];
}

/** An estimate, to about 1 %, of a linear map's largest real eigenvalue. It is 0 if there is none above 0.01. */
export function largestRealEigenvalue(map: VectorMap, start: Float64Array, steps: number): number {
  const columns = hessenberg(map, start, steps);
  for (let value = Math.hypot(...columns.flat()); value > 0.01; value /= 1.01)
    if (characteristic(columns, value) <= 0) return value;
  return 0;
}
