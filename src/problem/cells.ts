// Where a density lives: the cells of a grid, polygons, the spans of a spline, or the nodes of a surface.
import { dot, mean } from '../core/numbers.ts';
import type { Operation } from '../core/operation.ts';
import { densityFilter } from '../design/filters.ts';
import { helmholtzConvolution } from '../design/helmholtz.ts';
import { localAverage } from '../design/local-volume.ts';
import type { PassiveCells } from '../design/passive.ts';
import { scatteredFilter } from '../design/scattered-filter.ts';
import { coneConvolution, gaussianConvolution, periodicConvolution } from '../design/stencil.ts';
import type { Workspace } from '../linalg/workspace.ts';
import { resample, type Field } from '../mesh/field.ts';
import { cellShape, cellSize, placeOf, type Grid, type Vector } from '../mesh/grid.ts';

export interface FilterSettings {
  type: string;
  radius: number;
  /** A cone that reaches round the domain's edges. */
  periodic?: boolean;
}

export interface Cells {
  passive: PassiveCells;
  /** Each cell's volume over the mean. */
  volumes: Float64Array;
  /** Set if they form a regular grid, whose rows a printer or a mould can follow. */
  grid?: Grid;
  centres(): Vector[];
  /** By volume. */
  mean(values: Float64Array): number;
  /** A weighted mean over each cell's neighbours. */
  filter(settings: FilterSettings): Operation;
  /** A plain mean over those within the radius. */
  discAverage(radius: number): Operation;
  /** As frames and files hold a density, and back from any such field. */
  toField(values: Float64Array): Field;
  fromField(field: Field<ArrayLike<number>>): Float64Array;
}

function convolutionFor({ type, periodic }: FilterSettings): typeof coneConvolution {
  if (periodic) return periodicConvolution;
  if (type.startsWith('helmholtz')) return helmholtzConvolution;
  return type === 'gaussian' ? gaussianConvolution : coneConvolution;
}

export function gridCells(grid: Grid, passive: PassiveCells, workspace: Workspace): Cells {
  const [shape, sides] = [cellShape(grid), cellSize(grid)];
  return {
    passive,
    volumes: new Float64Array(passive.length).fill(1),
    grid,
    centres: () =>
      Array.from(passive, (_, cell) =>
        placeOf(grid.cells, cell).map((index, axis) => (index + 0.5) * sides[axis]),
      ),
    mean,
    filter: (settings) =>
      densityFilter(convolutionFor(settings)(workspace, grid, settings.radius), passive.length),
    discAverage: (radius) => localAverage(workspace, grid, radius),
    toField: (data) => ({ shape, data }),
    fromField: (field) => resample(field, shape),
  };
}

/** Cells of any size, which lie anywhere. A field has one value for each. */
export function scatteredCells(
  centres: Vector[],
  areas: Float64Array,
  passive: PassiveCells,
): Cells {
  const usual = mean(areas);
  const volumes = areas.map((area) => area / usual);
  return {
    passive,
    volumes,
    centres: () => centres,
    mean: (values) => dot(volumes, values) / volumes.length,
    filter: ({ radius }) => scatteredFilter(centres, areas, radius),
    discAverage: (radius) => scatteredFilter(centres, areas, radius * (1 + 1e-9), () => 1),
    toField: (data) => ({ shape: [data.length], data }),
    fromField: ({ data }) => Float64Array.from(data),
  };
}
