// A half model is known by its rollers: an edge that can slide but not lift is a line of symmetry.
import { boundsOf } from '../mesh/regions.ts';
import { itemsOf, type Item } from '../methods/items.ts';
import { chartOf, type Problem } from '../methods/registry.ts';
import type { Rectangle } from './camera.ts';
import type { Mark, Sheet } from './picture.ts';

export interface MirrorLine {
  /** The line is where this coordinate has this value. */
  axis: number;
  value: number;
  support: Item;
}

/** At most one across each axis. */
export function mirrorLines(problem: Problem): MirrorLine[] {
  const { size } = problem.domain;
  const items = size.length === 2 && !chartOf(problem) ? itemsOf(problem) : [];
  return [0, 1].flatMap((axis) => {
    const support = items.find(({ at, fix }) => {
      if (fix?.join() !== 'xy'[axis] || !at.box) return false;
      const [lower, upper] = boundsOf(at, size);
      const onEdge = lower[axis] === upper[axis] && [0, size[axis]].includes(lower[axis]);
      return onEdge && upper[1 - axis] - lower[1 - axis] >= size[1 - axis] / 2;
    });
    return support ? [{ axis, value: boundsOf(support.at, size)[0][axis], support }] : [];
  });
}

/** The domain, or what it sweeps as it moves, with its mirror images. */
export function extentOf(problem: Problem, mirrored: boolean, swept?: Rectangle): Rectangle {
  const [lower, upper] = (swept ?? [[0, 0], problem.domain.size]).map((corner) => [...corner]);
  for (const { axis, value } of mirrored ? mirrorLines(problem) : []) {
    if (value === 0) lower[axis] = -upper[axis];
    else upper[axis] = 2 * value - lower[axis];
  }
  return [lower, upper];
}

/** The same with what its items add outside it: all that a picture must hold. */
export function reachOf(problem: Problem, mirrored: boolean, swept?: Rectangle): Rectangle {
  const [lower, upper] = extentOf(problem, mirrored, swept);
  for (const item of itemsOf(problem))
    item.style.reach?.(item, problem.domain.size)?.forEach((end, axis) => {
      lower[axis] = Math.min(lower[axis], end);
      upper[axis] = Math.max(upper[axis], end);
    });
  return [lower, upper];
}

export function reflectSheet(sheet: Sheet, axis: number, value: number): Sheet {
  return {
    ...sheet,
    points: sheet.points.map((coordinate, k) =>
      k % 2 === axis ? 2 * value - coordinate : coordinate,
    ),
  };
}

export function reflectMark(mark: Mark, axis: number, value: number): Mark {
  const corners = mark.corners.map((corner) => corner.with(axis, 2 * value - corner[axis]));
  return { ...mark, corners: corners as Mark['corners'] };
}
