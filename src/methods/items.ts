import type { Path } from '../core/errors.ts';
import { valueAt } from '../core/paths.ts';
import type { Vector } from '../mesh/grid.ts';
import type { Region } from '../mesh/regions.ts';
import type { Problem } from './registry.ts';

/** The keys of a problem whose entries have a place, in the order in which they are drawn. */
export const ITEM_KINDS = [
  'keep',
  'sources',
  'sinks',
  'vents',
  'pressures',
  'outlets',
  'inlets',
  'springs',
  'masses',
  'gauges',
  'grounds',
  'supports',
  'charges',
  'output',
  'inputs',
  'loads',
  'pusher',
] as const;

export type ItemKind = (typeof ITEM_KINDS)[number];

/** An entry of one of those keys. Every method uses these names for these things. */
export interface Entry {
  at: Region;
  force?: Vector;
  direction?: Vector;
  travel?: number;
  stiffness?: Vector;
  power?: number;
  charge?: number;
  mass?: number;
  max?: number;
  speed?: number;
  pressure?: number;
  inflow?: number;
  lead?: number;
  case?: number;
  fix?: string[];
  as?: string;
}

export interface Item extends Entry {
  kind: ItemKind;
  path: Path;
}

/** Gauges are the limits on deflection. */
export function pathOfKind(kind: ItemKind): Path {
  return kind === 'gauges' ? ['limits', 'displacement'] : [kind];
}

export function hasKind(problem: Problem, kind: ItemKind): boolean {
  return valueAt(problem, pathOfKind(kind)) !== undefined;
}

export function entriesOf(problem: Problem, kind: ItemKind): Entry[] {
  return [(valueAt(problem, pathOfKind(kind)) as Entry | Entry[] | undefined) ?? []].flat();
}

export function itemsOf(problem: Problem): Item[] {
  return ITEM_KINDS.flatMap((kind) =>
    entriesOf(problem, kind).map((entry, index) => ({
      ...entry,
      kind,
      path: isSingle(kind) ? [kind] : [...pathOfKind(kind), index],
    })),
  );
}

export function itemAt(problem: Problem, path: Path | undefined): Item | undefined {
  return path && itemsOf(problem).find((item) => item.path.join() === path.join());
}

export function isPort(kind: ItemKind): boolean {
  return kind === 'inlets' || kind === 'outlets';
}

/** A problem that has one of these has just one, and always. */
function isSingle(kind: ItemKind): boolean {
  return kind === 'output' || kind === 'pusher';
}

/** A mechanism always has its ports, and a pushed body its pusher. */
export function isRemovable(kind: ItemKind): boolean {
  return !isSingle(kind) && kind !== 'inputs';
}
