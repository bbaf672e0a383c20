// The design map: from the variables to the density that is analysed. In order, cells are tied by symmetry, filtered,
// cast, projected and printed. Each step is an `Operation` of `design/`, so the gradient follows by the chain rule.
import { InputError } from '../core/errors.ts';
import { formatNumber } from '../core/numbers.ts';
import { compose, identity, type Operation } from '../core/operation.ts';
import { drawFilter, drawLines, drawnPassive } from '../design/draw.ts';
import { sensitivityFilter, type GradientSmoother } from '../design/filters.ts';
import { overhangFilter, printingOrder, SQUARE_ENOUGH, type Layer } from '../design/overhang.ts';
import { FREE, holdPassive, type PassiveCells } from '../design/passive.ts';
import { tanhProjection } from '../design/projection.ts';
import { tiedMean, tiedPassive, tiedCells } from '../design/symmetry.ts';
import type { Field } from '../mesh/field.ts';
import { AXES, cellSize, type Grid } from '../mesh/grid.ts';
import type { Bounds, Constraint, Stage } from '../optimize/formulation.ts';
import type { Start } from '../optimize/frame.ts';
import type { Cells } from '../problem/cells.ts';
import { supportedSolid } from '../responses/supported-solid.ts';
import { axisOf, HEADINGS } from './keys/manufacturing.ts';
import { filtersDensity } from './schema.ts';
import type { Settings } from './settings.ts';
import { designBounds, startingDesign } from './start.ts';

/** With these thresholds, members and gaps are at least as wide as the filter's radius (Wang, Lazarov and Sigmund 2011). */
export const THRESHOLDS = { eroded: 0.75, dilated: 0.25 };

/** The copies of a robust design. */
export type Variant = keyof typeof THRESHOLDS | 'nominal';

export interface DesignSpace {
  bounds: Bounds;
  /** With their mirror images, and what a mould adds to them. */
  passive: PassiveCells;
  startFrom(start?: Start): Float64Array;
  map(stage: Pick<Stage, 'beta'>, variant: Variant): Operation;
  /** A sensitivity filter acts here, on the gradient's way back. */
  smoothGradient: GradientSmoother;
  /** What the map cannot ensure by itself, with its gradient by the variables. */
  constraint?(stage: Pick<Stage, 'beta'>): (x: Float64Array) => Constraint;
  /** The frame's field `design`, which `startFrom` reads. */
  toField(x: Float64Array, density: Float64Array): Field;
  warnings: string[];
}

export interface SpaceOptions {
  cells: Cells;
  /** The lower bound of a design variable, unless it is 0. */
  leastDesign?: number;
  /** The first design, if an even one will not do. */
  seed?: Float64Array;
  /** The share by which a warm start fades, unless that goes by its change of volume. */
  fade?: number;
  /** If the design variables are not one for each cell: where they lie, and the map from there to the cells. */
  variables?: { cells: Cells; toCells: Operation };
  /** Its key `symmetry` is meant for a symmetric problem. Any other gets a warning, and its passive regions are not mirrored. */
  expectsSymmetry?: boolean;
}

const unsmoothed: GradientSmoother = (_, gradient) => gradient;

function refuse(key: string, cause: string): never {
  throw new InputError(`${cause} Move one of the kept regions, or drop this option.`, [key]);
}

