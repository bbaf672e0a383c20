// The co-rotational rectangle. Vectors hold x and y of its four corners, anticlockwise from the lower left.
import { multiply } from '../../linalg/dense.ts';
import type { Vector } from '../../mesh/grid.ts';
import type { Element } from './tangents.ts';

/** Q v for Q = cos θ I + sin θ W, where W turns each corner's vector by a right angle. It may be in place. */
function turn(cos: number, sin: number, source: Float64Array, target: Float64Array): void {
  for (let a = 0; a < 8; a += 2) {
    const x = source[a];
    const y = source[a + 1];
    target[a] = cos * x - sin * y;
    target[a + 1] = sin * x + cos * y;
  }
}

/** Q K Qᵀ, block by block. */
function turnMatrix(cos: number, sin: number, source: Float64Array, target: Float64Array): void {
  for (let b = 0; b < 64; b += 16) {
    for (let k = b; k < b + 8; k += 2) {
      const xx = cos * source[k] - sin * source[k + 1];
      const yx = sin * source[k] + cos * source[k + 1];
      const xy = cos * source[k + 8] - sin * source[k + 9];
      const yy = sin * source[k + 8] + cos * source[k + 9];
      target[k] = cos * xx - sin * xy;
      target[k + 1] = cos * yx - sin * yy;
      target[k + 8] = sin * xx + cos * xy;
      target[k + 9] = sin * yx + cos * yy;
    }
  }
}

/**
 * The frame's x axis bisects the diagonals. In that frame ũ = Qᵀx − X is what strains the cell, and
 * f = Q K ũ with the linear stiffness K. The simple tangent Q K Qᵀ holds the frame still. The consistent
 * one adds (W f − Q K Qᵀ W x) gᵀ, where g is the derivative of the frame's angle.
 */
export function corotationalQuad(corners: Vector[], stiffness: Float64Array): Element {
  const rest = Float64Array.from(corners.flat());
  const [x, strained, spin, g] = [0, 1, 2, 3].map(() => new Float64Array(8));

  return (consistent) => (_, u, force, tangent) => {
    for (let a = 0; a < 8; a++) x[a] = rest[a] + (u[a] - u[a % 2]);
    const ax = x[4];
    const ay = x[5];
    const bx = x[6] - x[2];
    const by = x[7] - x[3];
    const first = Math.sqrt(ax * ax + ay * ay);
    const second = Math.sqrt(bx * bx + by * by);
    const along = ax / first - bx / second;
    const across = ay / first - by / second;
    const cos = along / Math.sqrt(along * along + across * across);
    const sin = across / Math.sqrt(along * along + across * across);

    turn(cos, -sin, x, strained);
    for (let a = 0; a < 8; a++) strained[a] -= rest[a];
    multiply(stiffness, strained, force);
    turn(cos, sin, force, force);

    if (tangent) turnMatrix(cos, sin, stiffness, tangent);
    if (tangent && consistent) {
      g[0] = -(g[4] = -ay / (2 * first * first));
      g[1] = -(g[5] = ax / (2 * first * first));
      g[2] = -(g[6] = -by / (2 * second * second));
      g[3] = -(g[7] = bx / (2 * second * second));
      turn(0, 1, force, spin);
      turn(0, 1, x, x);
      for (let b = 0; b < 8; b++) for (let a = 0; a < 8; a++) spin[a] -= tangent[8 * b + a] * x[b];
      for (let b = 0; b < 8; b++) for (let a = 0; a < 8; a++) tangent[8 * b + a] += spin[a] * g[b];
    }
    // The force has no energy. A cell with no diagonal, or with parallel ones, has no frame.
    return Number.isNaN(cos) ? NaN : 0;
  };
}
