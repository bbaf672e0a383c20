// Inlets and outlets: pieces of the domain's edge through which a fluid passes.
import { z } from 'zod';
import { clamp } from '../../core/numbers.ts';
import type { Vector } from '../../mesh/grid.ts';
import { boundsOf, type Region } from '../../mesh/regions.ts';
import { item, type ItemStyle } from '../../problem/items.ts';
import { positiveQuantity, quantity, region } from '../../problem/values.ts';

const port = z
  .strictObject({
    at: region,
    speed: positiveQuantity.optional().describe('The peak of a parabolic profile.'),
    pressure: quantity.optional(),
    lead: quantity.min(0).default(0).describe('The length of a channel outside the domain.'),
  })
  .refine(({ speed, pressure }) => speed === undefined || pressure === undefined, {
    error: 'has both a speed and a pressure. Give it one of them.',
  });

export type Port = z.output<typeof port>;

/** A list of ports. One that names neither a speed nor a pressure takes the usual value. */
function ports(
  usual: Pick<Port, 'speed' | 'pressure'>,
): z.ZodType<Port[], z.input<typeof port>[] | undefined> {
  const filled = (each: Port): Port =>
    each.speed === undefined && each.pressure === undefined ? { ...each, ...usual } : each;
  return z.array(port.transform(filled)).default(() => []);
}

const STYLE = {
  placement: 'opening',
  create: ({ at, last }) => ({ ...last, at }),
  fields: { speed: 'Peak speed', pressure: 'Pressure', lead: 'Lead' },
  variant: {
    label: 'drive',
    options: { speed: 'Given speed', pressure: 'Given pressure' },
    of: ({ speed }) => (speed ? 'speed' : 'pressure'),
    choose: ({ at, lead }, given) => ({ at, lead, [given]: Number(given === 'speed') }),
  },
  reach({ at, lead }, size) {
    const opening = openingOf(at, size);
    return opening && beyond(opening, size, lead, 0);
  },
} satisfies Partial<ItemStyle<unknown, Port>>;

const tip = 'Click near an edge.';

export const inlets = item(ports({ speed: 1 }), {
  ...STYLE,
  noun: 'inlet',
  glyph: 'inflow',
  order: 35,
  tool: { label: 'Inlet', tip, rank: 1, first: true },
  title: 'Inlets and outlets',
});

export const outlets = item(ports({ pressure: 0 }), {
  ...STYLE,
  noun: 'outlet',
  glyph: 'outflow',
  order: 30,
  tool: { label: 'Outlet', tip, rank: 2 },
});

/** A piece of one of the domain's four edges. */
export interface Opening {
  /** The axis across the edge, and the sign of the way out along it. */
  axis: number;
  outwards: number;
  /** Its ends along the other axis, ascending. */
  span: Vector;
}

/** Nothing, unless the region is a flat box of some length on an edge. */
export function openingOf(at: Region, size: Vector): Opening | undefined {
  const [lower, upper] = boundsOf(at, size);
  for (const axis of at.box ? [0, 1] : []) {
    const span = [lower, upper].map((corner) => clamp(corner[1 - axis], 0, size[1 - axis]));
    const isAt = (edge: number): boolean =>
      [lower, upper].every((corner) => Math.abs(corner[axis] - edge) <= 1e-6 * size[axis]);
    if (span[1] > span[0] && (isAt(0) || isAt(size[axis])))
      return { axis, outwards: isAt(0) ? -1 : 1, span };
  }
  return undefined;
}

/** The point that lies so far out from an opening's edge, at a place along it. */
export function beyond(
  { axis, outwards }: Opening,
  size: Vector,
  out: number,
  along: number,
): Vector {
  return [along, along].with(axis, outwards < 0 ? 0 - out : size[axis] + out);
}
