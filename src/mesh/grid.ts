import type { Connectivity } from '../linalg/connectivity.ts';

/** x and y, and in space z. */
export type Vector = number[];

export const AXES = ['x', 'y', 'z'] as const;

/** A rectangle or a box of equal cells. Cells and nodes are numbered from the origin, x fastest. */
export interface Grid {
  cells: Vector;
  size: Vector;
}

export function product(numbers: number[]): number {
  return numbers.reduce((result, number) => result * number, 1);
}

export function isSpatial({ cells }: Pick<Grid, 'cells'>): boolean {
  return cells.length === 3;
}

export function cellCount({ cells }: Grid): number {
  return product(cells);
}

export function nodesAlong({ cells }: Pick<Grid, 'cells'>): Vector {
  return cells.map((count) => count + 1);
}

export function nodeCount(grid: Grid): number {
  return product(nodesAlong(grid));
}

export function cellSize({ cells, size }: Grid): Vector {
  return size.map((side, axis) => side / cells[axis]);
}

/** How far the numbering moves for a step along each axis, among so many points each way. */
export function stridesOf(counts: Vector): Vector {
  return counts.map((_, axis) => product(counts.slice(0, axis)));
}

/** The column, the row and the layer of a number. */
export function placeOf(counts: Vector, number: number): Vector {
  return counts.map((count) => {
    const place = number % count;
    number = (number - place) / count;
    return place;
  });
}

/** Every place among so many each way, x fastest. */
export const placesAmong = (counts: Vector): Vector[] =>
  Array.from({ length: product(counts) }, (_, number) => placeOf(counts, number));

export function numberOf(counts: Vector, place: Vector): number {
  return place.reduceRight((number, value, axis) => number * counts[axis] + value, 0);
}

export function nodePosition(grid: Grid, node: number): Vector {
  const { cells, size } = grid;
  return placeOf(nodesAlong(grid), node).map((place, axis) => (place * size[axis]) / cells[axis]);
}

/** A cell's corners as steps of 0 or 1: anticlockwise from the lower left, and then the same in front. */
export function cornersOf(dimensions: number): Vector[] {
  const corners = [0, 1, 3, 2, 4, 5, 7, 6].slice(0, 2 ** dimensions);
  return corners.map((bits) => [0, 1, 2].slice(0, dimensions).map((axis) => (bits >> axis) & 1));
}

/** Where the corners of the first cell lie. */
export function cellCorners(grid: Grid): Vector[] {
  const sides = cellSize(grid);
  return cornersOf(sides.length).map((corner) => corner.map((step, axis) => step * sides[axis]));
}

/** From a cell's first node to each of its corners. */
export function cornerOffsets(grid: Pick<Grid, 'cells'>): number[] {
  return cornersOf(grid.cells.length).map((corner) => numberOf(nodesAlong(grid), corner));
}

export function forEachCell(
  { cells: [columns, rows, layers = 1] }: Pick<Grid, 'cells'>,
  visit: (cell: number, firstNode: number) => void,
): void {
  for (let layer = 0, cell = 0; layer < layers; layer++) {
    for (let row = 0; row < rows; row++) {
      const start = (layer * (rows + 1) + row) * (columns + 1);
      for (let column = 0; column < columns; column++) visit(cell++, start + column);
    }
  }
}

function connectGrid(cells: Vector): Connectivity {
  const count = product(cells);
  const offsets = cornerOffsets({ cells });
  const cellStart = new Int32Array(count + 1).map((_, cell) => offsets.length * cell);
  const cellNodes = new Int32Array(offsets.length * count);
  forEachCell({ cells }, (cell, first) => {
    for (let k = 0; k < offsets.length; k++) cellNodes[cellStart[cell] + k] = first + offsets[k];
  });
  const centres = stridesOf(cells).map((stride, axis) =>
    new Float64Array(count).map((_, cell) => Math.floor(cell / stride) % cells[axis]),
  );
  return { nodeCount: product(nodesAlong({ cells })), cellStart, cellNodes, centres };
}

let latest: { key: string; mesh: Connectivity } | undefined;

/** The latest mesh is kept, and with it its symbolic analysis, so that an edit costs one iteration. */
export function gridConnectivity({ cells }: Pick<Grid, 'cells'>): Connectivity {
  const key = cells.join('x');
  if (latest?.key !== key) latest = { key, mesh: connectGrid(cells) };
  return latest.mesh;
}

/** The shape of a field with one value in each cell. */
export function cellShape({ cells }: Pick<Grid, 'cells'>): number[] {
  return cells.toReversed();
}

export function nodeShape(grid: Grid): number[] {
  return nodesAlong(grid).reverse();
}
