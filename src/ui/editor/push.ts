import { clamp } from '../../core/numbers.ts';
import { valueAt, withValue } from '../../core/paths.ts';
import { tidy } from '../../io/resize.ts';
import type { Vector } from '../../mesh/grid.ts';
import { inner, unit } from '../../mesh/vectors.ts';
import { methodNamed, type Problem } from '../../methods/registry.ts';
import type { Item } from '../../methods/items.ts';
import { slidersOf } from '../panel/sliders.ts';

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
  return withValue(
    problem,
    path,
    tidy(clamp(wanted, Math.min(min, length), Math.max(max, length))),
  );
}
