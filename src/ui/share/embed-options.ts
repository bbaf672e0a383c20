import type { Link } from '../../io/link.ts';
import { mirrorKey } from '../address.ts';
import { checkbox, element } from '../dom.ts';
import { createSelect } from '../panel/select.ts';
import type { App } from '../state/app.ts';
import { controlChoice } from './control-choice.ts';

export interface EmbedOptions {
  root: HTMLElement;
  link(): Link;
}

const THEMES = { light: 'Light', dark: 'Dark', auto: 'As the reader’s system' };

/** What an instructor chooses about an embed. */
export function embedOptions(app: App, changed: () => void): EmbedOptions {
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
    root: element(
      'div',
      { class: 'stack embed-options' },
      controls.root,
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
