// The two materials: as one that stands for both, or cell by cell.
import { formatNumber, mean } from '../../core/numbers.ts';
import { periodicCell } from '../../fem/solve/homogenization.ts';
import type { Workspace } from '../../linalg/workspace.ts';
import { cellCount, cellSize, placeOf, type Grid } from '../../mesh/grid.ts';
import { COUPLED_STRAINS, coupledTensor } from './ceramics.ts';
import type { PiezoProblem } from './schema.ts';

type Mixed = Pick<PiezoProblem, 'cell' | 'material'>;

export interface Homogenized {
  /** 1 in the inclusion, on the periodic cell's grid. */
  pattern: Float64Array;
  tensor: Float64Array;
}

/** 1 in each cell of a grid whose centre lies in an inclusion. */
function patternOn(grid: Grid, period: number, { inclusion, shape }: Mixed['cell']): Float64Array {
  const sides = cellSize(grid);
  return new Float64Array(cellCount(grid)).map((_, cell) => {
    const [x, y] = placeOf(grid.cells, cell).map((place, axis) =>
      Math.abs(((((place + 0.5) * sides[axis]) / period) % 1) - 0.5),
    );
    return Number(Math.max(shape === 'square' ? x : 0, y) < inclusion / 2 - 1e-9);
  });
}

export function phasesOf({ material }: Mixed): Float64Array[] {
  return [material.matrix, material.inclusion].map(coupledTensor);
}

let latest: (Homogenized & { key: string }) | undefined;

/** The design scales both materials alike, so the cell is solved once. The latest is kept for the next edit. */
export function homogenized({ cell, material }: Mixed, workspace: Workspace): Homogenized {
  const key = JSON.stringify([cell, material]);
  if (latest?.key === key) return latest;
  const grid = { cells: [cell.resolution, cell.resolution], size: [1, 1] };
  const pattern = patternOn(grid, 1, cell);
  const phases = phasesOf({ cell, material });
  const composite = { grid, strains: COUPLED_STRAINS, phases, phaseOf: pattern };
  const tensor = workspace.briefly(
    () => periodicCell(workspace, composite).homogenize(pattern.map(() => 1)).value,
  );
  latest = { key, pattern, tensor };
  return latest;
}

export function resolvedPattern({ domain, cell }: PiezoProblem): Float64Array {
  return patternOn(domain, domain.size[1] / cell.across, cell);
}

export function resolutionWarnings(drawn: Float64Array, { pattern }: Homogenized): string[] {
  const [given, wanted] = [drawn, pattern].map((each) => 100 * mean(each));
  if (Math.abs(given - wanted) < 3) return [];
  return [
    `On this mesh the inclusions are ${formatNumber(given, 2)} % of the material, and not ${formatNumber(wanted, 2)} %. ` +
      'Raise the resolution, or have fewer cells across.',
  ];
}
