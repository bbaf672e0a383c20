import { Download } from 'lucide';
import { methodNamed } from '../methods/registry.ts';
import { button, element, icon, setText } from './dom.ts';
import { openExport } from './export.ts';
import { openGallery } from './gallery.ts';
import type { Playground } from './state/playground.ts';

export function createHeader(playground: Playground): HTMLElement {
  const title = element('span', { class: 'scene-title' });
  playground.problem.watch((problem) => {
    setText(title, `${methodNamed(problem.method).subject} · ${problem.title}`);
    document.title = `${problem.title} · topoplay`;
  });
  return element(
    'header',
    {},
    element('h1', {}, 'topoplay'),
    button(
      { class: 'scene' },
      () => openGallery(playground),
      title,
      element('small', {}, 'Browse all'),
    ),
    element(
      'div',
      { class: 'row actions' },
      button(
        { class: 'primary' },
        () => openExport(playground),
        icon(Download),
        element('span', { class: 'word' }, 'Export'),
      ),
    ),
  );
}
