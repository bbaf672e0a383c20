// Items are the entries of a problem that have a place. A schema declares how the page draws and edits them.
import { z } from 'zod';
import type { Path } from '../core/errors.ts';
import type { Vector } from '../mesh/grid.ts';
import type { Region } from '../mesh/regions.ts';
import { unwrapOnce } from './controls.ts';

/** What the page understands of any entry. Its other numbers are known by their `fields`. */
export interface Entry {
  at: Region;
  force?: Vector;
  direction?: Vector;
  stiffness?: Vector;
  case?: number;
  fix?: string[];
  as?: string;
}

/** What a new entry is made from. It should be about as strong as the last of its list. */
export interface Seed<Problem, Own> {
  at: Region;
  problem: Problem;
  last?: Own;
  /** With a component for each axis along which a load may act. */
  zero: Vector;
}

export interface ItemStyle<Problem = unknown, Own = Entry> {
  noun: string;
  /** The name of its symbol, in `picture/glyphs.ts` or among the method's own. */
  glyph: string;
  /** Higher ones are drawn on top, and listed first. */
  order: number;
  /**
   * What a drag lays out. A click near an `edge` takes all of it, and an `opening` is a stretch of
   * an edge that never leaves the edges. Unset, it is a point.
   */
  placement?: 'arrow' | 'support' | 'line' | 'area' | 'edge' | 'opening' | 'region';
  /** Without it, entries are neither added nor removed. */
  create?(seed: Seed<Problem, Own>): Entry;
  /** Its button in the viewport, by ascending rank. A blank domain opens with the `first` in hand. */
  tool?: { label: string; tip: string; rank: number; first?: boolean };
  /** The labels of its numbers, by their keys. */
  fields?: Record<string, string>;
  /** A choice in its form, which decides what numbers the entry has. */
  variant?: {
    label: string;
    options: Record<string, string>;
    of(entry: Own): string;
    choose(entry: Own, option: string): Entry;
  };
  /** Of the list of all items, if this is the highest that has one. */
  title?: string;
  /** The kinds whose entries at its place go where it goes. */
  carries?: string[];
  /** A drag leaves it in place, and moves the slider of this key, a length along its direction. */
  dragSets?: string;
  /** A point outside the domain that a picture must hold. */
  reach?(entry: Own, size: Vector): Vector | undefined;
  /** In a design of solid and void it must touch solid, which must join it to these kinds. */
  joinedTo?: string[];
  /** It holds an unknown at a given value. */
  anchors?: boolean;
  /** It must lie wholly on solid that cannot move freely. */
  borne?: boolean;
  /** Whether this problem may have any. */
  applies?(problem: Problem): boolean;
}

/** A tagged list, or a tagged single entry. Its kind is its path with dots. */
export interface ItemKind extends ItemStyle {
  kind: string;
  path: Path;
}

const styles = new WeakMap<z.core.$ZodType, ItemStyle>();

/** Marks an entry of a schema, or a list of them, as an item. The outermost mark holds. */
export function item<Schema extends z.ZodType, Problem, Own = EntryOf<z.output<Schema>>>(
  schema: Schema,
  style: ItemStyle<Problem, NoInfer<Own>>,
): Schema {
  styles.set(schema, style as ItemStyle);
  return schema;
}

type EntryOf<Value> = Value extends (infer Each)[] ? Each : NonNullable<Value>;

/** The same list without its default, for a method in which only some problems have it. */
export function itemsWhere<List extends z.ZodType, Problem>(
  list: z.ZodDefault<List>,
  applies: (problem: Problem) => boolean,
): z.ZodOptional<List> {
  const optional = list.unwrap().optional();
  styles.set(optional, { ...itemKindsOf(list)[0], applies });
  return optional;
}

/** The kinds of item that a schema declares, in the order of its keys. */
export function itemKindsOf(schema: z.core.$ZodType, path: Path = []): ItemKind[] {
  const style = styles.get(schema);
  if (style) return [{ ...style, kind: path.join('.'), path }];
  const inner = schema instanceof z.ZodArray ? schema.element : unwrapOnce(schema);
  if (inner) return itemKindsOf(inner, path);
  if (!(schema instanceof z.ZodObject)) return [];
  return Object.entries<z.core.$ZodType>(schema.shape).flatMap(([key, child]) =>
    itemKindsOf(child, [...path, key]),
  );
}
