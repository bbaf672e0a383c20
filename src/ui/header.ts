import { Download, Link, SunMoon, type IconNode } from 'lucide';
import { shareableAddress } from './address.ts';
import { openDialog } from './dialog.ts';
import { button, element, icon, iconButton, setText } from './dom.ts';
import { openExport } from './export.ts';
import type { App } from './state/app.ts';
import { openGallery } from './teach/gallery.ts';
import { toast } from './toast.ts';

async function copyLink(app: App): Promise<void> {
  const address = shareableAddress(app);
  try {
    await navigator.clipboard.writeText(address);
    const local = ['localhost', '127.0.0.1', ''].includes(location.hostname);
    toast(
      `Link copied. ${local ? 'Its address works only on this computer.' : 'It holds the whole problem.'}`,
    );
  } catch {
    const field = element('input', {
      class: 'value address',
      readonly: true,
      value: address,
      'aria-label': 'Link',
    });
    openDialog('Copy this link', 'narrow', field);
    field.select();
  }
}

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

  return element(
    'header',
    {},
    element('h1', {}, 'topoplay'),
    button({ class: 'scene' }, () => openGallery(app), title, element('small', {}, 'Browse all')),
    element(
      'div',
      { class: 'row actions' },
      iconButton('Switch between light and dark', SunMoon, () => theme.toggle()),
      action('Copy link', Link, () => void copyLink(app)),
      action('Export', Download, () => openExport(app), 'primary'),
    ),
  );
}
