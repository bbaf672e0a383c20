// An imported shape's cells follow its true surface only to within a cell. What a user puts on that
// surface must still act on the cells.
import type { Path } from '../core/errors.ts';
import type { PassiveCells } from '../design/passive.ts';
import { cellSize, nodePosition, type Grid } from '../mesh/grid.ts';
import { cellsAround } from '../mesh/pieces.ts';
import { selectNodes, type Region } from '../mesh/regions.ts';
import { distance, plus } from '../mesh/vectors.ts';
import { passiveCells, nodesOf, type Site } from './selection.ts';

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

/** A region's nodes that touch the shape, or else the shape's nodes that are nearest to them. */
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
