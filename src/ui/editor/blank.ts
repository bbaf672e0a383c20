import { parsePath, valueAt, withChanges } from '../../core/paths.ts';
import { parseProblem } from '../../io/problem-file.ts';
import { itemsOf, kindsOf } from '../../methods/items.ts';
import { methodNamed, type Problem } from '../../methods/registry.ts';
import { companionsOf } from './edits.ts';

/** The space, what fills it, and the sliders in sight. Aims, limits and the optimizer's settings return to their defaults. */
const INHERITED = [
  'method',
  'units',
  'domain',
  'patch',
  'material',
  'volumeFraction',
  'filter.radius',
];

const DESCRIPTION =
  'Your own problem: hold it somewhere, load it somewhere else, and see what grows between.';

/** The problem's domain and material, with nothing held, loaded, kept or asked of it. */
export function blankOf(problem: Problem): Problem {
  const { inherits = [], description = DESCRIPTION } = methodNamed(problem.method).blank ?? {};
  const kinds = kindsOf(problem);
  // What the page can move but not add stays.
  const permanent = kinds.flatMap(({ kind, create }) => (create ? [] : kind));
  const inherited = [...INHERITED, ...inherits, ...permanent].map(
    (path) => [path, valueAt(problem, parsePath(path))] as const,
  );
  // The spring at an output port stands for the workpiece, without which no mechanism forms.
  const springs = itemsOf(problem, 'output')
    .flatMap((port) => companionsOf(problem, port))
    .map(({ path }) => valueAt(problem, path));
  // An empty list tells a method that has several physics which one is meant.
  const lists = kinds
    .filter(({ kind, create }) => create && kind in problem)
    .map(({ kind }) => [kind, kind === 'springs' ? springs : []] as const);
  const given = Object.fromEntries(
    [...inherited, ...lists].filter(([, value]) => value !== undefined),
  );
  return parseProblem(withChanges({}, { ...given, title: 'Blank domain', description }));
}
