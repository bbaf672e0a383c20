import { tiesOf } from '../design/symmetry.ts';
import { AXES, type Grid } from '../mesh/grid.ts';

/** Each method has those of these keys that make sense for it. */
export interface Tied {
  domain: Grid;
  symmetry?: string[];
  extrude?: string;
  repeat?: { bays?: number; along: string };
}

/** For each cell, the one that stands for all its mirror images and repeats. Nothing if there are none. */
export function tiedCells({
  domain,
  symmetry = [],
  extrude,
  repeat,
}: Tied): Int32Array | undefined {
  const rhythms = domain.cells.map((count, axis) => ({
    mirrored: symmetry.includes(AXES[axis]),
    bays: extrude === AXES[axis] ? count : repeat?.along === AXES[axis] ? (repeat.bays ?? 1) : 1,
  }));
  return rhythms.some(({ mirrored, bays }) => mirrored || bays > 1)
    ? tiesOf(domain, rhythms)
    : undefined;
}
