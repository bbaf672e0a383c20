// The symbols of items in the plane, by the names that schemas give them.
import type { Vector } from '../mesh/grid.ts';
import type { Item } from '../methods/items.ts';
import {
  arrowSymbol,
  crossingMarks,
  massMarks,
  sourceMarks,
  springMarks,
  stopMarks,
} from './load-symbols.ts';
import type { Glyph, ItemSymbol } from './look.ts';
import { disc } from './marks.ts';
import { anchorOf, type Easel } from './placement.ts';
import { pressureMarks, ventMarks } from './pressure-symbols.ts';
import { standInFor } from './stand-in.ts';
import { sinkMarks, supportMarks } from './support-symbols.ts';

const inPlane = ({ force, direction = [0, 0] }: Item): Vector => (force ?? direction).slice(0, 2);

export const GLYPHS: Record<string, Glyph> = {
  arrow: (easel, item) =>
    item.force?.[2]
      ? crossingMarks(easel, anchorOf(easel, item.at), item.force[2])
      : arrowSymbol(easel, item.at, inPlane(item), easel.palette.load),
  probe: (easel, item) => arrowSymbol(easel, item.at, inPlane(item), easel.palette.output),
  stop: (easel, item) => stopMarks(easel, anchorOf(easel, item.at), easel.seen(inPlane(item))),
  mass: (easel, { at }) => massMarks(easel, anchorOf(easel, at)),
  spring: (easel, { at, stiffness = [] }) => springMarks(easel, at, stiffness),
  support: (easel, { at, fix = [] }) => supportMarks(easel, at, fix),
  water: (easel, { at }) => pressureMarks(easel, at),
  dashes: (easel, { at }) => ventMarks(easel, at),
  sun: (easel, { at }) => sourceMarks(easel, at),
  bar: (easel, { at }) => sinkMarks(easel, at),
  // Passive regions show in the design itself.
  region: () => [],
};

export function symbolOf(easel: Easel, item: Item, glyph: Glyph): ItemSymbol {
  const shapeless = item.style.placement !== 'region' && (item.at.formula ?? item.at.mask);
  const { region: at, dots } = shapeless
    ? standInFor(easel.domain, item.at)
    : { region: item.at, dots: [] };
  const drawn = glyph(easel, { ...item, at });
  const symbol = Array.isArray(drawn) ? { anchor: anchorOf(easel, at), marks: drawn } : drawn;
  const colour = symbol.marks.at(0)?.colour ?? easel.palette.muted;
  const specks = dots.map((dot) => disc(easel.place(dot), 1.6 * easel.zoom, colour));
  return { ...symbol, item, marks: [...specks, ...symbol.marks] };
}
