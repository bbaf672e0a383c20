import { Code, Download, FolderOpen, LayoutGrid, Link, SunMoon, type IconNode } from 'lucide';
import { button, div, element, icon, iconButton, setText } from './dom.ts';
import { createPicker } from './files/drop.ts';
import { copyLink } from './share/link-dialog.ts';
import type { App } from './state/app.ts';
import { whenLoaded } from './toast.ts';

export function createHeader(app: App): HTMLElement {
  const { playground, theme } = app;
  const title = element('span', { class: 'scene-title' });
  const subject = element('span', { class: 'word' });
  const name = element('span');
  title.append(subject, name);
  playground.problem.watch((problem) => {
    setText(subject, `${playground.method.subject} · `);
    setText(name, problem.title);
    document.title = `${problem.title} · topoplay`;
  });
  const action = (word: string, shape: IconNode, act: () => void, kind?: string): HTMLElement =>
    button({ class: kind }, act, icon(shape), element('span', { class: 'word' }, word));
  const picker = createPicker(app);
  const showExport = (): void =>
    whenLoaded(import('./files/export-dialog.ts'), ({ openExport }) => openExport(app));
  const showEmbed = (): void =>
    whenLoaded(import('./share/embed-dialog.ts'), ({ openEmbed }) => openEmbed(app));
  const showGallery = (): void =>
    whenLoaded(import('./teach/gallery.ts'), ({ openGallery }) => openGallery(app));

  return element(
    'header',
    {},
    element('h1', {}, 'topoplay'),
    button(
      { class: 'scene' },
      showGallery,
      icon(LayoutGrid),
      title,
      element('small', {}, 'Browse all'),
    ),
    div(
      'row actions',
      iconButton('Switch between light and dark', SunMoon, () => theme.toggle()),
      picker,
      action('Open', FolderOpen, () => picker.click()),
      action('Copy link', Link, () => void copyLink(app)),
      action('Embed', Code, showEmbed),
      action('Export', Download, showExport, 'primary'),
    ),
  );
}
