import { cached } from '../core/memo.ts';
import { nodePosition, type Grid, type Vector } from '../mesh/grid.ts';
import { boundsOf, selectNodes, type Region } from '../mesh/regions.ts';
import { between, distance } from '../mesh/vectors.ts';
import type { Item } from '../methods/items.ts';
import type { Glyph, ItemSymbol } from './look.ts';
import { disc } from './marks.ts';
import { anchorOf, type Easel } from './placement.ts';

const MOST_DOTS = 400;

interface StandIn {
  region: Region;
  dots: Vector[];
}

/**
 * A formula or a mask has no shape to hang a symbol on. If its nodes fill a box, that box stands
 * in for it. Otherwise its most central node does, with dots on the others.
 */
function find(domain: Grid, region: Region): StandIn {
  const points = selectNodes(domain, region).map((node) => nodePosition(domain, node));
  if (points.length === 0) return { region, dots: [] };
  const box = boundsOf({ polygon: points }, domain.size);
  if (points.length > 1 && selectNodes(domain, { box }).length === points.length)
    return { region: { box }, dots: [] };
  const centre = between(...box);
  const point = points.reduce((best, other) =>
    distance(other, centre) < distance(best, centre) ? other : best,
  );
  const stride = Math.ceil(points.length / MOST_DOTS);
  return { region: { point }, dots: points.filter((_, k) => k % stride === 0) };
}

/** It is asked for at every frame. A region belongs to one problem, and so to one grid. */
const found = new WeakMap<Region, StandIn>();

export function standInFor(domain: Grid, region: Region): StandIn {
  return cached(found, region, () => find(domain, region));
}

/** An item's symbol from what its glyph drew, over the dots of its stand-in. */
export function symbolFrom(
  easel: Easel,
  item: Item,
  { region, dots }: StandIn,
  drawn: ReturnType<Glyph>,
): ItemSymbol {
  const symbol = Array.isArray(drawn) ? { anchor: anchorOf(easel, region), marks: drawn } : drawn;
  const colour = symbol.marks.at(0)?.colour ?? easel.palette.muted;
  const specks = dots.map((dot) => disc(easel.place(dot), 1.6 * easel.zoom, colour));
  return { ...symbol, item, marks: [...specks, ...symbol.marks] };
}
