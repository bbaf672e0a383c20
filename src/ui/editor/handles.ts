// What can be grabbed in the viewport, besides the symbols themselves.
import { clamp, roundToDigits } from '../../core/numbers.ts';
import { valueAt, withValue } from '../../core/paths.ts';
import { restated, tidy } from '../../io/resize.ts';
import { cellSize, type Vector } from '../../mesh/grid.ts';
import { distance, inner, minus, plus, unit } from '../../mesh/vectors.ts';
import type { Item } from '../../methods/items.ts';
import { methodNamed, type Problem } from '../../methods/registry.ts';
import { toPicture, type Camera } from '../../picture/camera.ts';
import type { ItemSymbol } from '../../picture/look.ts';
import { placementOf } from '../../picture/placement.ts';
import { slidersOf } from '../panel/sliders.ts';
import { aimItem, placeItem, snap } from './edits.ts';
import { mostCells } from './resize-domain.ts';

export interface Handle {
  kind: 'turn' | 'shape' | 'resize';
  /** In the picture. */
  at: Vector;
  /** The problem once the handle is dragged to a point of the domain, by this shift. */
  drag(point: Vector, shift: Vector): Problem;
}

/** Arrows turn in steps of this, so that level and upright are easy to hit. */
const ANGLE_STEP = Math.PI / 12;

/** Aims an arrow along the line between its place and the pointer. */
export function aimTowards(problem: Problem, item: Item, pointer: Vector, pulls: boolean): Problem {
  const { centre } = placementOf(item.at, problem.domain.size);
  const [x, y] = pulls ? minus(pointer, centre) : minus(centre, pointer);
  return aimItem(problem, item, ANGLE_STEP * Math.round(Math.atan2(y, x) / ANGLE_STEP));
}

export function circleThrough(problem: Problem, center: Vector, rim: Vector): Item['at'] {
  return {
    circle: {
      center,
      radius: roundToDigits(Math.max(distance(center, rim), ...cellSize(problem.domain)), 3),
    },
  };
}

export function itemHandles(
  problem: Problem,
  { item, anchor, grip, pulls = false }: ItemSymbol,
  camera: Camera,
): Handle[] {
  const { box, circle, polygon } = item.at;
  const corners = box ?? polygon ?? [];
  // The end of a line slides along that line.
  const flatAxis = box ? [0, 1].find((axis) => box[0][axis] === box[1][axis]) : undefined;
  const handles = corners.slice(0, 24).map((corner, index): Handle => ({
    kind: 'shape',
    at: toPicture(camera, corner),
    drag(point) {
      const moved = snap(problem.domain, point, 8 / camera.scale);
      if (flatAxis !== undefined) moved[flatAxis] = corner[flatAxis];
      return placeItem(problem, item, { [box ? 'box' : 'polygon']: corners.with(index, moved) });
    },
  }));
  if (circle) {
    const at = toPicture(camera, plus(circle.center, [circle.radius, 0]));
    handles.push({
      kind: 'shape',
      at,
      drag: (point) => placeItem(problem, item, circleThrough(problem, circle.center, point)),
    });
  }
  if (grip) {
    const at = plus(grip, unit(minus(grip, anchor)), 24);
    handles.push({ kind: 'turn', at, drag: (point) => aimTowards(problem, item, point, pulls) });
  }
  return handles;
}

export function resizeHandle(problem: Problem, camera: Camera): Handle {
  const { domain } = problem;
  return {
    kind: 'resize',
    at: plus(toPicture(camera, domain.size), [16, -16]),
    drag(_, shift) {
      const spacing = cellSize(domain);
      const cells = domain.cells.map((count, axis) =>
        Math.max(Math.min(4, count), Math.round(count + shift[axis] / spacing[axis])),
      );
      const excess = Math.max(1, Math.sqrt((cells[0] * cells[1]) / mostCells(problem)));
      const counts = cells.map((count) => Math.max(1, Math.floor(count / excess)));
      const size = counts.map((count, axis) => tidy(count * spacing[axis]));
      return restated(problem, { size, cells: counts });
    },
  };
}

/** The length that a drag sets follows the pointer, along the item's direction and as far as its slider goes. */
export function pushItem(problem: Problem, item: Item, shift: Vector): Problem {
  const { direction = [1, 0], style } = item;
  const path = [...item.path, style.dragSets ?? ''];
  const length = Number(valueAt(problem, path));
  const slider = slidersOf(methodNamed(problem.method), problem).find(
    (each) => each.path.join() === path.join(),
  );
  if (!slider) return problem;
  const { min, max, step } = slider.ends;
  const wanted = (step / 4) * Math.round((length + inner(shift, unit(direction))) / (step / 4));
  const reached = clamp(wanted, Math.min(min, length), Math.max(max, length));
  return withValue(problem, path, tidy(reached));
}
