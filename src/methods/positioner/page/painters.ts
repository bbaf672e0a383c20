import type { Vector } from '../../../mesh/grid.ts';
import type { Region } from '../../../mesh/regions.ts';
import { arrowSymbol, type ArrowSymbol } from '../../../picture/load-symbols.ts';
import { disc } from '../../../picture/marks.ts';
import type { Mark } from '../../../picture/picture.ts';
import { placementOf, type Easel } from '../../../picture/placement.ts';
import { supportMarks } from '../../../picture/support-symbols.ts';

/** An actuator: an arrow along its stroke, and the rollers that guide it. */
export function inputSymbol(easel: Easel, at: Region, direction: Vector): ArrowSymbol {
  const middle = { point: placementOf(at, easel.domain.size).centre };
  const arrow = arrowSymbol(easel, middle, direction, easel.palette.load);
  const across = Math.abs(direction[0]) >= Math.abs(direction[1]) ? 'y' : 'x';
  return { ...arrow, marks: [...supportMarks(easel, middle, [across]), ...arrow.marks] };
}

/** An output that may go any way. */
export function targetMarks({ zoom, palette }: Easel, centre: Vector): Mark[] {
  return [
    disc(centre, 10 * zoom, palette.output),
    disc(centre, 7 * zoom, palette.paper),
    disc(centre, 4 * zoom, palette.output),
  ];
}
