import { parsePath, valueAt, withChanges } from '../../core/paths.ts';
import { parseProblem } from '../../io/problem-file.ts';
import type { Problem } from '../../methods/registry.ts';
import { entriesOf, isRemovable, ITEM_KINDS } from '../../methods/items.ts';
import { isSamePlace } from './edits.ts';

/** What a blank problem takes over. Aims, limits and the optimizer's settings return to their defaults. */
const INHERITED = [
  // The space, and what fills it.
  ...['method', 'units', 'domain', 'patch', 'shape', 'element', 'material', 'referenceLength'],
  // The sliders in sight.
  ...['volumeFraction', 'fluidFraction', 'filter.radius'],
  // Parts that the page can move but not add.
  ...['output', 'inputs', 'actuator', 'pusher', 'target'],
];

/** The problem's domain and material, with nothing held, loaded, kept or asked of it. */
export function blankOf(problem: Problem): Problem {
  const inherited = INHERITED.map((path) => [path, valueAt(problem, parsePath(path))] as const);
  // An empty list tells a method that has several physics which one is meant.
  const lists = ITEM_KINDS.filter((kind) => isRemovable(kind) && kind in problem);
  // The spring at an output port stands for the workpiece, without which no mechanism forms.
  const springs = entriesOf(problem, 'springs').filter((spring) =>
    entriesOf(problem, 'output').some((port) => isSamePlace(port, spring)),
  );
  return parseProblem(
    withChanges(
      {},
      {
        ...Object.fromEntries(inherited.filter(([, value]) => value !== undefined)),
        ...Object.fromEntries(lists.map((kind) => [kind, kind === 'springs' ? springs : []])),
        title: 'Blank domain',
        description:
          'inlets' in problem
            ? 'Your own problem: let fluid in somewhere and out somewhere else, and see it find a way.'
            : 'Your own problem: hold it somewhere, load it somewhere else, and see what grows between.',
      },
    ),
  );
}
