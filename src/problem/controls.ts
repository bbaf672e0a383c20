import { z } from 'zod';
import type { Path } from '../core/errors.ts';
import type { Changes } from '../core/paths.ts';

export interface SliderRange {
  min: number;
  max: number;
  step: number;
}

/** How a value of a schema appears on the page. */
export interface ControlStyle<Problem = unknown> {
  label: string;
  /** One plain sentence. */
  hint: string;
  /** The fold that it lies in. Without one it is always in sight. */
  group?: 'Limits and making' | 'Method' | 'Material and units' | 'Solver';
  /** Gives a number a slider. Typed values may go beyond it. */
  range?(problem: Problem): SliderRange;
  /** The range is then in powers of ten. */
  logarithmic?: boolean;
  /** For a resolution: the fewest and the most cells of its slider, unless they are the usual ones. */
  cellCounts?: [number, number];
  /** The same in 3D. */
  spatialCellCounts?: [number, number];
  /** Names for the options of a choice. */
  options?: Record<string, string>;
  /** The same, if they depend on the problem. An option for a list has commas between its entries. */
  choices?(problem: Problem): Record<string, string>;
  /** For a number that may be left out: it gets a switch, which sets it to this. */
  switchesOn?(problem: Problem): number;
  /** The path that is removed when it is switched off, unless that is its own. */
  switchesOff?: string;
  /** The option that a choice shows while the problem has no value for it. An absent switch is off. */
  absent?: string;
  /** What else is set when it is chosen or switched on. `compliance` is that of the design so far. */
  alongside?(problem: Problem, compliance?: number): Changes;
  /** Its part of the line that stands for the closed fold. */
  summary?(value: string): string | undefined;
  /** It shapes the start, so that a change to it runs afresh. */
  restarts?: boolean;
  /** Whether it does anything in this problem. */
  applies?(problem: Problem): boolean;
}

export interface Control extends ControlStyle {
  path: Path;
  kind: 'number' | 'choice' | 'switch' | 'resolution' | 'width';
  /** Its value is a list. */
  listed: boolean;
}

const styles = new WeakMap<z.core.$ZodType, ControlStyle>();

/** Marks a value of a schema as a control. */
export function control<Schema extends z.ZodType, Problem>(
  schema: Schema,
  style: ControlStyle<Problem>,
): Schema {
  const described = schema.describe(style.hint);
  styles.set(described, style);
  return described;
}

/** The same value, and the same control, with another default. */
export function redefault<Value extends z.ZodType>(
  schema: z.ZodDefault<Value> | z.ZodOptional<Value>,
  value: z.core.util.NoUndefined<z.output<Value>>,
): z.ZodDefault<Value> {
  const changed = schema.unwrap().default(value);
  const style = styles.get(schema);
  return style ? control(changed, style) : changed;
}

type Group<Shape extends z.ZodRawShape> = z.ZodPrefault<z.ZodObject<Shape, z.core.$strict>>;

/** A group of keys, with more of them or others in their place. */
export function extended<Shape extends z.ZodRawShape, More extends z.ZodRawShape>(
  group: Group<Shape>,
  more: More,
): Group<z.core.util.Extend<Shape, More>> {
  const keys: z.ZodObject = group.unwrap().extend(more);
  return keys.prefault({}) as Group<z.core.util.Extend<Shape, More>>;
}

/** The same group, with other defaults for some of its keys. */
export function withDefaults<Keys extends z.ZodPrefault<z.ZodObject>>(
  group: Keys,
  defaults: Partial<z.output<Keys>>,
): Keys {
  const keys = group.unwrap();
  const own = Object.entries(defaults).map(([key, value]) => [
    key,
    redefault(keys.shape[key] as z.ZodDefault<z.ZodType>, value),
  ]);
  return keys.extend(Object.fromEntries(own)).prefault({}) as Keys;
}

/** The same value and control, with its default left to be filled in later. */
export function undefaulted<Value extends z.ZodType>(
  schema: z.ZodDefault<Value>,
): z.ZodOptional<Value> {
  const optional = schema.unwrap().optional();
  const style = styles.get(schema);
  return style ? control(optional, style) : optional;
}

/** The same value without its default, for a method in which only some problems have it. */
export function controlWhere<Value extends z.ZodType, Problem>(
  schema: z.ZodDefault<Value>,
  has: (problem: Problem) => boolean,
): z.ZodOptional<Value> {
  const optional = schema.unwrap().optional();
  const style = styles.get(schema);
  if (!style) return optional;
  const applies = (problem: Problem): boolean => has(problem) && style.applies?.(problem) !== false;
  // A closed fold sums up all its controls, also those that are hidden.
  return control(optional, { ...style, applies, summary: undefined });
}

/** What a default, an option or a transform is wrapped around. */
export function unwrapOnce(schema: z.core.$ZodType): z.core.$ZodType | undefined {
  if (schema instanceof z.ZodPipe) return schema.in;
  const wraps =
    schema instanceof z.ZodDefault ||
    schema instanceof z.ZodPrefault ||
    schema instanceof z.ZodOptional;
  return wraps ? schema.unwrap() : undefined;
}

function unwrap(schema: z.core.$ZodType): z.core.$ZodType {
  const inner = unwrapOnce(schema);
  return inner ? unwrap(inner) : schema;
}

function kindOf(schema: z.core.$ZodType, path: Path): Control['kind'] {
  if (schema instanceof z.ZodEnum) return 'choice';
  if (schema instanceof z.ZodBoolean) return 'switch';
  if (!(schema instanceof z.ZodArray)) return 'number';
  return path.at(-1) === 'size' ? 'width' : 'resolution';
}

/** The controls of a schema, in the order of its keys. Of a list, they act on the first entry. */
export function controlsOf(schema: z.core.$ZodType, path: Path = []): Control[] {
  const style = styles.get(schema);
  const inner = unwrap(schema);
  if (style) {
    const kind = style.choices ? 'choice' : kindOf(inner, path);
    return [{ ...style, path, kind, listed: inner instanceof z.ZodArray }];
  }
  if (inner instanceof z.ZodArray) return controlsOf(inner.element, [...path, 0]);
  if (!(inner instanceof z.ZodObject)) return [];
  return Object.entries<z.core.$ZodType>(inner.shape).flatMap(([key, child]) =>
    controlsOf(child, [...path, key]),
  );
}

/** The keys that a problem of the schema may have, at its top or at a path. */
export function keysOf(schema: z.core.$ZodType, path: Path = []): string[] {
  const inner = unwrap(schema);
  const [key, ...rest] = path;
  if (inner instanceof z.ZodUnion) return inner.options.flatMap((option) => keysOf(option, path));
  if (inner instanceof z.ZodArray) return path.length > 0 ? keysOf(inner.element, rest) : [];
  if (!(inner instanceof z.ZodObject)) return [];
  const shape: Record<string, z.core.$ZodType> = inner.shape;
  if (path.length === 0) return Object.keys(shape);
  return Object.hasOwn(shape, key) ? keysOf(shape[key], rest) : [];
}
