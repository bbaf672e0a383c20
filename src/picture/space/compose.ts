import { cellSize, type Vector } from '../../mesh/grid.ts';
import { between, inner, plus, times, unit } from '../../mesh/vectors.ts';
import { toPicture } from '../camera.ts';
import type { Drawing, Pose } from '../compose.ts';
import { forceMarks } from '../layers/forces.ts';
import { itemsOf } from '../../methods/items.ts';
import type { Look } from '../look.ts';
import { polyline, stroke } from '../marks.ts';
import type { Mark, Raster, Sheet } from '../picture.ts';
import type { Body } from './body.ts';
import { edgesOf, facesOf, liesOn } from './orbit.ts';
import { spaceSymbol, type SpaceEasel } from './symbols.ts';

/** The letters x, y and z as lines, each as x, y, x, y, … */
const LETTERS = [
  [
    [-1, -1, 1, 1],
    [-1, 1, 1, -1],
  ],
  [
    [-1, -1, 0, 1],
    [1, -1, -0.5, 2],
  ],
  [[-1, -1, 1, -1, -1, 1, 1, 1]],
];

function axisMarks({ seen, zoom, palette }: SpaceEasel, centre: Vector): Mark[] {
  return LETTERS.flatMap((lines, axis) => {
    const direction = seen([0, 0, 0].with(axis, 1));
    const end = plus(centre, direction, 22 * zoom);
    const middle = plus(end, unit(direction, [-0.7, 0.7]), 9);
    const letter = lines.map((line) =>
      line.flatMap((x, k) => (k % 2 ? [] : [plus(middle, [x, line[k + 1]], 3)])),
    );
    return [
      stroke(centre, end, 1.2, palette.muted),
      ...letter.flatMap((points) => polyline(points, 1.1, palette.muted)),
    ];
  });
}

/** A body on its floor, inside its box, with its loads and supports before or behind it. */
export function composeSpace(
  look: Look,
  body: Body,
  { camera, zoom, loadCase, swing, ceiling = 0 }: Pose,
): Drawing {
  const { problem, palette, deformation } = look;
  const { domain } = problem;
  const { size } = domain;
  const [right, up, towards] = camera.basis ?? [];
  const still = (point: Vector): Vector => toPicture(camera, point);
  const easel: SpaceEasel = {
    domain,
    palette,
    zoom,
    place: (point) => still(deformation?.move(point, loadCase, swing) ?? point),
    seen: (direction) => [inner(right, direction), -inner(up, direction)],
  };
  if (look.view.mesh?.surface) {
    const [, [radius]] = look.reach ?? [size, size];
    const corner = plus(camera.origin, [-1, 0.9], radius * camera.scale);
    const solids = [{ ...body, camera, depth: 1.5 * radius }];
    return { sheets: [], behind: axisMarks(easel, corner), solids, marks: [], symbols: [] };
  }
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
        (edge) => hidden !== faces.every((face) => face.visible || !liesOn(between(...edge), face)),
      )
      .map(([from, to]) => stroke(still(from), still(to), hidden ? 1 : 0.6, palette.frame));
  const symbols = itemsOf(problem).map((item) => spaceSymbol(easel, item));
  const marksOf = (hidden: boolean): Mark[] =>
    symbols.flatMap(({ item, centre, marks }) =>
      (item.kind === 'keep' || isHidden(centre)) === hidden ? marks : [],
    );
  // A pressure that seeps acts a little under the skin, where its arrow could not be seen.
  const skin = 1.2 * Math.min(...cellSize(domain));
  const arrows = (look.arrows ?? [])
    .map(({ at, force }) => ({ at: plus(at, unit(force), -skin), force }))
    .filter(({ at, force }) => inner(force, towards) < 0 && body.reveals(at, towards));
  const corners = box.flat().map(still);
  const [left, top] = [0, 1].map(
    (axis) => Math.min(...corners.map((corner) => corner[axis])) + 6 * zoom,
  );
  // What the axes must sink, they also move aside, to stay off the box.
  const sunk = ceiling && Math.max(0, ceiling + 22 * zoom + 16 - top);
  const upperLeft = [left - Math.min(sunk, 30 * zoom), top + sunk];

  return {
    sheets: [onFloor(look.ground), ...(faces[3].visible ? [onFloor(look.material)] : [])],
    behind: [...edges(true), ...marksOf(true), ...axisMarks(easel, upperLeft)],
    solids: [
      {
        ...body,
        points: deformation?.moveAll(body.points, loadCase, swing) ?? body.points,
        camera,
        depth: Math.hypot(...size),
      },
    ],
    marks: [...edges(false), ...marksOf(false), ...forceMarks(easel, arrows, easel.seen)],
    symbols,
  };
}
