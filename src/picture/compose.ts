import type { KeptCells } from '../design/kept.ts';
import type { Field } from '../mesh/field.ts';
import type { Vector } from '../mesh/grid.ts';
import { plus } from '../mesh/vectors.ts';
import type { Problem } from '../methods/registry.ts';
import { arrowSymbol } from './load-symbols.ts';
import { outline } from './marks.ts';
import type { Mark, Raster, Sheet } from './picture.ts';
import type { Easel } from './placement.ts';
import { rasterOf } from './raster.ts';
import { supportMarks } from './support-symbols.ts';

export interface Drawing {
  sheets: Sheet[];
  marks: Mark[];
}

/** A design on its paper, inside its frame, with its loads and supports. */
export function composeDesign(
  easel: Easel,
  problem: Problem,
  density: Field<ArrayLike<number>>,
  kept: KeptCells,
  smooth: boolean,
): Drawing {
  const { palette } = easel;
  const [width, height] = problem.domain.size;
  const corners: Vector[] = [
    [0, 0],
    [width, 0],
    [0, height],
    [width, height],
  ];
  const [a, b, c, d] = corners.map(easel.place);
  const sheetOf = (raster: Raster): Sheet => ({
    raster,
    cells: [1, 1],
    points: Float32Array.from([a, b, c, d].flat()),
    opacity: 1,
  });
  const room = { shape: density.shape, data: kept.map((state) => (state === 0 ? 0 : 1)) };
  const ink = (cell: number): typeof palette.material =>
    kept[cell] === 1 ? palette.keptSolid : palette.material;
  const frame = [
    plus(a, [-0.5, 0.5]),
    plus(b, [0.5, 0.5]),
    plus(d, [0.5, -0.5]),
    plus(c, [-0.5, -0.5]),
  ];
  return {
    sheets: [
      sheetOf(rasterOf(room, () => palette.paper, smooth)),
      sheetOf(rasterOf(density, ink, smooth)),
    ],
    marks: [
      ...outline(frame, 1, palette.frame),
      ...problem.supports.flatMap((support) => supportMarks(easel, support)),
      ...problem.loads.flatMap(
        ({ at, force }) => arrowSymbol(easel, at, force, palette.load).marks,
      ),
    ],
  };
}