/** Mirrors, bays and a constant section. */
function tiesFor(
  settings: Settings,
  { cells, expectsSymmetry }: SpaceOptions,
): { tie: Operation; passive: PassiveCells; bound?: PassiveCells; warnings: string[] } {
  const ties = tiedCells(settings, cells.grid ? undefined : cells.centres());
  if (!ties) return { tie: identity, passive: cells.passive, warnings: [] };
  const { bays = 1, along } = settings.repeat;
  const count = cells.grid?.cells[AXES.indexOf(along)] ?? bays;
  const uneven = `${count} cells do not divide into ${bays} bays, so the bays are alike only to within a cell.`;
  const tie = tiedMean(ties);
  const warnings = count % bays === 0 ? [] : [uneven];
  if (expectsSymmetry) {
    // A variable may go wherever one of its images may, so a passive cell does not bind its free image.
    const { value: shared } = tie(Float64Array.from(cells.passive));
    const bound = cells.passive.map((state, e) => (shared[e] === state ? state : FREE));
    return { tie, passive: cells.passive, bound, warnings };
  }
  const passive =
    tiedPassive(ties, cells.passive) ??
    refuse(
      'keep',
      'Kept solid has its image in kept void, so the design cannot be mirrored, repeated or extruded so.',
    );
  return { tie, passive, warnings };
}

function layersOf(grid: Grid, heading: keyof typeof HEADINGS): Layer[] {
  const [[axis, sign], sides] = [HEADINGS[heading], cellSize(grid)];
  if (Math.max(...sides) <= SQUARE_ENOUGH * sides[axis]) return printingOrder(grid, { axis, sign });
  throw new InputError(
    `Cells are ${formatNumber(Math.max(...sides) / sides[axis], 3)} times as wide as a layer is high, so nothing could lean at all. Make them square.`,
    ['domain', 'cells'],
  );
}

export function designSpace(settings: Settings, options: SpaceOptions): DesignSpace {
  const { domain, filter, projection, draw, overhang } = settings;
  const { cells, variables, leastDesign, seed, fade } = options;
  const count = cells.passive.length;
  const { tie, warnings, ...tied } = tiesFor(settings, options);
  const lines = draw === 'none' ? undefined : drawLines(domain, ...axisOf(draw));
  const passive = lines
    ? (drawnPassive(lines, tied.passive) ??
      refuse('draw', 'Kept void lies behind kept solid, so the mould cannot come out.'))
    : tied.passive;
  const layers = overhang === 'none' ? undefined : layersOf(domain, overhang);

  const own = variables?.cells ?? { ...cells, passive };
  const blur = filter.type === 'none' ? identity : own.filter(filter);
  // A filter treats the end bays unlike the others, so cells are tied once more after it.
  const average = variables ? compose(blur, variables.toCells, tie) : compose(tie, blur, tie);
  const cast = lines ? drawFilter(lines, count) : identity;

  function blueprint({ beta }: Pick<Stage, 'beta'>, variant: Variant): Operation {
    if (!filtersDensity(settings))
      return tie === identity ? identity : compose(tie, holdPassive(passive));
    const eta = variant === 'nominal' ? projection.eta : THRESHOLDS[variant];
    const project = beta === undefined ? identity : tanhProjection(count, beta, eta);
    return compose(average, cast, project, holdPassive(passive));
  }

  function printed(stage: Pick<Stage, 'beta'>, variant: Variant, order: Layer[]): Operation {
    const { beta = Infinity } = stage;
    const neutral = beta < projection.beta ? Math.min(0.5, 0.125 * beta) : 0.5;
    return compose(blueprint(stage, variant), overhangFilter(order, neutral));
  }

  function smoother(): GradientSmoother {
    if (filter.type === 'none' || filtersDensity(settings)) return unsmoothed;
    if (filter.type === 'helmholtz-gradient') return (_, gradient) => average(gradient).value;
    return sensitivityFilter(average, count);
  }

  const bounds = designBounds(tied.bound ?? own.passive, leastDesign);
  return {
    bounds,
    passive,
    startFrom: (start) => startingDesign(settings, bounds, start, { cells: own, seed, fade }),
    map: (stage, variant) =>
      layers
        ? compose(printed(stage, variant, layers), holdPassive(passive))
        : blueprint(stage, variant),
    smoothGradient: smoother(),
    constraint:
      layers && passive.includes(1)
        ? (stage) => supportedSolid(printed(stage, 'nominal', layers), passive)
        : undefined,
    toField: own.toField,
    warnings,
  };
}
