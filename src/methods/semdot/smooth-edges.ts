// From filtered cell values to a smooth boundary, and back to each cell's solid share.
import { clamp, mean } from '../../core/numbers.ts';
import { refinedFromNodes, type Field } from '../../mesh/field.ts';
import {
  isSpatial,
  nodeShape,
  cellCount,
  cornerOffsets,
  forEachCell,
  product,
  type Grid,
} from '../../mesh/grid.ts';
import type { Frame } from '../../optimize/frame.ts';
import { cellsToNodes, nodesToPoints, pointsAlong, pointsToCells } from './lattice.ts';

export interface SmoothDesign {
  /** X: the mean of each cell's grid points. */
  shares: Float64Array;
  /** ρ at the grid points, after the step. */
  points: Float64Array;
  /** Ψ. */
  threshold: number;
  /** Eq. 9: Φ = ρ − Ψ at the nodes. The boundary is where it is zero. */
  levelSet: Float64Array;
  /** Eq. 10: ε, the share of the cells that have no solid point and no void one. */
  boundaryError: number;
}

/** Beyond this, tanh rounds to exactly 1. The boundary error relies on that. */
const SATURATION = 19.1;

/**
 * Eq. 8: ρ ← max(ρ_min, (tanh βΨ + tanh β(ρ − Ψ)) / (tanh βΨ + tanh β(1 − Ψ))). It returns the mean. Once β
 * is large, only points near the boundary need a tanh.
 */
function applyStep(
  source: Float64Array,
  target: Float64Array,
  beta: number,
  threshold: number,
  least: number,
): number {
  const below = Math.tanh(beta * threshold);
  const span = below + Math.tanh(beta * (1 - threshold));
  const voidUpTo = threshold + Math.atanh(least * span - below) / beta;
  const solidFrom = Math.min(1, threshold + SATURATION / beta);
  let sum = 0;
  for (let k = 0; k < source.length; k++) {
    const rho = source[k];
    if (rho <= voidUpTo) target[k] = least;
    else if (rho >= solidFrom) target[k] = 1;
    else target[k] = (below + 1 - 2 / (Math.exp(2 * beta * (rho - threshold)) + 1)) / span;
    sum += target[k];
  }
  return sum / source.length;
}

/**
 * Where a falling function is zero between 0 and 1, or the end that is nearest. Secant steps from a
 * good guess need a few calls; one that leaves the bracket gives way to bisection. The last call is
 * at the answer.
 */
function rootOf(excessAt: (place: number) => number, guess: number): number {
  let [lower, upper] = [0, 1];
  let last: { place: number; excess: number } | undefined;
  for (let place = guess, step = 0; ; step++) {
    const excess = excessAt(place);
    if (excess > 0) lower = place;
    else upper = place;
    if (Math.abs(excess) < 1e-7 || upper - lower < 1e-7) return place;
    const next = last
      ? place - (excess * (place - last.place)) / (excess - last.excess)
      : place + 1e-3 * Math.sign(excess);
    last = { place, excess };
    place = next > lower && next < upper && step < 12 ? next : (lower + upper) / 2;
  }
}

/** Cells → nodes → grid points → step → cells. It owns the arrays that it returns. A `shift` of the threshold erodes or dilates. */
export function smoothEdges(
  grid: Grid,
  intervals: number,
  least: number,
  shift = 0,
): (filtered: Float64Array, beta: number) => SmoothDesign {
  const toNodes = cellsToNodes(grid.cells);
  const toPoints = nodesToPoints(grid.cells, intervals);
  const toCells = pointsToCells(grid.cells, intervals);
  const points = new Float64Array(product(pointsAlong(grid.cells, intervals)));
  const corners = cornerOffsets(grid);
  let threshold = 0.5;

  /** A cell's least and greatest points are at its corners, so the nodes tell whether all are grey. */
  function boundaryErrorOf(nodal: Float64Array, beta: number): number {
    const stepped = new Float64Array(nodal.length);
    applyStep(nodal, stepped, beta, threshold, least);
    let grey = 0;
    forEachCell(grid, (_, first) => {
      if (corners.every((corner) => stepped[first + corner] > least && stepped[first + corner] < 1))
        grey++;
    });
    return grey / cellCount(grid);
  }

  return (filtered, beta) => {
    const nodal = toNodes(filtered);
    const smooth = toPoints(nodal);
    const volume = mean(filtered);
    threshold = rootOf(
      (trial) => applyStep(smooth, points, beta, trial, least) - volume,
      threshold,
    );
    if (shift !== 0) applyStep(smooth, points, beta, clamp(threshold + shift, 0.02, 0.98), least);
    return {
      shares: toCells(points).map((share) => clamp(share, least, 1)),
      points,
      threshold,
      levelSet: nodal.map((rho) => rho - threshold),
      boundaryError: boundaryErrorOf(nodal, beta),
    };
  };
}

/** The level set, to draw and to export. In the plane its zero is drawn, as one half of the field `outline`. */
export function boundaryFields(
  domain: Grid,
  shares: Field,
  levelSet: Float64Array,
): Frame['fields'] {
  const shape = nodeShape(domain);
  const outline = (): Field => {
    if (isSpatial(domain)) return shares;
    const data = levelSet.map((height) => clamp(0.5 + 1.5 * height, 0, 1));
    return refinedFromNodes({ shape, data }, data.length > 20_000 ? 2 : 3);
  };
  return { levelSet: () => ({ shape, data: levelSet }), outline };
}
