// The items of a problem, as its method's schema declares them.
import type { Path } from '../core/errors.ts';
import { valueAt } from '../core/paths.ts';
import { isSpatial } from '../mesh/grid.ts';
import { itemKindsOf, type Entry, type ItemKind } from '../problem/items.ts';
import { methodNamed, type Problem } from './registry.ts';

export interface Item extends Entry {
  kind: string;
  style: ItemKind;
  path: Path;
}

/** They are asked for at every frame. */
const declared = new Map<string, ItemKind[]>();

/** The kinds that a problem may have, in the order in which they are drawn. */
export function kindsOf(problem: Problem): ItemKind[] {
  const { method } = problem;
  const kinds =
    declared.get(method) ??
    itemKindsOf(methodNamed(method).schema).sort((a, b) => a.order - b.order);
  declared.set(method, kinds);
  return kinds.filter(({ applies }) => applies?.(problem) !== false);
}

export function itemsOf(problem: Problem, kind?: string): Item[] {
  return kindsOf(problem).flatMap((style) => {
    const value = valueAt(problem, style.path) as Entry | Entry[] | undefined;
    if (!value || (kind && kind !== style.kind)) return [];
    const placed = (entry: Entry, path: Path): Item => ({
      ...entry,
      kind: style.kind,
      style,
      path,
    });
    return Array.isArray(value)
      ? value.map((entry, index) => placed(entry, [...style.path, index]))
      : placed(value, style.path);
  });
}

export function itemAt(problem: Problem, path: Path | undefined): Item | undefined {
  return path && itemsOf(problem).find((item) => item.path.join() === path.join());
}

/** Loads and supports may act along z: in 3D, and on a plate. */
export function hasDepth(problem: Problem): boolean {
  return isSpatial(problem.domain) || methodNamed(problem.method).isPlate?.(problem) === true;
}
