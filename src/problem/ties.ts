import { scatteredTies, tiesOf } from '../design/symmetry.ts';
import { AXES, type Grid, type Vector } from '../mesh/grid.ts';

/** Each method has those of these keys that make sense for it. */
export interface Tied {
  domain: Grid;
  symmetry?: string[];
  extrude?: string;
  repeat?: { bays?: number; along: string };
}

/** For each cell, the one that stands for all its mirror images and repeats. Nothing if there are none. Cells that are not the grid's come with their centres. */
export function tiedCells(
  { domain, symmetry = [], extrude, repeat }: Tied,
  centres?: Vector[],
): Int32Array | undefined {
  const rhythms = domain.cells.map((count, axis) => ({
    mirrored: symmetry.includes(AXES[axis]),
    bays: extrude === AXES[axis] ? count : repeat?.along === AXES[axis] ? (repeat.bays ?? 1) : 1,
  }));
  if (!rhythms.some(({ mirrored, bays }) => mirrored || bays > 1)) return undefined;
  return centres ? scatteredTies(centres, domain.size, rhythms) : tiesOf(domain, rhythms);
}
