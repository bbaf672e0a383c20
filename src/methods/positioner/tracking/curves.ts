import type { Vector } from '../../../mesh/grid.ts';
import { times } from '../../../mesh/vectors.ts';
import { solvePair } from '../kinematics.ts';

/** A closed curve of the output, by the share of a lap. */
export type Curve = (share: number) => Vector;

export const LAP_SECONDS = 0.05;

/** The share of their strokes that a ready curve takes of the inputs. */
const ROOM = 0.85;

/** Lissajous's figure of so many swings in x to each one in y. With one it is a circle, and else as tall and wide as the workspace allows. */
export function lissajous(swings: number, columns: Vector[]): Curve {
  const [width, height] = [0, 1].map((axis) =>
    swings === 1 ? 1 : Math.hypot(columns[0][axis], columns[1][axis]),
  );
  const figure: Curve = (share) => [
    width * Math.sin(2 * Math.PI * swings * share),
    height * Math.cos(2 * Math.PI * share),
  ];
  const inputs = Array.from({ length: 120 }, (_, k) => solvePair(columns, figure(k / 120)));
  const size = ROOM / Math.max(...inputs.flat().map(Math.abs));
  return (share) => times(figure(share), size);
}
