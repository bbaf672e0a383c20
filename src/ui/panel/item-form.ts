import { Trash2 } from 'lucide';
import type { Path } from '../../core/errors.ts';
import { formatNumber } from '../../core/numbers.ts';
import { parsePath, valueAt, withValue } from '../../core/paths.ts';
import { fieldsOfItem } from '../../io/control-names.ts';
import { AXES, cellSize, type Grid, type Vector } from '../../mesh/grid.ts';
import type { Region } from '../../mesh/regions.ts';
import { plus } from '../../mesh/vectors.ts';
import { itemAt, type Item } from '../../methods/items.ts';
import { placementOf } from '../../picture/placement.ts';
import { nameOf } from '../../problem/selection.ts';
import { unitLabel } from '../../problem/units.ts';
import { div, element, iconButton, namedGroup } from '../dom.ts';
import { directItem, placeItem, removeItem, snap } from '../editor/edits.ts';
import { holdsOf } from '../editor/options.ts';
import type { App } from '../state/app.ts';
import { createSelect } from '../widgets.ts';
import { faultLine, groupParts, numberRow, textField, type Part } from './fields.ts';

const SHAPES = { point: 'Point', box: 'Line or box', circle: 'Circle', formula: 'Formula' };
const OTHER_SHAPES: Record<string, string> = { polygon: 'Polygon', mask: 'Painted' };

export function shapeOf(at: Region): string {
  return Object.keys(at)[0];
}

/** A region of another shape in about the same place. */
export function reshaped(domain: Grid, at: Region, shape: string): Region {
  const centre = snap(domain, placementOf(at, domain.size).centre);
  const reach = Math.max(Math.min(...domain.size) / 8, ...cellSize(domain));
  const corner = (sign: number): Vector => snap(domain, plus(centre, [reach, reach, reach], sign));
  if (shape === 'formula')
    return {
      formula: `hypot(${centre.map((value, axis) => `${AXES[axis]} - ${value}`).join(', ')}) <= ${formatNumber(reach, 3)}`,
    };
  if (shape === 'box') return { box: [corner(-1), corner(1)] };
  return shape === 'circle' ? { circle: { center: centre, radius: reach } } : { point: centre };
}

/** The label of each row, by the path within the item of its number or pair. */
function labelsOf(item: Item): Record<string, string> {
  const { polygon = [] } = item.at;
  const corners = polygon.length <= 12 ? polygon : [];
  const labels = corners.map((_, k) => [`at.polygon.${k}`, `Corner ${k + 1}`] as const);
  return { ...Object.fromEntries(labels), ...fieldsOfItem(item) };
}

/** The key of the problem's `units` that labels a key of an item. */
const UNITS = { at: 'length', force: 'force', power: 'power' } as const;

/** One load, support or region, in exact numbers. */
export function itemForm({ playground, display }: App, item: Item): Part {
  const { path, style } = item;
  const { variant } = style;
  const name = nameOf(path);
  const fault = faultLine();
  const now = (): Item => itemAt(playground.problem.value, path) ?? item;

  function set(inner: Path, value: unknown): void {
    const problem = playground.problem.value;
    const { at, force = [] } = withValue(now(), inner, value);
    if (inner[0] === 'at') playground.edit(placeItem(problem, now(), at));
    else if (inner[0] === 'force') playground.edit(directItem(problem, now(), force));
    else playground.set([...path, ...inner], value);
  }
  const rows = Object.entries(labelsOf(item)).flatMap(([key, label]): Part[] => {
    const inner = parsePath(key);
    const value = valueAt(item, inner);
    if (value === undefined) return [];
    const entries = Array.isArray(value)
      ? value.map((_, k): [string, Path] => [` ${AXES[k]}`, [...inner, k]])
      : [['', inner] as [string, Path]];
    const unit = unitLabel(playground.problem.value, UNITS[inner[0] as keyof typeof UNITS]);
    const specs = entries.map(([axis, entry]) => ({
      name: `${name} ${label.toLowerCase()}${axis}`,
      path: [...path, ...entry],
      commit: (number: number) => set(entry, number),
    }));
    return [numberRow(label + (unit && `,${unit}`), fault, specs)];
  });

  if (item.at.formula) {
    const { input, show } = textField(`${name} formula`, fault, (text) =>
      set(['at', 'formula'], text),
    );
    input.classList.add('long');
    rows.unshift({ root: input, show: () => show(now().at.formula ?? '') });
  }

  function choice(
    label: string,
    options: Record<string, string>,
    read: (item: Item) => string | undefined,
    choose: (value: string) => void,
  ): Part[] {
    if (read(item) === undefined) return [];
    const select = createSelect(`${name} ${label}`, options, '', choose);
    return [{ root: select, show: () => (select.value = read(now()) ?? '') }];
  }
  const shape = shapeOf(item.at);
  const shapes = { ...SHAPES, ...(shape in OTHER_SHAPES && { [shape]: OTHER_SHAPES[shape] }) };
  const [shapeChoice] = choice(
    'shape',
    shapes,
    ({ at }) => shapeOf(at),
    (value) => set(['at'], reshaped(playground.problem.value.domain, now().at, value)),
  );
  const choices = [
    ...choice(
      'holds',
      holdsOf(playground.problem.value),
      ({ fix }) => fix?.toSorted().join(),
      (value) => set(['fix'], value.split(',')),
    ),
    ...(variant
      ? choice(variant.label, variant.options, variant.of, (option) =>
          playground.set(path, variant.choose(now(), option)),
        )
      : []),
    ...choice(
      'kept as',
      {
        solid: 'Kept solid',
        void: playground.method.channels ? 'Kept fluid' : 'Kept void',
        free: 'Left free',
      },
      ({ as }) => as,
      (value) => set(['as'], value),
    ),
  ];
  const remove = iconButton(`Delete ${name.toLowerCase()}`, Trash2, () => {
    display.selection.set(undefined);
    playground.edit(removeItem(playground.problem.value, item));
  });

  const head = div(
    'row item-head',
    element('strong', {}, name),
    style.placement !== 'opening' && shapeChoice.root,
    style.create && remove,
  );
  const root = namedGroup(
    name,
    'item',
    head,
    ...[...rows, ...choices].map((part) => part.root),
    fault,
  );
  root.addEventListener('focusin', () => display.selection.set(path));
  return groupParts(root, [shapeChoice, ...rows, ...choices]);
}
