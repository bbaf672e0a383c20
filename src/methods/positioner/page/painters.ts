import { arrowSymbol, type ArrowSymbol } from '../../../picture/load-symbols.ts';
import { disc } from '../../../picture/marks.ts';
import type { Mark } from '../../../picture/picture.ts';
import { anchorOf, placementOf, type Easel } from '../../../picture/placement.ts';
import { supportMarks } from '../../../picture/support-symbols.ts';
import type { Entry } from '../../../problem/items.ts';

/** An actuator: an arrow along its stroke, and the rollers that guide it. */
function inputSymbol(easel: Easel, { at, direction = [1, 0] }: Entry): ArrowSymbol {
  const middle = { point: placementOf(at, easel.domain.size).centre };
  const arrow = arrowSymbol(easel, middle, direction, easel.palette.load);
  const across = Math.abs(direction[0]) >= Math.abs(direction[1]) ? 'y' : 'x';
  return { ...arrow, marks: [...supportMarks(easel, middle, [across]), ...arrow.marks] };
}

/** An output that may go any way. */
function targetMarks(easel: Easel, { at }: Entry): Mark[] {
  const { zoom, palette } = easel;
  const centre = anchorOf(easel, at);
  return [
    disc(centre, 10 * zoom, palette.output),
    disc(centre, 7 * zoom, palette.paper),
    disc(centre, 4 * zoom, palette.output),
  ];
}

export const glyphs = { actuator: inputSymbol, target: targetMarks };
