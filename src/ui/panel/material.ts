import { parsePath, valueAt, withChanges } from '../../core/paths.ts';
import type { Problem } from '../../methods/registry.ts';
import { div, element, hintLine, setText } from '../dom.ts';
import type { Playground } from '../state/playground.ts';
import { createSelect } from '../widgets.ts';
import { attempt, faultLine, type Part } from './fields.ts';

function unitsText({ units }: Problem): string {
  const labels = typeof units === 'object' ? Object.values(units).join(', ') : units;
  return labels ? `The numbers are in ${labels}.` : 'Typical values, in real units.';
}

/** Chooses among the method's materials. */
export function materialControl(playground: Playground): Part {
  const { materials = [] } = playground.method;
  const fault = faultLine();
  const options = {
    '': 'Custom',
    ...Object.fromEntries(materials.map(({ text }) => [text, text])),
  };
  const select = createSelect('Material', options, '', (name) => {
    const problem = playground.problem.value;
    const changes = materials.find(({ text }) => text === name)?.changes(problem) ?? {};
    attempt(fault, () => playground.edit(withChanges(problem, changes)));
  });
  const hint = hintLine();
  return {
    root: div('control', element('label', {}, 'Material'), select, hint, fault),
    show(problem) {
      const isSo = ([path, value]: [string, unknown]): boolean =>
        !path.startsWith('material.') || valueAt(problem, parsePath(path)) === value;
      select.value =
        materials.find((material) => Object.entries(material.changes(problem)).every(isSo))?.text ??
        '';
      setText(hint, unitsText(problem));
    },
  };
}
