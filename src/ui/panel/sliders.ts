import { roundToDigits } from '../../core/numbers.ts';
import { valueAt, withValue } from '../../core/paths.ts';
import { restated } from '../../io/resize.ts';
import { cellSize, isSpatial } from '../../mesh/grid.ts';
import type { Problem } from '../../methods/registry.ts';
import { controlsOf, type Control, type SliderRange } from '../../problem/controls.ts';
import type { Method } from '../../methods/contract.ts';
import { cellsFor, resolutionRange } from './resolution.ts';

/** Those in sight before those that are folded, and the design's before the mesh's. */
export function panelControls({ schema }: Method<Problem>): Control[] {
  const rank = ({ group, path }: Control): number => (group ? 2 : 0) + Number(path[0] === 'domain');
  return controlsOf(schema).sort((a, b) => rank(a) - rank(b));
}

/** What a control shows. An absent switch is off. */
export function valueOf({ path, kind, absent }: Control, problem: Problem): unknown {
  return valueAt(problem, path) ?? (kind === 'switch' ? false : absent);
}

/** A number that is absent has nothing to show, unless it can be switched on. */
export function applies(control: Control, problem: Problem): boolean {
  const { kind, path, switchesOn } = control;
  if (kind === 'number' && !switchesOn && valueAt(problem, path) === undefined) return false;
  return control.applies?.(problem) !== false;
}

/** Undefined for a control that has no slider. */
export function rangeOf(control: Control, problem: Problem): SliderRange | undefined {
  return control.kind === 'resolution'
    ? resolutionRange(
        problem.domain,
        'filter' in problem ? problem.filter.radius : Infinity,
        isSpatial(problem.domain) ? control.spatialCellCounts : control.cellCounts,
      )
    : control.range?.(problem);
}

/** The number that a position of the control's slider stands for. */
export function numberAt({ logarithmic }: Control, position: number): number {
  return logarithmic ? roundToDigits(10 ** position, 2) : position;
}

/** A resolution counts the cells along the longest side. */
export function numberOf({ kind, path }: Control, problem: Problem): number {
  if (kind === 'width') return problem.domain.size[0];
  return Math.max(...[valueAt(problem, path) as number | number[]].flat());
}

export function positionOf(control: Control, problem: Problem): number {
  const number = numberOf(control, problem);
  return control.logarithmic ? Math.log10(number) : number;
}

/** At another width the cells stay about square, and everything keeps its relative place. */
export function withNumber({ kind, path }: Control, problem: Problem, number: number): Problem {
  const { domain } = problem;
  if (kind !== 'width')
    return withValue(problem, path, kind === 'resolution' ? cellsFor(domain, number) : number);
  const columns = Math.max(1, Math.round(number / cellSize(domain)[1]));
  return restated(problem, {
    size: domain.size.with(0, number),
    cells: domain.cells.with(0, columns),
  });
}

/** The problem with the control's slider at a position. */
export function slid(control: Control, problem: Problem, position: number): Problem {
  return withNumber(control, problem, numberAt(control, position));
}

/** The sliders that do something in this problem. */
export function slidersOf(
  method: Method<Problem>,
  problem: Problem,
): (Control & { ends: SliderRange })[] {
  return panelControls(method).flatMap((control) => {
    const isOff = valueAt(problem, control.path) === undefined;
    const ends = !isOff && applies(control, problem) && rangeOf(control, problem);
    return ends ? [{ ...control, ends }] : [];
  });
}
