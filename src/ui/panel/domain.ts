import { formatNumber } from '../../core/numbers.ts';
import { withChanges } from '../../core/paths.ts';
import { parseProblem } from '../../io/problem-file.ts';
import { chartOf, isDesign, type Problem } from '../../methods/registry.ts';
import { ITEM_KINDS } from '../../picture/items.ts';
import { button, element, setText } from '../dom.ts';
import { resizeDomain } from '../editor/edits.ts';
import type { App } from '../state/app.ts';
import { unitLabel } from '../../model/units.ts';
import type { Part } from './control.ts';
import { numberRow } from './fields.ts';
import { createFold } from './fold.ts';
import { faultLine } from './number-field.ts';

/** Opens the problem's domain with nothing in it, and hands over the tool that is needed first. */
export function openBlank({ playground, toolbox }: App, problem: Problem): void {
  const lists = ITEM_KINDS.filter(
    (kind) => kind !== 'output' && kind !== 'inputs' && kind in problem,
  ).map((kind): [string, unknown] => [kind, []]);
  const words = {
    title: 'Blank domain',
    description:
      'inlets' in problem
        ? 'Your own problem: let fluid in somewhere and out somewhere else, and see it find a way.'
        : 'Your own problem: hold it somewhere, load it somewhere else, and see what grows between.',
  };
  playground.open(parseProblem(withChanges(problem, { ...Object.fromEntries(lists), ...words })));
  toolbox.tool.set((['sinks', 'inlets'] as const).find((kind) => kind in problem) ?? 'supports');
}

export function domainFold(app: App): Part {
  const { playground } = app;
  const fault = faultLine();
  const size = numberRow(
    app.display.spatial ? 'Size' : 'Width, height',
    fault,
    ['Width', 'Height', 'Depth']
      .slice(0, playground.problem.value.domain.size.length)
      .map((name, axis) => ({
        name,
        path: ['domain', 'size', axis],
        commit(value) {
          const problem = playground.problem.value;
          playground.edit(resizeDomain(problem, problem.domain.size.with(axis, value)));
        },
      })),
  );
  const hint = element(
    'p',
    { class: 'hint' },
    'The cells keep their size, and the rest keeps its relative place. ',
    app.display.spatial
      ? 'Open an STL model to design within it.'
      : 'volumeFraction' in playground.problem.value &&
          !chartOf(playground.problem.value) &&
          'The corner mark on the stage can be dragged too.',
  );
  const blank = button(
    {},
    () => openBlank(app, playground.problem.value),
    'Start from a blank domain',
  );
  const { root, gist } = createFold(
    'Domain',
    '',
    element(
      'div',
      { class: 'stack' },
      size.root,
      fault,
      hint,
      isDesign(playground.problem.value) && blank,
    ),
  );
  return {
    root,
    show(problem) {
      size.show(problem);
      setText(
        gist,
        problem.domain.size.map((side) => formatNumber(side, 4)).join(' × ') +
          unitLabel(problem, 'length'),
      );
    },
  };
}
