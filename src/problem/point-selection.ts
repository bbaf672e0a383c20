// From regions to the nodes and cells of a mesh that is not the domain's grid.
import { InputError, type Path } from '../core/errors.ts';
import { clamp } from '../core/numbers.ts';
import { FREE, type PassiveCells } from '../design/passive.ts';
import { coveredCells } from '../geometry/coverage.ts';
import type { Field } from '../mesh/field.ts';
import { numberOf, type Grid, type Vector } from '../mesh/grid.ts';
import { boundsOf, regionTest, type Region } from '../mesh/regions.ts';
import { distance } from '../mesh/vectors.ts';
import type { DesignScene } from './scene.ts';
import { nameOf } from './selection.ts';

/** In cells: nodes lie only near a curve, and a region that misses them all takes the nearest within reach. */
const [SLACK, REACH] = [0.2, 2];

export function missesShape(path: Path): InputError {
  return new InputError(`${nameOf(path)} lies outside the shape. Move it onto the shape.`, path);
}

/** `spacing` is about the side of a cell. */
export function pointsIn(
  points: Vector[],
  spacing: number,
  size: Vector,
  at: Region,
  path: Path,
): number[] {
  const all = [...points.keys()];
  for (const slack of at.point ? [] : [SLACK, 0.51]) {
    const contains = regionTest(at, size, slack * spacing);
    const inside = all.filter((node) => contains(points[node]));
    if (inside.length > 0) return inside;
  }
  const [lower, upper] = boundsOf(at, size);
  const gaps = points.map((point) =>
    distance(
      point,
      point.map((value, axis) => clamp(value, lower[axis], upper[axis])),
    ),
  );
  const nearest = all.reduce((best, node) => (gaps[node] < gaps[best] ? node : best));
  if ((at.point ?? at.box) && gaps[nearest] <= REACH * spacing) return [nearest];
  throw missesShape(path);
}

/** Whether a point lies in one of the grid's cells that the outside of a shape takes. */
function coverTest(mask: Field<number[]>, { cells, size }: Grid): (point: Vector) => boolean {
  const covered = coveredCells(mask, cells);
  const cellOf = (point: Vector): Vector =>
    cells.map((count, axis) => clamp(Math.floor((count * point[axis]) / size[axis]), 0, count - 1));
  return (point) => covered[numberOf(cells, cellOf(point))] === 1;
}

/** As `passiveCells`, by the centres of cells that lie anywhere. */
export function passiveAt({ domain, keep }: DesignScene, centres: Vector[]): PassiveCells {
  const passive = new Int8Array(centres.length).fill(FREE);
  for (const { at, as, outside } of keep) {
    const contains =
      outside && at.mask ? coverTest(at.mask, domain) : regionTest(at, domain.size, 0);
    const state = { solid: 1, void: 0, free: FREE }[as];
    centres.forEach((centre, cell) => {
      if (contains(centre) && (!outside || passive[cell] === FREE)) passive[cell] = state;
    });
  }
  return passive;
}
