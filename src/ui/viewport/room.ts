// How the viewport's area is shared among the toolbars, the designs and their symbols, in pixels.
import { clamp } from '../../core/numbers.ts';
import { isSpatial, type Vector } from '../../mesh/grid.ts';
import { times } from '../../mesh/vectors.ts';
import type { Problem } from '../../methods/registry.ts';
import type { Rectangle } from '../../picture/camera.ts';
import { itemsOf } from '../../methods/items.ts';
import { placingTools } from '../state/toolbox.ts';
import type { Pane } from './panes.ts';

/** The toolbars' style sheet changes at the same width. */
const isNarrow = ([width]: Vector): boolean => width < 700;

/** Designs that share a phone's viewport get smaller symbols and margins, to be seen at all. */
const isCrowded = ([width]: Vector, paneCount: number): boolean => width < 620 && paneCount > 1;

const hasArrowAlong = (problem: Problem, axis: number): boolean =>
  itemsOf(problem).some(({ force, direction }) => (force ?? direction ?? [0, 0])[axis] !== 0);

/** The size of symbols: 1 on a desktop screen. */
export function zoomOf(size: Vector, paneCount: number): number {
  if (isCrowded(size, paneCount)) return 0.4;
  return size[0] < 620 ? 0.6 : clamp(size[1] / 520, 0.6, 1);
}

/** How far down the page's tools and their options reach. */
export const toolsEnd = (size: Vector): number => (isNarrow(size) ? 80 : 94);

/** The room for the domains: clear of the toolbars, with a margin for the symbols. */
export function roomIn(size: Vector, zoom: number, panes: Pane[], embedded: boolean): Rectangle {
  const [width, height] = size;
  const { problem, view } = panes[0].look;
  const side = isNarrow(size) && !hasArrowAlong(problem, 0) ? Math.min(28, 47 * zoom) : 88 * zoom;
  const bars = isNarrow(size)
    ? [44, isSpatial(problem.domain) ? 122 : 78]
    : [56, width < 1080 && placingTools(problem).length > 2 ? 68 : 34];
  const [top, bottom] = embedded ? [8, view.id === 'outline' ? 0 : 20] : bars;
  const marginUpTo = (share: number): number =>
    Math.min((isSpatial(problem.domain) ? 52 : 80) * zoom, share * (height - top - bottom));
  const margin = marginUpTo(0.2);
  // An embed is short, and spares the room above unless an arrow may need it. On a short page,
  // an arrow's grip must stay clear of the tools.
  const upright = hasArrowAlong(problem, 1);
  const above = embedded ? margin / (upright ? 1 : 3) : marginUpTo(upright ? 0.26 : 0.2);
  const below = isCrowded(size, panes.length)
    ? Math.max(margin, captionHeight(panes, zoom))
    : margin;
  return [
    [side, top + above],
    [width - side, height - bottom - below],
  ];
}

/** With room for the arrows that hang from the lower edge, which a caption goes below. */
function captionHeight(panes: Pane[], zoom: number): number {
  const hangs = itemsOf(panes[0].look.problem).some(
    ({ at, force }) => force && force[1] < 0 && (at.point ?? at.box?.[1])?.[1] === 0,
  );
  const lines = Math.max(...panes.map(({ caption }) => caption.split('\n').length));
  return 8 + 16 * lines + (hangs ? 68 * zoom : 0);
}

/** Between designs side by side, and between one design and the next below it. */
export function gapIn(size: Vector, zoom: number, panes: Pane[]): Vector {
  if (!isCrowded(size, panes.length)) return times([150, 110], panes.length > 2 ? zoom / 2 : zoom);
  const sideways = hasArrowAlong(panes[0].look.problem, 0);
  return [sideways ? 150 * zoom : 22, captionHeight(panes, zoom) + 50 * zoom];
}
