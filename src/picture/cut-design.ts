// The design that is cut into solid and void, for the viewport and for files.
import { mean } from '../core/numbers.ts';
import { FREE } from '../design/passive.ts';
import { centresOf } from '../geometry/chart.ts';
import type { Field } from '../mesh/field.ts';
import { cellShape } from '../mesh/grid.ts';
import { levelOf, type Design, type Level } from '../geometry/level.ts';
import { chartOf, isDesign, methodNamed, type Problem } from '../methods/registry.ts';
import { passiveAt } from '../problem/point-selection.ts';
import { passiveCells } from '../problem/selection.ts';

/** The density that is shown until the first frame comes. */
function openingDensity(problem: Problem): number {
  const { channels } = methodNamed(problem.method);
  if (channels) return channels.startingDensity(problem);
  return 'volumeFraction' in problem ? problem.volumeFraction : 0;
}

/** The problem may be newer than the fields. What it keeps shows at once. */
export function designOf(problem: Problem, given?: Field<ArrayLike<number>>): Design {
  const { domain } = problem;
  const shape = given?.shape ?? cellShape(domain);
  const grid = { ...domain, cells: shape.toReversed() };
  const chart = chartOf(problem);
  const passive =
    chart && isDesign(problem)
      ? passiveAt(problem, centresOf(chart, grid.cells))
      : passiveCells({ ...problem, domain: grid }, false);
  const opening = openingDensity(problem);
  const data = new Float64Array(passive.length);
  for (let cell = 0; cell < data.length; cell++) {
    data[cell] = passive[cell] === FREE ? (given?.data[cell] ?? opening) : passive[cell];
  }
  return { shape, data, passive };
}

/** Unless the user chooses one. `drawn` is the density itself, or a finer field of its outline. */
export function usualLevel(problem: Problem, density: Design, drawn = density): Level {
  const { size } = problem.domain;
  const own = size.length === 3 ? methodNamed(problem.method).surfaceLevel?.(problem) : undefined;
  return own ? { level: own } : levelOf(drawn, size, mean(density.data));
}
