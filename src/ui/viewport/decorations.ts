// What the page draws on top of the design: handles, the brush and the filter's circle.
import type { Vector } from '../../mesh/grid.ts';
import { distance, minus, onCircle, perpendicular, plus, unit } from '../../mesh/vectors.ts';
import { toPicture } from '../../picture/camera.ts';
import type { ItemSymbol } from '../../picture/look.ts';
import {
  dashedCircle,
  dashedLine,
  disc,
  plusSign,
  polyline,
  ring,
  wedge,
} from '../../picture/marks.ts';
import type { Palette } from '../../picture/palette.ts';
import type { Colour, Mark } from '../../picture/picture.ts';
import { placementOf } from '../../picture/placement.ts';
import { isOnMesh } from '../../views/layers.ts';
import { brushRadius } from '../editor/brush.ts';
import type { Handle } from '../editor/handles.ts';
import type { Editable } from '../editor/picking.ts';

/** A ring at the free end of each arrow says that it can be taken. */
export function gripMarks({ symbols, look: { palette, view } }: Editable, zoom: number): Mark[] {
  return symbols.flatMap(({ item, grip, anchor, pulls }) => {
    if (!grip || pulls || isOnMesh(view) || !item.at.point) return [];
    const centre = plus(grip, unit(minus(grip, anchor)), 2 * zoom);
    const colour = item.force ? palette.load : palette.output;
    return ring(centre, 8.5 * zoom, 3 * zoom, colour, palette.paper);
  });
}

function handleMarks({ kind, at }: Handle, palette: Palette, anchor?: Vector): Mark[] {
  if (kind === 'shape') return ring(at, 6, 2, palette.material, palette.paper);
  if (kind === 'resize')
    return polyline([plus(at, [-7, -3]), plus(at, [3, -3]), plus(at, [3, 7])], 2, palette.muted);
  // An arc about the arrow's place, with a head at each end.
  const centre = anchor ?? at;
  const [x, y] = minus(at, centre);
  const radius = distance(at, centre);
  const arc = [-1, -0.5, 0, 0.5, 1].map((share) =>
    onCircle(centre, radius, Math.atan2(y, x) + (13 * share) / radius),
  );
  const along = perpendicular(unit([x, y]));
  return [
    ...polyline(arc, 1.5, palette.material),
    wedge(plus(arc[4], along, 6), [-along[0], -along[1]], 6, 3.5, palette.material),
    wedge(plus(arc[0], along, -6), along, 6, 3.5, palette.material),
    ...ring(at, 6, 2, palette.material, palette.paper),
  ];
}

export function selectionMarks(
  { look, camera, handles }: Editable,
  selected: ItemSymbol | undefined,
): Mark[] {
  const { palette, problem } = look;
  const border =
    selected?.item.kind === 'keep' && !look.body
      ? placementOf(selected.item.at, problem.domain.size).border
      : [];
  const corners = (border ?? []).map((corner) => toPicture(camera, corner));
  return [
    ...corners.flatMap((corner, k) =>
      dashedLine(corner, corners[(k + 1) % corners.length], palette.support),
    ),
    ...(selected && (selected.item.at.point ?? look.body)
      ? [disc(selected.anchor, 5, palette.paper), disc(selected.anchor, 3, palette.material)]
      : []),
    ...handles.flatMap((handle) => handleMarks(handle, palette, selected?.anchor)),
  ];
}

export function brushMarks({ look, camera }: Editable, at: Vector, share: number): Mark[] {
  const radius = camera.scale * brushRadius(look.problem.domain, share);
  return dashedCircle(at, radius, look.palette.support);
}

/** The keyboard's pointer. */
export function crosshairMarks(at: Vector, palette: Palette): Mark[] {
  const cross = (width: number, colour: Colour): Mark[] => plusSign(at, 9, width, colour);
  return [...cross(5, palette.paper), ...cross(2, palette.support)];
}
