import { valueAt } from '../../core/paths.ts';
import type { Vector } from '../../mesh/grid.ts';
import { boundsOf, type Region } from '../../mesh/regions.ts';
import { between, distance } from '../../mesh/vectors.ts';
import { hasDepth } from '../../methods/items.ts';
import type { Problem } from '../../methods/registry.ts';
import type { Entry, ItemKind } from '../../problem/items.ts';
import { openingNear } from './edits.ts';

/** An opening goes to the nearest edge, and is as wide as the last of its kind if there is room. */
export function newEntry(problem: Problem, style: ItemKind, near: Region): Entry {
  const { domain } = problem;
  const last = (valueAt(problem, style.path) as Entry[] | undefined)?.at(-1);
  const width = last ? distance(...boundsOf(last.at, domain.size)) : Infinity;
  const centre = between(...boundsOf(near, domain.size));
  const at =
    style.placement === 'opening'
      ? openingNear(domain, centre, Math.min(width, Math.min(...domain.size) / 3))
      : near;
  const zero = hasDepth(problem) ? [0, 0, 0] : [0, 0];
  return style.create?.({ at, problem, last, zero }) ?? { at };
}

/** The line from a point towards another, level or upright, whichever is nearer. */
export function lineBetween(from: Vector, to: Vector): Region {
  const level = Math.abs(to[0] - from[0]) >= Math.abs(to[1] - from[1]);
  const end: Vector = level ? [to[0], from[1]] : [from[0], to[1]];
  return end[0] === from[0] && end[1] === from[1] ? { point: from } : { box: [from, end] };
}
