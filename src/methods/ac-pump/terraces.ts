// The mesh over a wall of level stretches. Its cells crowd at every edge, where the field is singular.
import type { Vector } from '../../mesh/grid.ts';
import { joined, quadMesh, spaced } from '../../mesh/quads.ts';
import { BARE, type Electrode, type ElectrodeArray } from './array.ts';

export interface Terrace {
  width: number;
  level?: number;
  /** Without one it insulates. */
  metal?: Electrode;
}

/** The radius of corners that jut into the fluid. Sharp ones would have an infinite slip. */
const RADIUS = 0.02;
const ROUNDING = [0, RADIUS / 2, RADIUS];

/** Above what is shown the field has all but died out, and a few tall rows serve. */
const FAR = { rows: 5, ratio: 25 };

/** The height that is shown over the highest terrace of a pair of electrodes, and of a single one. */
const ROOM = { pair: 6, single: 1.8 };

/** Lines that crowd towards both ends as a cosine does, or towards one. */
export function crowded(from: number, to: number, count: number, end?: 'from' | 'to'): number[] {
  const [first, last] = [end === 'to' ? 0.5 : 0, end === 'from' ? 0.5 : 1];
  const rise = (turn: number): number => Math.cos(Math.PI * first) - Math.cos(Math.PI * turn);
  return spaced(first, last, end ? Math.ceil(count / 2) : count).map(
    (turn) => from + ((to - from) * rise(turn)) / rise(last),
  );
}

/** The same, with lines for the rounding at each crowded end. */
function rounded(from: number, to: number, count: number, end?: 'from' | 'to'): number[] {
  const head = end === 'to' ? [from] : ROUNDING.map((offset) => from + offset);
  const tail = end === 'from' ? [to] : ROUNDING.map((offset) => to - offset).reverse();
  return joined(head, crowded(head[head.length - 1], tail[0], count, end), tail);
}

/** How far along both axes a point of the wall, so far from a corner, sinks to lie on the arc. */
function sinking(distance: number): number {
  if (distance >= RADIUS) return 0;
  return RADIUS - distance / 2 - Math.sqrt(RADIUS ** 2 / 2 - distance ** 2 / 4);
}

/**
 * The parts lie between the halves of a gap. Other sizes stretch the same mesh. A single electrode's
 * neighbours have the opposite voltage.
 */
export function terracedArray(
  gap: Terrace,
  parts: Terrace[],
  [columns, rows]: number[],
  height: number,
): ElectrodeArray {
  const half = { ...gap, width: gap.width / 2 };
  const terraces = [half, ...parts, half];
  const electrodes = [...new Set(terraces.flatMap(({ metal }) => metal ?? []))];
  const alternates = electrodes.length === 1;
  const room = alternates ? ROOM.single : ROOM.pair;
  const levelOf = ({ level = 0 }: Terrace): number => level;
  const levels = [...new Set(terraces.map(levelOf))].sort((a, b) => a - b);
  const flat = levels.length === 1;
  const divide = flat ? crowded : rounded;

  let period = 0;
  const runs = terraces.map(({ width }, k) => {
    const end = k === 0 ? 'to' : k === terraces.length - 1 ? 'from' : undefined;
    return divide(period, (period += width), columns, end);
  });
  const terraceOfColumn = runs.flatMap((run, k) => run.slice(1).map(() => terraces[k]));

  const top = levels[levels.length - 1];
  const shown = height < 1.5 * room ? height : top + room;
  const base = flat ? [top] : ROUNDING.map((offset) => top + offset);
  const foot = base[base.length - 1];
  const storeys = levels.slice(1).map((level, k) => divide(levels[k], level, columns));
  const x = joined(...runs);
  const y = joined(
    ...storeys,
    base,
    spaced(0, 1, rows).map((share) => foot + (shown - foot) * share ** (flat ? 3 : 2.3)),
    shown < height ? spaced(shown, height, FAR.rows, FAR.ratio) : [],
  );
  const floorOf = (terrace: Terrace): number =>
    storeys
      .slice(0, levels.indexOf(levelOf(terrace)))
      .reduce((sum, run) => sum + run.length - 1, 0);

  // Each step has one corner that juts out, with its solid to the right or to the left.
  const corners = terraces.slice(1).flatMap((next, k) => {
    const [before, after] = [levelOf(terraces[k]), levelOf(next)];
    const side = Math.sign(after - before);
    return side ? [{ x: runs[k + 1][0], y: Math.max(before, after), side }] : [];
  });

  function boundary([column, row]: Vector): string {
    if (column === 0) return 'left';
    if (column === x.length - 1) return 'right';
    if (row === y.length - 1) return 'ceiling';
    // A riser belongs to the terrace on top of it.
    const [before, after] = [-0.25, 0.25].map((step) => terraceOfColumn[Math.floor(column + step)]);
    return (levelOf(before) > levelOf(after) ? before : after).metal?.name ?? 'insulator';
  }

  const mesh = quadMesh({
    x: [...x.keys()],
    y: [...y.keys()],
    region: ([column, row]) => (row > floorOf(terraceOfColumn[Math.floor(column)]) ? 0 : undefined),
    boundary,
    map: ([column, row]) =>
      corners.reduce(
        ([across, up], corner) => {
          const depth = sinking(Math.max(Math.abs(across - corner.x), Math.abs(up - corner.y)));
          return [across + corner.side * depth, up - depth];
        },
        [x[column], y[row]],
      ),
  });
  return { mesh, period, height, shown, flat, electrodes, alternates, coating: BARE };
}
