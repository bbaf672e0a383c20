// From the regions of a problem to nodes and cells, with the user's words for what goes wrong.
import { InputError, type Path } from '../core/errors.ts';
import { formatNumber } from '../core/numbers.ts';
import { FREE, type PassiveCells } from '../design/passive.ts';
import { coveredCells } from '../geometry/coverage.ts';
import { cellSize, nodePosition, cellCount, type Grid } from '../mesh/grid.ts';
import { cellsAround } from '../mesh/pieces.ts';
import { selectNodes, boundsOf, selectCells, type Region } from '../mesh/regions.ts';
import { distance, plus } from '../mesh/vectors.ts';
import type { DesignScene } from './scene.ts';

/** Any other key is its noun, or for a list that noun's plural. */
const NOUNS: Partial<Record<string, string>> = {
  masses: 'mass',
  displacement: 'deflection limit',
  keep: 'kept region',
  output: 'output port',
};

/** "Load 2" for `['loads', 1]`. */
export function nameOf(path: Path): string {
  const [key, index] = path[0] === 'limits' ? path.slice(1) : path;
  const noun = NOUNS[key] ?? String(key).replace(/s$/, '');
  if (index === undefined) return `The ${noun}`;
  return `${noun[0].toUpperCase()}${noun.slice(1)} ${Number(index) + 1}`;
}

function requireSome(selected: number[], { size }: Grid, at: Region, path: Path): number[] {
  if (selected.length > 0) return selected;
  if (at.formula) {
    throw new InputError(
      `${nameOf(path)} selects nothing: its formula holds at no point of the grid. ` +
        'Check it against the domain’s size, or widen it.',
      path,
    );
  }
  const [lower, upper] = boundsOf(at, size);
  const outside = size.some((side, axis) => upper[axis] < 0 || lower[axis] > side);
  const corner = size.map((side) => formatNumber(side)).join(', ');
  throw new InputError(
    outside
      ? `${nameOf(path)} lies outside the domain. Move it to between (${size.map(() => 0).join(', ')}) and (${corner}).`
      : `${nameOf(path)} selects nothing: it falls between the points of the grid. ` +
          'Make it larger or raise the resolution.',
    path,
  );
}

export function nodesOf(grid: Grid, at: Region, path: Path): number[] {
  return requireSome(selectNodes(grid, at), grid, at, path);
}

export type Site = Pick<DesignScene, 'domain'> & Partial<Pick<DesignScene, 'keep'>>;

/**
 * Where regions overlap, the later one holds, but the outside of a shape takes only cells that are
 * still free. Unless `strict`, a region may select nothing.
 */
export function passiveCells({ domain, keep = [] }: Site, strict = true): PassiveCells {
  const passive = new Int8Array(cellCount(domain)).fill(FREE);
  keep.forEach(({ at, as, outside }, index) => {
    const state = { solid: 1, void: 0, free: FREE }[as];
    if (outside && at.mask) {
      coveredCells(at.mask, domain.cells).forEach((covered, cell) => {
        if (covered && passive[cell] === FREE) passive[cell] = state;
      });
      return;
    }
    const cells = selectCells(domain, at);
    if (strict) requireSome(cells, domain, at, ['keep', index]);
    for (const cell of cells) passive[cell] = state;
  });
  return passive;
}

/** In cells: how far a node outside the shape may be moved. A sharp tip loses about this much. */
const REACH = 2;

/** A problem may have thousands of loads. */
const known = new WeakMap<object, { domain: Grid; passive: PassiveCells }>();

function passiveOf({ domain, keep = [] }: Site): PassiveCells {
  const found = known.get(keep);
  const passive = found?.domain === domain ? found.passive : passiveCells({ domain, keep }, false);
  known.set(keep, { domain, passive });
  return passive;
}

/**
 * A region's nodes that touch the shape, or else the shape's nodes that are nearest to them. An imported shape's cells
 * follow its true surface only to within a cell, and what a user puts on that surface must still act on the cells.
 */
export function nodesOnShape(site: Site, at: Region, path: Path): number[] {
  const { domain, keep = [] } = site;
  const nodes = nodesOf(domain, at, path);
  if (!keep.some(({ outside, as }) => outside && as === 'void')) return nodes;
  const passive = passiveOf(site);
  const touches = (node: number): boolean =>
    cellsAround(domain, node).some((cell) => passive[cell] !== 0);
  const touching = nodes.filter(touches);
  if (touching.length > 0) return touching;

  const sides = cellSize(domain);
  const nearest = nodes.flatMap((node) => {
    const place = nodePosition(domain, node);
    const gap = (other: number): number => distance(nodePosition(domain, other), at.point ?? place);
    return selectNodes(domain, { box: [plus(place, sides, -REACH), plus(place, sides, REACH)] })
      .filter(touches)
      .sort((a, b) => gap(a) - gap(b))
      .slice(0, 1);
  });
  return nearest.length > 0 ? [...new Set(nearest)].sort((a, b) => a - b) : nodes;
}
