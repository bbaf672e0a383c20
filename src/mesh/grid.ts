import type { Connectivity } from '../linalg/connectivity.ts';

export type Vector = [x: number, y: number];

/** A rectangle of equal cells. Cells and nodes are numbered from the lower left, x fastest. */
export interface Grid {
  cells: Vector;
  size: Vector;
}

export function cellCount({ cells }: Grid): number {
  return cells[0] * cells[1];
}

export function nodeCount({ cells }: Grid): number {
  return (cells[0] + 1) * (cells[1] + 1);
}

export function cellSize({ cells, size }: Grid): Vector {
  return [size[0] / cells[0], size[1] / cells[1]];
}

export function nodePosition({ cells, size }: Grid, node: number): Vector {
  const column = node % (cells[0] + 1);
  const row = (node - column) / (cells[0] + 1);
  return [(column * size[0]) / cells[0], (row * size[1]) / cells[1]];
}

function connect([columns, rows]: Vector): Connectivity {
  const count = columns * rows;
  const cellStart = new Int32Array(count + 1);
  const cellNodes = new Int32Array(4 * count);
  const centres = [new Float64Array(count), new Float64Array(count)];
  for (let row = 0, cell = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, cell++) {
      const lowerLeft = cell + row;
      cellNodes[4 * cell] = lowerLeft;
      cellNodes[4 * cell + 1] = lowerLeft + 1;
      cellNodes[4 * cell + 2] = lowerLeft + columns + 2;
      cellNodes[4 * cell + 3] = lowerLeft + columns + 1;
      cellStart[cell + 1] = 4 * (cell + 1);
      centres[0][cell] = column;
      centres[1][cell] = row;
    }
  }
  return { nodeCount: (columns + 1) * (rows + 1), cellStart, cellNodes, centres };
}

let latest: { key: string; mesh: Connectivity } | undefined;

/**
 * Each cell's four nodes, anticlockwise from its lower left. The latest mesh is kept, and with it
 * its symbolic analysis, so that an edit costs one iteration.
 */
export function gridConnectivity({ cells }: Grid): Connectivity {
  const key = cells.join('x');
  if (latest?.key !== key) latest = { key, mesh: connect(cells) };
  return latest.mesh;
}

/** The shape of a field with one value in each cell. */
export function cellShape({ cells }: Grid): number[] {
  return [cells[1], cells[0]];
}
