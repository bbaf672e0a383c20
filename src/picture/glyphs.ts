// The symbols of items in the plane, by the names that schemas give them.
import type { Vector } from '../mesh/grid.ts';
import type { Item } from '../methods/items.ts';
import {
  arrowSymbol,
  crossingMarks,
  massMarks,
  pressureMarks,
  sourceMarks,
  springMarks,
  stopMarks,
  ventMarks,
} from './load-symbols.ts';
import type { Glyph, ItemSymbol } from './look.ts';
import { anchorOf, type Easel } from './placement.ts';
import { standInFor, symbolFrom } from './stand-in.ts';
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
  const standIn = shapeless ? standInFor(easel.domain, item.at) : { region: item.at, dots: [] };
  return symbolFrom(easel, item, standIn, glyph(easel, { ...item, at: standIn.region }));
}
