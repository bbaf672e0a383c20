import {
  cellCount,
  cornersOf,
  nodesAlong,
  numberOf,
  placeOf,
  stridesOf,
  type Grid,
} from './grid.ts';
import { minus } from './vectors.ts';

/**
 * Numbers the pieces into which the cells fall, from 0; cells left out get −1. Cells join only along
 * whole sides, since a shared corner is a hinge.
 */
export function labelPieces(grid: Grid, included: (cell: number) => boolean): Int32Array {
  const { cells } = grid;
  const strides = stridesOf(cells);
  const labels = new Int32Array(cellCount(grid)).fill(-1);
  const pending: number[] = [];
  let piece = 0;
  const reach = (cell: number): void => {
    if (labels[cell] >= 0 || !included(cell)) return;
    labels[cell] = piece;
    pending.push(cell);
  };

  for (let seed = 0; seed < labels.length; seed++) {
    reach(seed);
    if (pending.length === 0) continue;
    for (let cell = pending.pop(); cell !== undefined; cell = pending.pop()) {
      for (let axis = 0; axis < cells.length; axis++) {
        const place = Math.floor(cell / strides[axis]) % cells[axis];
        if (place > 0) reach(cell - strides[axis]);
        if (place < cells[axis] - 1) reach(cell + strides[axis]);
      }
    }
    piece++;
  }
  return labels;
}

/** The cells that meet at a node. */
export function cellsAround(grid: Grid, node: number): number[] {
  const place = placeOf(nodesAlong(grid), node);
  return cornersOf(place.length)
    .map((corner) => minus(place, corner))
    .filter((cell) => cell.every((value, axis) => value >= 0 && value < grid.cells[axis]))
    .map((cell) => numberOf(grid.cells, cell));
}

/** The cells that a fluid reaches from its sources, through the sides of those that let it pass. */
export function flood(
  grid: Grid,
  sources: number[],
  passes: (cell: number) => boolean,
): Uint8Array {
  const labels = labelPieces(grid, passes);
  const [reached, wet] = [new Uint8Array(labels.length), new Uint8Array(labels.length)];
  for (const cell of sources) if (labels[cell] >= 0) reached[labels[cell]] = 1;
  for (let cell = 0; cell < wet.length; cell++)
    if (labels[cell] >= 0) wet[cell] = reached[labels[cell]];
  return wet;
}
