import { valueAt } from '../../core/paths.ts';
import type { Problem } from '../../methods/registry.ts';
import { controlsOf, type Control, type SliderRange } from '../../model/controls.ts';
import type { Method } from '../../model/method.ts';
import { cellsFor, resolutionRange } from './resolution.ts';

/** Those in sight before those that are folded, and the design's before the mesh's. */
export function panelControls({ schema }: Method<Problem>): Control[] {
  const rank = ({ group, path }: Control): number => (group ? 2 : 0) + Number(path[0] === 'domain');
  return controlsOf(schema).sort((a, b) => rank(a) - rank(b));
}

/** Undefined for a control that has no slider. */
export function rangeOf(control: Control, problem: Problem): SliderRange | undefined {
  return control.kind === 'resolution'
    ? resolutionRange(problem.domain, problem.filter.radius)
    : control.range?.(problem);
}

/** The problem's value for a position of the control's slider. */
export function valueFor(control: Control, problem: Problem, position: number): unknown {
  return control.kind === 'resolution' ? cellsFor(problem.domain, position) : position;
}

export function positionOf(control: Control, problem: Problem): number {
  return Math.max(...[valueAt(problem, control.path) as number | number[]].flat());
}

/** The sliders that do something in this problem. */
export function slidersOf(
  method: Method<Problem>,
  problem: Problem,
): (Control & { ends: SliderRange })[] {
  return panelControls(method).flatMap((control) => {
    const ends = control.applies?.(problem) !== false && rangeOf(control, problem);
    return ends ? [{ ...control, ends }] : [];
  });
}
