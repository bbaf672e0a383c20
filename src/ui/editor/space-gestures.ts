// What a press begins on a 3D problem. The pointer works on the faces of the box, as far as a section leaves it.
import { clamp } from '../../core/numbers.ts';
import type { PassiveCells } from '../../design/passive.ts';
import { tidy } from '../../io/resize.ts';
import { AXES, cellSize, numberOf, type Vector } from '../../mesh/grid.ts';
import { boundsOf, type Region } from '../../mesh/regions.ts';
import { between, distance, minus, plus, times } from '../../mesh/vectors.ts';
import { itemAt, type Item } from '../../methods/items.ts';
import { toPicture } from '../../picture/camera.ts';
import { facesOf, liesOn, pointOnPlane, type Face } from '../../picture/space/orbit.ts';
import type { Entry } from '../../problem/items.ts';
import { passiveCells } from '../../problem/selection.ts';
import { moveItem, newEntry, snap } from './edits.ts';
import { pickSymbol } from './picking.ts';
import type { Gesture, Press } from './press.ts';

/** A face that the item did not start on must bring it this many pixels nearer to the pointer. */
const RELUCTANCE = 2;

/** The size of the box that is shown. A section cuts it between cells. */
function shownSize({ app, problem: { domain } }: Press): Vector {
  const { axis, share } = app.display.cut.value.section ?? { axis: 0, share: 1 };
  const count = domain.cells[axis];
  const shown = clamp(Math.round(share * count), 1, count);
  if (shown === count) return domain.size;
  return domain.size.with(axis, tidy(shown * cellSize(domain)[axis]));
}

/** The visible face under a point of the picture, and the place on it. */
function entryAt(press: Press, at: Vector): { face: Face; point: Vector } | undefined {
  const { editable, magnet } = press;
  const size = shownSize(press);
  for (const face of facesOf(editable.camera, size).filter(({ visible }) => visible)) {
    const point = pointOnPlane(editable.camera, face, at);
    if (point?.every((value, axis) => value >= -magnet && value <= size[axis] + magnet))
      return { face, point };
  }
  return undefined;
}

/** Where the line of sight, from a place on a face, first meets a cell that is not passive void. */
function sink(
  { problem: { domain }, editable }: Press,
  passive: PassiveCells,
  start: Vector,
): Vector | undefined {
  const sides = cellSize(domain);
  const [step, towards = []] = [Math.min(...sides) / 4, editable.camera.basis?.[2]];
  for (let depth = 0; depth < Math.hypot(...domain.size); depth += step) {
    const point = plus(start, towards, -depth);
    const place = plus(point, towards, -step / 100).map((value, axis) =>
      Math.floor(value / sides[axis]),
    );
    const within = place.every((index, axis) => index >= 0 && index < domain.cells[axis]);
    if (within && passive[numberOf(domain.cells, place)] !== 0) return point;
  }
  return undefined;
}

/**
 * It slides over its own faces, and round their edges onto any that can be seen. One inside the box stays inside,
 * and a point keeps to the skin of a shaped domain.
 */
function slide(press: Press, item: Item): Gesture {
  const { problem, editable, pointer } = press;
  const { size } = problem.domain;
  const centreOf = ({ at }: Item): Vector => between(...boundsOf(at, size));
  const [lower, upper] = boundsOf(item.at, size);
  const centre = centreOf(item);
  const shown = shownSize(press);
  const all = facesOf(
    editable.camera,
    upper.every((end, axis) => end <= shown[axis]) ? shown : size,
  );
  const inside = !all.some((face) => liesOn(centre, face));
  const faces = inside
    ? all.map((face) => ({ ...face, value: centre[face.axis] }))
    : all.filter(
        (face) => lower[face.axis] === upper[face.axis] && (face.visible || liesOn(centre, face)),
      );
  const facing = ({ axis }: Face): number => Math.abs(editable.camera.basis?.[2][axis] ?? 0);

  const passive = passiveCells(problem, false);
  const shaped = item.at.point !== undefined && passive.includes(0);

  return press.drag((_point, _shift, at) => {
    const wanted = plus(toPicture(editable.camera, centre), minus(at, pointer.at));
    const entry = shaped ? entryAt(press, wanted) : undefined;
    const skin = entry && sink(press, passive, entry.point);
    if (skin) return moveItem(problem, item, minus(skin, centre));
    const cell = editable.camera.scale * Math.max(...cellSize(problem.domain));
    const trials = faces.flatMap((face) => {
      const point = pointOnPlane(editable.camera, face, wanted);
      if (!point) return [];
      const moved = moveItem(problem, item, minus(point, centre), press.magnet);
      const reached = toPicture(editable.camera, centreOf(itemAt(moved, item.path) ?? item));

      const miss = Math.max(distance(reached, wanted), cell);
      return {
        moved,
        cost:
          miss + (liesOn(centre, face) ? 0 : RELUCTANCE) - Number(face.visible) - facing(face) / 2,
      };
    });
    return trials.sort((a, b) => a.cost - b.cost).at(0)?.moved ?? problem;
  });
}

/** Nothing where the press should turn the box. */
export function spaceGesture(press: Press): Gesture | undefined {
  const { app, editable, pointer, problem } = press;
  const tool = app.toolbox.tool.value;
  if (tool === 'move' || tool === 'erase') {
    const item = itemAt(problem, pickSymbol(editable, pointer)?.item.path);
    if (item && tool === 'erase') return press.erase(item);
    app.display.selection.set(item?.path);
    return item && slide(press, item);
  }

  const start = entryAt(press, pointer.at);
  const style = press.kind;
  if (!start || !style) return undefined;
  const { face } = start;
  const skin = sink(press, passiveCells(problem, false), start.point) ?? start.point;
  const from =
    distance(skin, start.point) > 0
      ? snap(problem.domain, skin)
      : press.snap(skin).with(face.axis, face.value);
  const { size } = problem.domain;
  const corner = (at: Vector): Vector =>
    press
      .snap(pointOnPlane(editable.camera, { ...face, value: from[face.axis] }, at) ?? from)
      .with(face.axis, from[face.axis]);
  const patch = (at: Vector): Region =>
    distance(from, corner(at)) > 0 ? { box: [from, corner(at)] } : { point: from };
  /** The same, through the whole box. */
  const bar = (at: Vector): Region => ({
    box: [from.with(face.axis, 0), corner(at).with(face.axis, size[face.axis])],
  });

  if (tool === 'solid' || tool === 'void')
    return press.add(style, undefined, (_, at) => ({ at: bar(at), as: tool }));
  const { placement } = style;
  const support = placement === 'support' && app.toolbox.supportKind.value;
  const entry = (at: Region): Entry => ({
    ...newEntry(problem, style, at),
    ...(support === 'roller' && { fix: [AXES[face.axis]] }),
  });
  const wholeFace: Region = {
    box: [times(size, 0).with(face.axis, face.value), size.with(face.axis, face.value)],
  };
  const clicked = support === 'clamp' || placement === 'edge' ? wholeFace : { point: from };
  return press.add(style, entry(clicked), (_, at) =>
    entry(placement === 'area' ? bar(at) : patch(at)),
  );
}
