// Two ways in which the dynamic compliance can be won by a design that is of no use.
import { cellsAround, labelPieces } from '../../mesh/pieces.ts';
import { nodesOf } from '../../problem/selection.ts';
import type { MultiscaleProblem } from './schema.ts';

export const PAST_RESONANCE =
  'The load is quicker than this design can follow, so it moves against the load. The objective rewards that without limit. ' +
  'Lengthen the duration, allow more material, or raise the penalty gradually.';

/** Grey of this density still counts as a tie. */
const TIE = 0.1;

export function tieWarnings(
  { domain, loads, supports }: MultiscaleProblem,
  density: Float64Array,
): string[] {
  const labels = labelPieces(domain, (cell) => density[cell] > TIE);
  const [loaded, held] = [loads, supports].map((items) =>
    items
      .flatMap(({ at }) => nodesOf(domain, at, []))
      .flatMap((node) => cellsAround(domain, node).map((cell) => labels[cell])),
  );
  return loaded.some((piece) => piece >= 0 && held.includes(piece))
    ? []
    : [
        'Nothing ties the load to the supports: for so short a time, mass alone resists it. Lengthen the duration.',
      ];
}
