import type { Vector } from '../../mesh/grid.ts';
import { between, plus, times } from '../../mesh/vectors.ts';
import { itemsOf } from '../../methods/items.ts';
import { boxOf, toPicture } from '../camera.ts';
import { usualLevel } from '../cut-design.ts';
import type { Draw, Given, Look, Painted } from '../look.ts';
import { stroke } from '../marks.ts';
import type { Mark, Raster, Sheet } from '../picture.ts';
import { flatRaster } from '../raster.ts';
import { axisMarks } from '../space/axes.ts';
import { bodyOf, floorShadow } from '../space/body.ts';
import { edgesOf, facesOf, liesOn } from '../space/orbit.ts';
import { spaceSymbol } from '../space/symbols.ts';
import { colouringOf, motionOf } from './design.ts';

/** A body on its floor, inside its box, with its loads and supports before or behind it. */
function paintBody(look: Look, given: Given): Painted {
  const { problem, view, palette, density } = look;
  const { size } = problem.domain;
  const colour = colouringOf(look, given);
  const level = given.cut.level ?? usualLevel(problem, density).level;
  const colouring = colour && { ...colour, outside: view.colour?.ramp === 'water' };
  const cut = { ...given.cut, level };
  const body = bodyOf(density, size, palette, view.grey ?? false, cut, colouring);
  const [ground, shadow] = [flatRaster(palette.paper), floorShadow(density, level, palette)];

  const draw: Draw = (
    below,
    { camera, zoom, loadCase, swing, ceiling = 0, easel },
    { deformation },
  ) => {
    const still = (point: Vector): Vector => toPicture(camera, point);
    const faces = facesOf(camera, size);
    const isHidden = (point: Vector): boolean =>
      faces.some((face) => liesOn(point, face)) &&
      !faces.some((face) => face.visible && liesOn(point, face));

    const floor = [
      [0, 0, 0],
      [size[0], 0, 0],
      [0, 0, size[2]],
      [size[0], 0, size[2]],
    ].map(still);
    const onFloor = (raster: Raster): Sheet => ({
      raster,
      cells: [1, 1],
      points: Float32Array.from(floor.flat()),
      opacity: 1,
      softRim: true,
    });
    const box = edgesOf([times(size, 0), size]);
    const edges = (hidden: boolean): Mark[] =>
      box
        // Only the edges between two visible faces can lie before the body.
        .filter(
          (edge) =>
            hidden !== faces.every((face) => face.visible || !liesOn(between(...edge), face)),
        )
        .map(([from, to]) => stroke(still(from), still(to), hidden ? 1 : 0.6, palette.frame));
    const symbols = itemsOf(problem).map((item) => spaceSymbol(easel, item));
    const marksOf = (hidden: boolean): Mark[] =>
      symbols.flatMap(({ item, centre, marks }) =>
        (item.kind === 'keep' || isHidden(centre)) === hidden ? marks : [],
      );
    const [left, top] = plus(boxOf(box.flat().map(still))[0], [6, 6], zoom);
    // What the axes must sink, they also move aside, to stay off the box.
    const sunk = ceiling && Math.max(0, ceiling + 22 * zoom + 16 - top);
    const upperLeft = [left - Math.min(sunk, 30 * zoom), top + sunk];

    const points = deformation?.moveAll(body.points, loadCase, swing) ?? body.points;
    below.sheets.push(onFloor(ground), ...(faces[3].visible ? [onFloor(shadow)] : []));
    below.solids.push({ ...body, points, camera, depth: Math.hypot(...size) });
    below.behind = [...edges(true), ...marksOf(true), ...axisMarks(easel, upperLeft)];
    below.marks = [...edges(false), ...marksOf(false)];
    below.symbols = symbols;
  };
  return { ...motionOf(look, given), body, colour, draw };
}

export const layers = { body: paintBody };
