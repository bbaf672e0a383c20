import type { Grid } from './grid.ts';

/**
 * Numbers the pieces into which the cells fall, from 0; cells left out get −1. Cells join along
 * edges only, since a shared corner is a hinge.
 */
export function labelPieces({ cells }: Grid, included: (cell: number) => boolean): Int32Array {
  const [columns, rows] = cells;
  const labels = new Int32Array(columns * rows).fill(-1);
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
      if (cell % columns > 0) reach(cell - 1);
      if (cell % columns < columns - 1) reach(cell + 1);
      if (cell >= columns) reach(cell - columns);
      if (cell + columns < labels.length) reach(cell + columns);
    }
    piece++;
  }
  return labels;
}

/** The cells that meet at a node: up to four. */
export function cellsAround({ cells: [columns, rows] }: Grid, node: number): number[] {
  const column = node % (columns + 1);
  const row = (node - column) / (columns + 1);
  const around = [];
  for (let y = Math.max(0, row - 1); y <= Math.min(rows - 1, row); y++) {
    for (let x = Math.max(0, column - 1); x <= Math.min(columns - 1, column); x++) {
      around.push(y * columns + x);
    }
  }
  return around;
}
