import { InputError, type Path } from './errors.ts';
import { LIMITS } from './limits.ts';

/** `loads.0.force` as a path. */
export function parsePath(text: string): Path {
  const keys = text.split('.', LIMITS.nesting + 1);
  if (keys.length > LIMITS.nesting)
    throw new InputError(
      `A path has over ${LIMITS.nesting} parts. Write one such as filter.radius.`,
    );
  return keys.map((key) => (/^\d+$/.test(key) ? Number(key) : key));
}

export function isRecord(value: unknown): value is Record<string | number, unknown> {
  return typeof value === 'object' && value !== null;
}

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce(
    (value, key) => (isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined),
    root,
  );
}

/** A copy with one value replaced, or removed if it is undefined. A list may grow by one entry. */
export function withValue<Root>(root: Root, path: Path, value: unknown): Root {
  function replace(parent: unknown, depth: number): unknown {
    if (depth === path.length) return value;
    const key = path[depth];
    const child = replace(valueAt(parent, [key]), depth + 1);
    const list: unknown = parent ?? (typeof key === 'number' ? [] : undefined);
    if (!Array.isArray(list)) {
      const entries = Object.entries({ ...(isRecord(parent) ? parent : {}), [key]: child });
      return Object.fromEntries(entries.filter(([, entry]) => entry !== undefined));
    }
    if (typeof key !== 'number' || key > list.length) {
      throw new InputError(
        `There is no ${path.slice(0, depth + 1).join('.')}: ${path.slice(0, depth).join('.')} ` +
          `is a list of ${list.length}. Name an entry by its number, counting from 0.`,
        path,
      );
    }
    return child === undefined ? list.toSpliced(key, 1) : list.toSpliced(key, 1, child);
  }
  return replace(root, 0) as Root;
}

/** Dotted paths with their new values, such as `{ 'filter.radius': 3 }`. */
export type Changes = Record<string, unknown>;

export function withChanges<Root>(root: Root, changes: Changes): Root {
  return Object.entries(changes).reduce(
    (changed, [path, value]) => withValue(changed, parsePath(path), value),
    root,
  );
}
