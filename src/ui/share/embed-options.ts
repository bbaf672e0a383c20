import type { Link } from '../../io/link.ts';
import { checkbox, element } from '../dom.ts';
import { controlName, CUT, usualControls, VIEWS } from '../embed/offered.ts';
import { createSelect } from '../panel/select.ts';
import { panelControls } from '../panel/sliders.ts';
import type { App } from '../state/app.ts';

export interface EmbedOptions {
  root: HTMLElement;
  link(): Link;
}

const THEMES = { light: 'Light', dark: 'Dark', auto: 'As the reader’s system' };

/** What an instructor chooses about an embed. */
export function embedOptions(
  { playground, display, theme }: App,
  changed: () => void,
): EmbedOptions {
  const { method } = playground;
  const problem = playground.problem.value;
  const usual = usualControls(method);
  const offered = panelControls(method)
    .filter((control) => control.applies?.(problem) !== false)
    .map((control) => [controlName(control), control.label]);
  const controls = [
    ...offered,
    [VIEWS, 'Switch of views'],
    ...(display.spatial ? [[CUT, 'Threshold and section']] : []),
  ].map(([name, label]) => ({
    name,
    ...checkbox(label, usual.includes(name), changed),
  }));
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
    root: element(
      'div',
      { class: 'stack embed-options' },
      element(
        'fieldset',
        {},
        element('legend', {}, 'Controls'),
        ...controls.map(({ root }) => root),
      ),
      labelled('View', view),
      labelled('Theme', shade),
      labelled('Caption', caption),
      element('div', {}, autoplay.root, drag.root),
      element(
        'p',
        { class: 'hint' },
        'It runs the problem afresh. A design that was steered or came from a file may end otherwise.',
      ),
    ),
    link: () => ({
      problem,
      ...display.sight,
      controls:
        controls.flatMap(({ name, input }) => (input.checked ? name : [])).join(',') || 'none',
      view: view.value === display.openingView ? undefined : view.value,
      theme: shade.value === 'auto' ? undefined : shade.value,
      autoplay: autoplay.input.checked ? undefined : 'false',
      drag: drag.input.checked ? undefined : 'false',
      mirror:
        display.mirrored.value === display.opensMirrored
          ? undefined
          : String(display.mirrored.value),
      caption: caption.value.trim(),
    }),
  };
}
