// Whether the supports hold the structure, found from geometry before any solve.
import { InputError } from '../core/errors.ts';
import { formatNumber } from '../core/numbers.ts';
import type { PassiveCells } from '../design/passive.ts';
import { AXES, nodePosition, type Grid, type Vector } from '../mesh/grid.ts';
import { cellsAround, labelPieces } from '../mesh/pieces.ts';
import { cross, inner, minus, plus, times, unit } from '../mesh/vectors.ts';
import { nameOf } from './selection.ts';
import type { NodalLoad } from './structure.ts';

const SLIDES = ['left and right', 'up and down', 'forwards and backwards'];

/**
 * An axis about which the body can turn without moving what is held. With the turn ω about the origin
 * and any shift, the points held along an axis e all move alike only if ω·((p − p₀) × e) = 0.
 */
function freeAxis(held: Vector[][], reach: number): Vector | undefined {
  const basis: Vector[] = [];
  const remainder = (vector: Vector): Vector =>
    basis.reduce((rest, known) => plus(rest, known, -inner(rest, known)), vector);
  const directions = [0, 1, 2].map((axis) => [0, 0, 0].with(axis, 1));
  held.forEach((points, axis) => {
    for (let k = 1; k < points.length && basis.length < 3; k++) {
      const rest = remainder(cross(minus(points[k], points[0]), directions[axis]));
      if (Math.hypot(...rest) > 1e-9 * reach) basis.push(unit(rest));
    }
  });
  return directions.map(remainder).find((rest) => Math.hypot(...rest) > 0.5);
}

/** The rigid motion that these held unknowns leave free, in words with its mend, if any. */
function freeMotion(
  grid: Grid,
  unknowns: number[],
  body: string,
  placeOf = (node: number): Vector => nodePosition(grid, node),
): string | undefined {
  const dimensions = grid.cells.length;
  const held = grid.cells.map((_, axis) =>
    unknowns
      .filter((unknown) => unknown % dimensions === axis)
      .map((unknown) => placeOf(Math.floor(unknown / dimensions))),
  );
  const loose = held.findIndex((points) => points.length === 0);
  if (loose >= 0)
    return `Nothing stops ${body} sliding ${SLIDES[loose]}. Add a support that holds ${AXES[loose]}.`;
  if (dimensions === 3) {
    const axis = freeAxis(held, Math.max(...grid.size));
    const direction = axis && unit(axis).map((part) => formatNumber(Math.round(100 * part) / 100));
    return (
      direction &&
      `Nothing stops ${body} turning about an axis along (${direction.join(', ')}). Add a support away from that axis.`
    );
  }
  // A turn about (a, b) moves no point of the line y = b in x, and none of x = a in y.
  const [inX, inY] = held;
  const [a, b] = [inY[0][0], inX[0][1]];
  const [slackX, slackY] = times(grid.size, 1e-6);
  if (inX.some(([, y]) => Math.abs(y - b) > slackY) || inY.some(([x]) => Math.abs(x - a) > slackX))
    return undefined;
  return (
    `Nothing stops ${body} turning about (${formatNumber(a)}, ${formatNumber(b)}). ` +
    'Add a support away from that point, holding it across the line between the two.'
  );
}

/** Throws unless the whole domain is held, and so is each loaded piece that passive void leaves. */
export function requireHeld(
  grid: Grid,
  fixed: Uint8Array,
  passive: PassiveCells,
  loads: NodalLoad[],
): void {
  const held: number[] = [];
  for (let unknown = 0; unknown < fixed.length; unknown++) if (fixed[unknown]) held.push(unknown);
  const motion = freeMotion(grid, held, 'the structure');
  if (motion) throw new InputError(motion, ['supports']);
  if (!passive.includes(0)) return;

  const labels = labelPieces(grid, (cell) => passive[cell] !== 0);
  const piecesAt = (node: number): number[] =>
    cellsAround(grid, node)
      .map((cell) => labels[cell])
      .filter((piece) => piece >= 0);
  const sound = new Set<number>();

  for (const { path, nodes } of loads) {
    for (const node of nodes) {
      const pieces = piecesAt(node);
      if (pieces.some((piece) => sound.has(piece))) continue;
      if (pieces.length === 0) {
        throw new InputError(
          `${nameOf(path)} acts in kept void, where nothing can carry it. ` +
            'Move it, or erase the void around it.',
          path,
        );
      }
      const faults = pieces.map((piece) => {
        const own = held.filter((unknown) =>
          piecesAt(Math.floor(unknown / grid.cells.length)).includes(piece),
        );
        if (own.length === 0) return 'Open a path through the void, or add supports on its side.';
        return freeMotion(grid, own, 'its part');
      });
      const index = faults.indexOf(undefined);
      if (index < 0) {
        const cause = `Kept void cuts ${nameOf(path).toLowerCase()} off from the supports it needs.`;
        throw new InputError(`${cause} ${faults[0]}`, path);
      }
      sound.add(pieces[index]);
    }
  }
}

/** The same for nodes that lie anywhere in the domain, as one piece. */
export function requireHeldAt(domain: Grid, points: Vector[], fixed: Uint8Array): void {
  const held = [...fixed.keys()].filter((unknown) => fixed[unknown]);
  const motion = freeMotion(domain, held, 'the structure', (node) => points[node]);
  if (motion) throw new InputError(motion, ['supports']);
}
