import type { Control } from '../../problem/controls.ts';
import { checkbox, element, setText } from '../dom.ts';
import { controlName, CUT, usualControls, VIEWS } from '../embed/offered.ts';
import { createFold } from '../panel/fold.ts';
import { applies, panelControls } from '../panel/sliders.ts';
import type { App } from '../state/app.ts';

/** In the panel's order. */
const FOLDS: Control['group'][] = ['Limits and making', 'Method', 'Material and units', 'Solver'];

export interface ControlChoice {
  root: HTMLElement;
  /** The names of those that are ticked. */
  chosen(): string[];
}

/** A tick for each control that an embed may offer: the usual ones in sight, and the rest in their folds. */
export function controlChoice({ playground, display }: App, changed: () => void): ControlChoice {
  const { method, problem } = playground;
  const usual = usualControls(method);
  const offered: { name: string; label: string; hint?: string; group?: Control['group'] }[] = [
    ...panelControls(method)
      .filter((control) => applies(control, problem.value))
      .map((control) => ({ ...control, name: controlName(control) })),
    { name: VIEWS, label: 'Switch of views' },
    ...(display.spatial ? [{ name: CUT, label: 'Threshold and section' }] : []),
  ];
  const ticks = offered.map(({ name, label, hint = '', group }) => {
    const tick = checkbox(label, usual.includes(name), changed);
    tick.root.title = hint;
    return { name, group, ...tick };
  });

  const folds = FOLDS.flatMap((title) => {
    const own = ticks.filter(({ group }) => group === title);
    if (!title || own.length === 0) return [];
    const { root, gist } = createFold(title, '', ...own.map((tick) => tick.root));
    root.addEventListener('change', () => {
      const count = own.filter(({ input }) => input.checked).length;
      setText(gist, count > 0 ? `${count} chosen` : '');
    });
    return root;
  });
  const inSight = ticks.filter(({ group }) => !group).map(({ root }) => root);
  return {
    root: element(
      'fieldset',
      {},
      element('legend', {}, 'Controls'),
      element('div', { class: 'usual' }, ...inSight),
      ...folds,
    ),
    chosen: () => ticks.filter(({ input }) => input.checked).map(({ name }) => name),
  };
}
