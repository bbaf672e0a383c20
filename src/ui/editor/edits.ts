// Each edit is a function from a problem to a changed copy.
import type { Path } from '../../core/errors.ts';
import { clamp, roundToDigits } from '../../core/numbers.ts';
import { valueAt, withValue } from '../../core/paths.ts';
import { mapPoints, tidy } from '../../io/resize.ts';
import { AXES, cellSize, type Grid, type Vector } from '../../mesh/grid.ts';
import { boundsOf, type Region } from '../../mesh/regions.ts';
import { between, distance, onCircle, plus, unit } from '../../mesh/vectors.ts';
import { hasDepth, itemsOf, type Item } from '../../methods/items.ts';
import type { Problem } from '../../methods/registry.ts';
import { nearestEdgeAxis } from '../../picture/placement.ts';
import type { Entry, ItemKind } from '../../problem/items.ts';
import { withErasuresShifted, withoutIdleErasures } from './erasures.ts';

/** The nearest node. Within `magnet` of an edge, one on that edge. */
export function snap(domain: Grid, point: Vector, magnet = 0): Vector {
  const spacing = cellSize(domain);
  return point.map((value, axis) => {
    const side = domain.size[axis];
    const reach = Math.min(magnet, side / 10);
    if (value <= reach) return 0;
    return value >= side - reach
      ? side
      : Math.min(side, tidy(spacing[axis] * Math.round(value / spacing[axis])));
  });
}

export function isSamePlace(a: Entry, b: Entry): boolean {
  return JSON.stringify(a.at) === JSON.stringify(b.at);
}

/** The deflection limits that belong to a load: those at its place and along it. A zero force has no direction to compare. */
function limitsOnLoad(problem: Problem, load: Item): Item[] {
  const { force } = load;
  if (!force) return [];
  return itemsOf(problem, 'limits.displacement').filter(
    (other) =>
      isSamePlace(other, load) &&
      (Math.hypot(...force) === 0 || distance(unit(other.direction ?? force), unit(force)) < 1e-4),
  );
}

/** The items that act where this one does and belong to it, such as a load's spring. */
export function companionsOf(problem: Problem, item: Item): Item[] {
  return itemsOf(problem).filter(
    (other) => item.style.carries?.includes(other.kind) && isSamePlace(other, item),
  );
}

export function placeItem(problem: Problem, item: Item, at: Region): Problem {
  const placed = [item, ...companionsOf(problem, item)].reduce(
    (changed, { path }) => withValue(changed, [...path, 'at'], at),
    problem,
  );
  return item.kind === 'keep' ? withoutIdleErasures(placed, Number(item.path[1]) + 1) : placed;
}

/** Sets a load's force or a port's direction. A load's deflection limits turn with it. */
export function directItem(problem: Problem, item: Item, vector: Vector): Problem {
  const limits = Math.hypot(...vector) > 0 ? limitsOnLoad(problem, item) : [];
  return limits.reduce(
    (changed, { path }) => withValue(changed, [...path, 'direction'], vector),
    withValue(problem, [...item.path, item.force ? 'force' : 'direction'], vector),
  );
}

/** The two corners of the edge that is nearest to a point. */
export function edgeNear(domain: Grid, point: Vector): [Vector, Vector] {
  const axis = nearestEdgeAxis(domain, point);
  const side = point[axis] <= domain.size[axis] / 2 ? 0 : domain.size[axis];
  return [[0, 0].with(axis, side), domain.size.with(axis, side)];
}

/** A stretch of some width on the edge that is nearest to a point. */
function openingNear(domain: Grid, point: Vector, width: number): Region {
  const { size } = domain;
  const other = 1 - nearestEdgeAxis(domain, point);
  const length = Math.min(width, size[other]);
  const wanted = snap(domain, plus(point, [length, length], -0.5))[other];
  const start = Math.min(wanted, size[other] - length);
  const [corner] = edgeNear(domain, point);
  return { box: [corner.with(other, tidy(start)), corner.with(other, tidy(start + length))] };
}

