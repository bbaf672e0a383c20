// Potential flow past an airfoil, by panels whose vorticity varies linearly. The free stream is 1, along x.
import { dot } from '../core/numbers.ts';
import { addScaled } from '../linalg/dense.ts';
import { DenseLu, zeroRows } from '../linalg/dense-lu.ts';

export interface SurfaceFlow {
  /** At each point: positive clockwise, so on the upper side. Its size is the speed there. */
  vorticity: Float64Array;
  /** How it changes with a small motion of the outline. */
  change(motion: Float64Array): Float64Array;
  /** Turns a gradient by the vorticity into one by the outline. */
  pullback(gradient: Float64Array): Float64Array;
}

/** A point in a panel's own axes: x along the panel from its start, and y to its left. */
class Sighting {
  x = 0;
  y = 0;
  /** ln r to the panel's two ends, and the angle between them. */
  logStart = 0;
  logEnd = 0;
  angle = 0;
  /** ∫ ln r ds and ∫ s ln r ds / L. */
  even = 0;
  rising = 0;
  length = 0;
  cos = 0;
  sin = 0;
}

/** Every panel from every point but the last, which is the first again. */
function forEachSighting(
  outline: Float64Array,
  visit: (point: number, panel: number, seen: Sighting) => void,
): void {
  const count = outline.length / 2 - 1;
  const seen = new Sighting();
  // Where r is 0, its logarithm is only ever multiplied by 0, or cancels.
  const logOf = (i: number, j: number): number =>
    Math.log(
      (outline[2 * i] - outline[2 * j]) ** 2 + (outline[2 * i + 1] - outline[2 * j + 1]) ** 2 || 1,
    ) / 2;
  const logs = new Float64Array(count).map((_, point) => logOf(point, 0));
  for (let panel = 0; panel < count; panel++) {
    const [left, bottom, right, top] = outline.subarray(2 * panel);
    const length = (seen.length = Math.hypot(right - left, top - bottom));
    const cos = (seen.cos = (right - left) / length);
    const sin = (seen.sin = (top - bottom) / length);
    for (let point = 0; point < count; point++) {
      const dx = outline[2 * point] - left;
      const dy = outline[2 * point + 1] - bottom;
      const x = (seen.x = dx * cos + dy * sin);
      const y = (seen.y = dy * cos - dx * sin);
      const logStart = (seen.logStart = logs[point]);
      const logEnd = (seen.logEnd = logs[point] = logOf(point, (panel + 1) % count));
      const past = x - length;
      seen.angle = Math.atan2(y * length, x * past + y * y);
      seen.even = x * logStart - past * logEnd - length + y * seen.angle;
      const ends = (past * past + y * y) * (logEnd - 0.5) - (x * x + y * y) * (logStart - 0.5);
      seen.rising = (x * seen.even + ends / 2) / length;
      visit(point, panel, seen);
    }
  }
}

/** How 2π ψ at each point changes with the outline, while the vorticity stays. */
function shapeDerivatives(outline: Float64Array, vorticity: Float64Array): Float64Array[] {
  const rows = zeroRows(outline.length / 2 - 1, outline.length);
  rows.forEach((row, point) => (row[2 * point + 1] = 2 * Math.PI));
  forEachSighting(outline, (point, panel, seen) => {
    const { x, y, logStart, logEnd, angle, even, rising, length, cos, sin } = seen;
    const first = vorticity[panel];
    const rate = (vorticity[panel + 1] - first) / length;
    const byX = first * (logStart - logEnd) + rate * (even - length * logEnd);
    const byY = first * angle + rate * (x * angle - y * (logStart - logEnd));
    const byLength = vorticity[panel + 1] * logEnd - rate * rising;
    const byTurn = (y * byX - x * byY) / length;
    const pointX = byX * cos - byY * sin;
    const pointY = byX * sin + byY * cos;
    const endX = byLength * cos - byTurn * sin;
    const endY = byLength * sin + byTurn * cos;
    const row = rows[point];
    row[2 * point] += pointX;
    row[2 * point + 1] += pointY;
    row[2 * panel] -= pointX + endX;
    row[2 * panel + 1] -= pointY + endY;
    row[2 * panel + 2] += endX;
    row[2 * panel + 3] += endY;
  });
  return rows;
}

/**
 * The outline is x and y of each point, anticlockwise from the sharp trailing edge and back to it. The stream
 * function ψ = y + ∮ γ ln r ds / 2π is the same at all of them, and that value is one more unknown.
 */
export function panelFlow(outline: Float64Array): SurfaceFlow {
  const last = outline.length / 2 - 1;
  const rows = zeroRows(last + 2);
  const rightSide = new Float64Array(last + 2);
  forEachSighting(outline, (point, panel, { even, rising }) => {
    rows[point][panel] += even - rising;
    rows[point][panel + 1] += rising;
  });
  for (let point = 0; point < last; point++) {
    rows[point][last + 1] = -1;
    rightSide[point] = -2 * Math.PI * outline[2 * point + 1];
  }
  // The trailing edge's second equation would repeat its first. So γ bends alike on its two sides,
  [1, -2, 1].forEach((weight, k) => ([rows[last][k], rows[last][last - k]] = [weight, -weight]));
  // and by Kutta's condition the flow leaves them at one speed.
  rows[last + 1][0] = rows[last + 1][last] = 1;

  const factors = new DenseLu(rows);
  const vorticity = factors.solve(rightSide).subarray(0, last + 1);
  let derivatives: Float64Array[] | undefined;
  return {
    vorticity,
    change(motion) {
      const side = new Float64Array(last + 2);
      derivatives ??= shapeDerivatives(outline, vorticity);
      derivatives.forEach((row, point) => (side[point] = -dot(row, motion)));
      return factors.solve(side).subarray(0, last + 1);
    },
    pullback(gradient) {
      const side = new Float64Array(last + 2);
      side.set(gradient);
      const adjoint = factors.solveTransposed(side);
      derivatives ??= shapeDerivatives(outline, vorticity);
      const byOutline = new Float64Array(outline.length);
      derivatives.forEach((row, point) => addScaled(byOutline, -adjoint[point], row));
      return byOutline;
    },
  };
}
