import type { Vector } from '../mesh/grid.ts';
import type { Region } from '../mesh/regions.ts';
import { inputSymbol, targetMarks } from '../methods/positioner/page/painters.ts';
import { chargeMarks, groundMarks } from '../methods/piezo/page/painters.ts';
import { isPort, type Item } from '../methods/items.ts';
import {
  arrowSymbol,
  crossingMarks,
  gaugeMarks,
  massMarks,
  sourceMarks,
  springMarks,
} from './load-symbols.ts';
import { disc } from './marks.ts';
import type { Mark } from './picture.ts';
import { placementOf, type Easel } from './placement.ts';
import { portMarks } from '../methods/flow/page/painters.ts';
import { pressureMarks, ventMarks } from './pressure-symbols.ts';
import { standInFor } from './stand-in.ts';
import { sinkMarks, supportMarks } from './support-symbols.ts';

/** An item as it appears in a picture. */
export interface ItemSymbol {
  item: Item;
  marks: Mark[];
  /** Its place. */
  anchor: Vector;
  /** An arrow's free end, and whether the arrow points towards it. */
  grip?: Vector;
  pulls?: boolean;
}

function shapeSymbol(easel: Easel, item: Item, at: Region): ItemSymbol {
  const { kind, force, direction, stiffness, fix = [] } = item;
  const anchor = easel.place(placementOf(at, easel.domain.size).centre);
  if (force?.[2]) return { item, anchor, marks: crossingMarks(easel, anchor, force[2]) };
  const vector = (force ?? direction)?.slice(0, 2);
  if (kind === 'inputs' && direction) return { item, ...inputSymbol(easel, at, direction) };
  if (kind === 'gauges' && vector)
    return { item, anchor, marks: gaugeMarks(easel, anchor, [vector[0], -vector[1]]) };
  if (kind === 'masses') return { item, anchor, marks: massMarks(easel, anchor) };
  if (vector)
    return {
      item,
      ...arrowSymbol(
        easel,
        at,
        vector,
        kind === 'output' ? easel.palette.output : easel.palette.load,
      ),
    };

  if (isPort(kind))
    return { item, anchor, marks: portMarks(easel, at, item.lead ?? 0, kind === 'inlets') };
  if (kind === 'output') return { item, anchor, marks: targetMarks(easel, anchor) };
  if (stiffness) return { item, anchor, marks: springMarks(easel, at, stiffness) };
  if (kind === 'supports') return { item, anchor, marks: supportMarks(easel, at, fix) };
  if (kind === 'pressures') return { item, anchor, marks: pressureMarks(easel, at) };
  if (kind === 'vents') return { item, anchor, marks: ventMarks(easel, at) };
  if (kind === 'charges') return { item, anchor, marks: chargeMarks(easel, at, item.charge ?? 0) };
  if (kind === 'grounds') return { item, anchor, marks: groundMarks(easel, at) };
  if (kind === 'sources') return { item, anchor, marks: sourceMarks(easel, at) };
  // Passive regions show in the design itself.
  return { item, anchor, marks: kind === 'sinks' ? sinkMarks(easel, at) : [] };
}

export function symbolOf(easel: Easel, item: Item): ItemSymbol {
  const { kind, at } = item;
  if (kind === 'keep' || !(at.formula ?? at.mask)) return shapeSymbol(easel, item, at);
  const { region, dots } = standInFor(easel.domain, at);
  const symbol = shapeSymbol(easel, item, region);
  const colour = symbol.marks.at(0)?.colour ?? easel.palette.muted;
  const marks = dots.map((dot) => disc(easel.place(dot), 1.6 * easel.zoom, colour));
  return { ...symbol, marks: [...marks, ...symbol.marks] };
}
