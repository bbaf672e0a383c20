import { usualDeflection, usualMass } from '../../density/demands/schema.ts';
import { AXES, type Vector } from '../../mesh/grid.ts';
import { boundsOf, type Region } from '../../mesh/regions.ts';
import { distance } from '../../mesh/vectors.ts';
import type { Problem } from '../../methods/registry.ts';
import { entriesOf, type Entry, type ItemKind } from '../../methods/items.ts';
import { placementOf } from '../../picture/placement.ts';
import { hasDepth, portNear } from './edits.ts';

/** A new entry at a place, about as strong as the last of its kind so that it makes a difference. */
export function newEntry(problem: Problem, kind: ItemKind, at: Region): Entry {
  const last = entriesOf(problem, kind).at(-1);
  const zero = hasDepth(problem) ? [0, 0, 0] : [0, 0];
  // A plate is loaded across its plane.
  const down = zero.length > problem.domain.cells.length ? 2 : 1;
  switch (kind) {
    case 'loads':
      return {
        at,
        force: zero.with(down, -(Math.hypot(...(last?.force ?? [0])) || 1)),
        case: last?.case ?? 1,
      };
    case 'supports':
      return { at, fix: AXES.slice(0, zero.length) };
    case 'springs':
      return { at, stiffness: last?.stiffness ?? zero.with(0, 0.1) };
    case 'masses':
      return { at, mass: last?.mass ?? ('masses' in problem ? usualMass(problem) : 1) };
    case 'gauges':
      return {
        at,
        direction: zero.with(1, -1),
        max: last?.max ?? ('masses' in problem ? usualDeflection(problem) : 1),
      };
    case 'sources':
      return { at, power: last?.power ?? 1 };
    case 'charges':
      return { at, charge: last?.charge ?? 1e-4 };
    case 'pressures':
      return { at, pressure: last?.pressure || 1 };
    case 'inlets':
    case 'outlets': {
      const { domain } = problem;
      const width = last ? distance(...boundsOf(last.at, domain.size)) : Infinity;
      const { centre } = placementOf(at, domain.size);
      return {
        ...last,
        at: portNear(domain, centre, Math.min(width, Math.min(...domain.size) / 3)),
      };
    }
    case 'keep':
      return { at, as: 'void' };
    default:
      return { at };
  }
}

/** The line from a point towards another, level or upright, whichever is nearer. */
export function lineBetween(from: Vector, to: Vector): Region {
  const level = Math.abs(to[0] - from[0]) >= Math.abs(to[1] - from[1]);
  const end: Vector = level ? [to[0], from[1]] : [from[0], to[1]];
  return end[0] === from[0] && end[1] === from[1] ? { point: from } : { box: [from, end] };
}
