import type { Vector } from '../mesh/grid.ts';
import type { Item } from './items.ts';
import { arrowSymbol, sourceMarks, springMarks } from './load-symbols.ts';
import type { Mark } from './picture.ts';
import { placementOf, type Easel } from './placement.ts';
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

export function symbolOf(easel: Easel, item: Item): ItemSymbol {
  const { kind, at, force, direction, stiffness, fix = [] } = item;
  const vector = force ?? direction;
  if (vector)
    return {
      item,
      ...arrowSymbol(easel, at, vector, force ? easel.palette.load : easel.palette.output),
    };

  const anchor = easel.place(placementOf(at, easel.domain.size).centre);
  if (stiffness) return { item, anchor, marks: springMarks(easel, at, stiffness) };
  if (kind === 'supports') return { item, anchor, marks: supportMarks(easel, at, fix) };
  if (kind === 'sources') return { item, anchor, marks: sourceMarks(easel, at) };
  // Kept regions show in the design itself.
  return { item, anchor, marks: kind === 'sinks' ? sinkMarks(easel, at) : [] };
}