/** By about this much: from node to node, and never further out of the domain. */
export function moveItem(problem: Problem, item: Item, shift: Vector, magnet = 0): Problem {
  const { domain } = problem;
  const { circle } = item.at;
  const bounds = boundsOf(item.at, domain.size);
  if (item.style.placement === 'opening') {
    const width = distance(...bounds) || Math.min(...domain.size) / 5;
    return placeItem(problem, item, openingNear(domain, plus(between(...bounds), shift), width));
  }
  const [lower, upper] = circle ? [circle.center, circle.center] : bounds;
  const [low, high] = [lower, upper].map((corner) => snap(domain, plus(corner, shift), magnet));
  const allowed = lower.map((start, axis) => {
    const room = domain.size[axis] - upper[axis];
    const wanted = high[axis] === domain.size[axis] && low[axis] > 0 ? room : low[axis] - start;
    return clamp(wanted, Math.min(0, -start), Math.max(0, room));
  });
  return placeItem(
    item.kind === 'keep' ? withErasuresShifted(problem, Number(item.path[1]), allowed) : problem,
    item,
    mapPoints(item.at, (point) => plus(point, allowed).map(tidy)),
  );
}

/** Points a load or a port along an angle, at its present size. */
export function aimItem(problem: Problem, item: Item, angle: number): Problem {
  const size = roundToDigits(Math.hypot(...(item.force ?? item.direction ?? [1, 0])), 5) || 1;
  const vector = onCircle([0, 0], size, angle).map((part) =>
    Math.abs(part) < 1e-9 * size ? 0 : roundToDigits(part, 7),
  );
  return directItem(problem, item, vector);
}

/** The next of the six directions along the axes. */
function turnedInSpace(vector: Vector): Vector {
  const axis = vector.map(Math.abs).indexOf(Math.max(...vector.map(Math.abs)));
  const sign = (vector[axis] < 0 ? -1 : 1) * (axis === 2 ? -1 : 1);
  return [0, 0, 0].with((axis + 1) % 3, sign * roundToDigits(Math.hypot(...vector), 7));
}

/** An arrow in the plane turns by an eighth of a circle; a roller goes on to hold the next axis. */
export function turnItem(problem: Problem, item: Item): Problem {
  const { path, force, direction, fix } = item;
  const vector = force ?? direction;
  if (vector && hasDepth(problem)) return directItem(problem, item, turnedInSpace(vector));
  if (vector) return aimItem(problem, item, Math.atan2(vector[1], vector[0]) + Math.PI / 4);
  if (fix?.length !== 1) return problem;
  const next = (AXES.findIndex((axis) => axis === fix[0]) + 1) % (hasDepth(problem) ? 3 : 2);
  return withValue(problem, [...path, 'fix'], [AXES[next]]);
}

/** The path that the next entry of a kind will have. */
export function nextPath(problem: Problem, { kind, path }: ItemKind): Path {
  return [...path, itemsOf(problem, kind).length];
}

export function addItem(problem: Problem, kind: ItemKind, entry: Entry): Problem {
  return withValue(problem, nextPath(problem, kind), entry);
}

/** A load takes its deflection limits with it, unless they also belong to another load. */
export function removeItem(problem: Problem, item: Item): Problem {
  const { kind, path } = item;
  if (!item.style.create) return problem;
  const rest = withValue(problem, path, undefined);
  if (kind === 'keep') return withoutIdleErasures(rest, Number(path[1]));
  const claimed = itemsOf(rest)
    .flatMap((other) => limitsOnLoad(rest, other))
    .map((limit) => limit.path.join());
  return limitsOnLoad(rest, item)
    .filter((limit) => !claimed.includes(limit.path.join()))
    .reduceRight((changed, limit) => withValue(changed, limit.path, undefined), rest);
}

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
