import type { Link } from '../../io/link.ts';
import type { Control } from '../../problem/controls.ts';
import { mirrorKey } from '../address.ts';
import { checkbox, div, element, hintLine, setText } from '../dom.ts';
import { controlName, CUT, usualControls, VIEWS } from '../embed/offered.ts';
import { applies, panelControls } from '../panel/sliders.ts';
import type { App } from '../state/app.ts';
import { createFold, createSelect } from '../widgets.ts';

/** In the panel's order. */
const FOLDS: Control['group'][] = ['Limits and making', 'Method', 'Material and units', 'Solver'];

/** A tick for each control that an embed may offer: the usual ones in sight, and the rest in their folds. */
function controlChoice(
  { playground, display }: App,
  changed: () => void,
): { root: HTMLElement; chosen(): string[] } {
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
    const { root, gist } = createFold(title, ...own.map((tick) => tick.root));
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
      div('usual', ...inSight),
      ...folds,
    ),
    chosen: () => ticks.filter(({ input }) => input.checked).map(({ name }) => name),
  };
}

const THEMES = { light: 'Light', dark: 'Dark', auto: 'As the reader’s system' };

/** What an instructor chooses about an embed. */
export function embedOptions(app: App, changed: () => void): { root: HTMLElement; link(): Link } {
  const { playground, display, theme } = app;
  const problem = playground.problem.value;
  const controls = controlChoice(app, changed);
  const views = Object.fromEntries(display.choices);
  const view = createSelect('View', views, display.view.id, changed);
  const shade = createSelect('Theme', THEMES, theme.dark ? 'dark' : 'light', changed);
  const autoplay = checkbox('Autoplay', true, changed);
  const drag = checkbox('Loads and supports can be dragged', true, changed);
  const caption = element('input', { class: 'value long', type: 'text', maxlength: 1000 });
  caption.addEventListener('input', changed);

  const labelled = (name: string, input: HTMLElement): HTMLElement =>
    element('label', { class: 'labelled' }, name, input);
  return {
    root: div(
      'stack embed-options',
      controls.root,
      labelled('View', view),
      labelled('Theme', shade),
      labelled('Caption', caption),
      element('div', {}, autoplay.root, drag.root),
      hintLine(
        'It runs the problem afresh. A design that was steered or came from a file may end otherwise.',
      ),
    ),
    link: () => ({
      problem,
      ...display.sight,
      controls: controls.chosen().join(',') || 'none',
      view: view.value === display.openingView ? undefined : view.value,
      theme: shade.value === 'auto' ? undefined : shade.value,
      autoplay: autoplay.input.checked ? undefined : 'false',
      drag: drag.input.checked ? undefined : 'false',
      mirror: mirrorKey(display),
      caption: caption.value.trim(),
    }),
  };
}
