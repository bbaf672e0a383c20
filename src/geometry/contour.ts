// The part of a domain where a cell field reaches a level, by marching squares. The lattice runs
// through the cell centres and on to the domain's edges, so that edges and corners stay sharp.
import { clamp } from '../core/numbers.ts';
import type { Field } from '../mesh/field.ts';
import { cornersOf, type Vector } from '../mesh/grid.ts';
import { distance } from '../mesh/vectors.ts';

export interface Figure {
  points: Vector[];
  /** Convex and anticlockwise. They tile the figure, and meet edge to edge. */
  patches: number[][];
  /** Closed, with the figure on their left: anticlockwise around a piece, clockwise around a hole. */
  loops: number[][];
}

/** A crossing stays this far from a lattice point, as a share of its edge, so that no triangle is flat. */
const CLEARANCE = 0.005;

/** How far from one lattice point towards the next the level is reached. */
export function crossingShare(from: number, to: number, level: number): number {
  return clamp((level - from) / (to - from), CLEARANCE, 1 - CLEARANCE);
}

/** A share of the way from a line of the lattice to the next, along a side of so many cells. */
export function latticeCoordinate(
  cells: number,
  side: number,
  line: number,
  share: number,
): number {
  const [start, end] = [clamp(line - 0.5, 0, cells), clamp(line + 0.5, 0, cells)];
  return (side * (start + share * (end - start))) / cells;
}

/** At a point of the lattice. The outer cells' values are repeated on the edges. */
function latticeValue({ shape, data }: Field<ArrayLike<number>>, i: number, j: number): number {
  return data[clamp(j - 1, 0, shape[0] - 1) * shape[1] + clamp(i - 1, 0, shape[1] - 1)];
}

const CORNERS = cornersOf(2);

export function chain(following: Map<number, number>): number[][] {
  const loops = [];
  for (const first of following.keys()) {
    const loop = [];
    for (let point = first, next; (next = following.get(point)) !== undefined; point = next) {
      loop.push(point);
      following.delete(point);
    }
    loops.push(loop);
  }
  return loops;
}

/** Cells that touch only at a corner are joined, so that a mechanism's hinges hold. */
export function figureOf(field: Field<ArrayLike<number>>, size: Vector, level: number): Figure {
  const [up, across] = field.shape.map((cells) => cells + 2);
  const points: Vector[] = [];
  // For each lattice point: its own number, then those of the crossings to its right and above it.
  const numbers = new Int32Array(3 * across * up).fill(-1);
  const inside = (i: number, j: number): boolean => latticeValue(field, i, j) >= level;

  /** The crossing between two lattice points, or with the two alike, that point. */
  function pointAt(i: number, j: number, k: number, l: number): number {
    if (k < i || l < j) return pointAt(k, l, i, j);
    const slot = 3 * (j * across + i) + (i !== k ? 1 : j !== l ? 2 : 0);
    if (numbers[slot] < 0) {
      const share = crossingShare(latticeValue(field, i, j), latticeValue(field, k, l), level);
      numbers[slot] = points.length;
      points.push([
        latticeCoordinate(across - 2, size[0], i, k > i ? share : 0),
        latticeCoordinate(up - 2, size[1], j, l > j ? share : 0),
      ]);
    }
    return numbers[slot];
  }

  const patches: number[][] = [];
  const following = new Map<number, number>();
  for (let row = 0; row < up - 1; row++) {
    for (let column = 0; column < across - 1; column++) {
      const onRim = [row === 0, column === across - 2, row === up - 2, column === 0];
      const patch: number[] = [];
      // The places in the patch from which an edge of the outline starts.
      const starts: number[] = [];
      for (let side = 0; side < 4; side++) {
        const [i, j] = [column + CORNERS[side][0], row + CORNERS[side][1]];
        const [k, l] = [column + CORNERS[(side + 1) % 4][0], row + CORNERS[(side + 1) % 4][1]];
        const [here, there] = [inside(i, j), inside(k, l)];
        if (here && onRim[side]) starts.push(patch.length);
        if (here) patch.push(pointAt(i, j, i, j));
        if (here === there) continue;
        if (here || onRim[side]) starts.push(patch.length);
        patch.push(pointAt(i, j, k, l));
      }
      if (patch.length > 0) patches.push(patch);
      for (const at of starts) following.set(patch[at], patch[(at + 1) % patch.length]);
    }
  }
  return { points, patches, loops: chain(following) };
}

/** The share of the domain that `figureOf` would cover. It builds nothing, and suits every frame. */
export function areaAbove(field: Field<ArrayLike<number>>, level: number): number {
  const [rows, columns] = field.shape;
  /** The triangle that the outline cuts off a corner, from the values there and at its two neighbours. */
  const cornerArea = (own: number, before: number, after: number): number =>
    (crossingShare(own, before, level) * crossingShare(own, after, level)) / 2;
  const values = [0, 0, 0, 0];
  let area = 0;
  for (let row = 0; row <= rows; row++) {
    for (let column = 0; column <= columns; column++) {
      let count = 0;
      for (let k = 0; k < 4; k++) {
        values[k] = latticeValue(field, column + CORNERS[k][0], row + CORNERS[k][1]);
        if (values[k] >= level) count++;
      }
      let share = count < 2 ? 0 : 1;
      for (let k = 0; k < 4 && count % 4 > 0; k++) {
        const [own, after, before] = [values[k], values[(k + 1) % 4], values[(k + 3) % 4]];
        const [here, next, last] = [own >= level, after >= level, before >= level];
        if (here !== next && here !== last && here === (count === 1))
          share += (here ? 1 : -1) * cornerArea(own, before, after);
        // Two neighbouring corners are outside: half of the trapezium for each.
        else if (count === 2 && !here && next !== last)
          share -= crossingShare(own, next ? after : before, level) / 2;
      }
      // The squares at the rim are half as wide.
      area += share * (row % rows ? 1 : 0.5) * (column % columns ? 1 : 0.5);
    }
  }
  return area / (rows * columns);
}

/** The loops as points, without repeats or those in the middle of a level or upright edge. */
export function outlinesOf({ points, loops }: Figure): Vector[][] {
  return loops.map((loop) =>
    loop
      .map((point) => points[point])
      .filter(
        (point, k, all) => distance(point, all[(k + 1) % all.length]) > 1e-9 * Math.hypot(...point),
      )
      .filter((point, k, all) => {
        const neighbours = [all[(k + all.length - 1) % all.length], all[(k + 1) % all.length]];
        return ![0, 1].some((axis) => neighbours.every((other) => other[axis] === point[axis]));
      }),
  );
}
