// The top of a thigh bone, drawn freehand: the head on the left, and the shaft below.
import type { Vector } from '../../mesh/grid.ts';
import { between } from '../../mesh/vectors.ts';
import { box, point } from '../../problem/shapes.ts';
import type { PorousInput } from './schema.ts';

const [WIDTH, HEIGHT] = [120, 140];
const SHELL = 2;

/** Anticlockwise, from the foot of the shaft and back to it. */
const SKETCH = [
  [104, 0],
  [104, 36],
  [112, 66],
  [121, 92],
  [112, 120],
  [96, 121],
  [86, 106],
  [68, 108],
  [56, 130],
  [34, 142],
  [10, 132],
  [0, 108],
  [12, 86],
  [34, 82],
  [54, 64],
  [62, 36],
  [62, 0],
];

/** Chaikin's corner cutting, which leaves the two ends in place. */
function rounded(line: Vector[]): Vector[] {
  const cuts = line
    .slice(1)
    .flatMap((to, k) => [0.25, 0.75].map((share) => between(line[k], to, share)));
  return [line[0], ...cuts.slice(1, -1), line[line.length - 1]];
}

/** The line moved to its left, to a tenth of a unit. */
function inset(line: Vector[], depth: number): Vector[] {
  return line.map(([x, y], k) => {
    const [before, after] = [line[k - 1] ?? line[k], line[k + 1] ?? line[k]];
    const [dx, dy] = [after[0] - before[0], after[1] - before[1]];
    const step = depth / Math.hypot(dx, dy);
    return [x - step * dy, y + step * dx].map((value) => Math.round(10 * value) / 10);
  });
}

const outline = rounded(rounded(SKETCH));

/** The paper's two loads, of 2545 and 1697, slant inwards at 45°. */
export const BONE: PorousInput = {
  method: 'porous',
  domain: { cells: [WIDTH, HEIGHT] },
  material: { young: 1e5, voidRatio: 1e-6 },
  supports: [{ at: box(62, 0, 104, 0), fix: ['x', 'y'] }],
  loads: [
    { at: point(13, 129), force: [1800, -1800] },
    { at: point(110, 115), force: [-1200, -1200] },
  ],
  keep: [
    { at: box(0, 0, WIDTH, HEIGHT), as: 'void', name: 'Outside' },
    { at: { polygon: inset(outline, 0) }, as: 'solid', name: 'Shell' },
    { at: { polygon: inset(outline, SHELL) }, as: 'free', name: 'Inside' },
  ],
};
