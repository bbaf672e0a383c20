// Whether the supports hold the structure, found from geometry before any solve.
import { InputError } from '../core/errors.ts';
import { formatNumber } from '../core/numbers.ts';
import type { KeptCells } from '../design/kept.ts';
import { nodePosition, type Grid } from '../mesh/grid.ts';
import { cellsAround, labelPieces } from '../mesh/pieces.ts';
import { nameOf } from './selection.ts';
import type { NodalLoad } from './structure.ts';

/** The rigid motion that these held unknowns leave free, in words with its mend, if any. */
function freeMotion(grid: Grid, held: number[], body: string): string | undefined {
  const [inX, inY] = [0, 1].map((axis) =>
    held
      .filter((unknown) => unknown % 2 === axis)
      .map((unknown) => nodePosition(grid, unknown >> 1)),
  );
  if (inX.length === 0) {
    return `Nothing stops ${body} sliding left and right. Add a support that holds x.`;
  }
  if (inY.length === 0) {
    return `Nothing stops ${body} sliding up and down. Add a support that holds y.`;
  }
  // A turn about (a, b) moves no point of the line y = b in x, and none of x = a in y.
  const [a, b] = [inY[0][0], inX[0][1]];
  if (inX.some(([, y]) => y !== b) || inY.some(([x]) => x !== a)) return undefined;
  return (
    `Nothing stops ${body} turning about (${formatNumber(a)}, ${formatNumber(b)}). ` +
    'Add a support away from that point, holding it across the line between the two.'
  );
}

/** Throws unless the whole domain is held, and so is each loaded piece that kept void leaves. */
export function requireHeld(
  grid: Grid,
  fixed: Uint8Array,
  kept: KeptCells,
  loads: NodalLoad[],
): void {
  const held: number[] = [];
  for (let unknown = 0; unknown < fixed.length; unknown++) if (fixed[unknown]) held.push(unknown);
  const motion = freeMotion(grid, held, 'the structure');
  if (motion) throw new InputError(motion, ['supports']);
  if (!kept.includes(0)) return;

  const labels = labelPieces(grid, (cell) => kept[cell] !== 0);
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
        const own = held.filter((unknown) => piecesAt(unknown >> 1).includes(piece));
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
