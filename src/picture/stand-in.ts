import { nodePosition, type Grid, type Vector } from '../mesh/grid.ts';
import { boundsOf, selectNodes, type Region } from '../mesh/regions.ts';
import { between, distance } from '../mesh/vectors.ts';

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
  const standIn = found.get(region) ?? find(domain, region);
  found.set(region, standIn);
  return standIn;
}
