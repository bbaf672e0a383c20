import { formatNumber } from '../../core/numbers.ts';
import { SIDES } from '../../io/control-names.ts';
import { chartOf, isDesign, type Problem } from '../../methods/registry.ts';
import { unitLabel } from '../../problem/units.ts';
import { button, div, hintLine, setText } from '../dom.ts';
import { blankOf } from '../editor/blank.ts';
import { resizeDomain } from '../editor/resize-domain.ts';
import type { App } from '../state/app.ts';
import { placingTools } from '../state/toolbox.ts';
import { createFold } from '../widgets.ts';
import { faultLine, numberRow, type Part } from './fields.ts';

/** Opens the problem's domain with nothing in it, and hands over the tool that is needed first. */
export function openBlank({ playground, toolbox }: App, problem: Problem): void {
  playground.open(blankOf(problem));
  toolbox.tool.set(placingTools(problem).find(({ first }) => first)?.kind ?? 'move');
}

export function domainFold(app: App): Part {
  const { playground } = app;
  const fault = faultLine();
  /** Sides are typed one by one. Each is applied to the problem before the first, so that their order does not matter. */
  let resizing: { from: Problem; to: Problem } | undefined;
  function resize(axis: number, side: number): void {
    const problem = playground.problem.value;
    const from = resizing?.to === problem ? resizing.from : problem;
    playground.edit(resizeDomain(from, problem.domain.size.with(axis, side)));
    resizing = { from, to: playground.problem.value };
  }
  const size = numberRow(
    app.display.spatial ? 'Size' : 'Width, height',
    fault,
    SIDES.slice(0, playground.problem.value.domain.size.length).map((name, axis) => ({
      name,
      path: ['domain', 'size', axis],
      commit: (side) => resize(axis, side),
    })),
  );
  const hint = hintLine(
    'The cells keep their shape, and the rest keeps its relative place. ',
    app.display.spatial
      ? 'Open an STL model to design within it.'
      : 'volumeFraction' in playground.problem.value &&
          !chartOf(playground.problem.value) &&
          'The corner mark on the stage can be dragged too.',
  );
  const clear = (): void => openBlank(app, playground.problem.value);
  const blank =
    isDesign(playground.problem.value) && button({}, clear, 'Start from a blank domain');
  const { root, gist } = createFold('Domain', div('stack', size.root, fault, hint, blank));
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
