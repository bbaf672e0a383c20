// The rows of the dialogs, each with one thing to take away.
import { Copy, Download } from 'lucide';
import { messageOf } from '../../core/errors.ts';
import { EMBED_SCRIPT, singleFile } from '../../io/embed-code.ts';
import type { Link } from '../../io/link.ts';
import { button, element, hintLine, icon, setText, type Child } from '../dom.ts';
import { download } from '../files/download.ts';
import { faultLine } from '../panel/fields.ts';
import type { App } from '../state/app.ts';
import { loadScript } from '../state/site-scripts.ts';
import { publicSite } from './site-address.ts';

async function downloadSingleFile(app: App, link: Link): Promise<void> {
  const [script, picture] = await Promise.all([
    loadScript(EMBED_SCRIPT),
    // The file works without its picture.
    import('./still-picture.ts')
      .then(({ stillPicture }) => stillPicture(app, link))
      .catch(() => undefined),
  ]);
  const site = publicSite.value || undefined;
  download(link.problem.title, '.html', singleFile(link, script, { site, picture }));
}

function offer(
  title: string,
  purpose: string,
  action: HTMLElement,
  ...below: Child[]
): HTMLElement {
  const words = element('div', {}, element('h3', {}, title), hintLine(purpose));
  return element('section', { class: 'offer' }, words, action, ...below);
}

export function fileOffer(app: App, linkNow: () => Link, primary: boolean): HTMLElement {
  const fault = faultLine();
  const save = (): void =>
    void downloadSingleFile(app, linkNow()).catch((error) => setText(fault, messageOf(error)));
  const action = button(
    { class: primary && 'primary' },
    save,
    icon(Download),
    'Download HTML file',
  );
  return offer(
    'Single file',
    'One HTML file that works offline. Mail it, or upload it to your course.',
    action,
    fault,
  );
}

export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

interface TextOffer {
  root: HTMLElement;
  show(text: string): void;
  copy(): Promise<void>;
}

export function textOffer(title: string, purpose: string, rows = 3): TextOffer {
  const area = element('textarea', {
    readonly: true,
    rows,
    spellcheck: 'false',
    'aria-label': title,
  });
  const noun = title === 'BibTeX' ? title : title.toLowerCase();
  const word = element('span', { 'aria-live': 'polite' });
  area.addEventListener('focus', () => area.select());
  async function copy(): Promise<void> {
    const copied = await copyText(area.value);
    // Frames and plain http have no clipboard for scripts.
    if (!copied) area.focus();
    setText(word, copied ? 'Copied' : 'Press Ctrl+C');
  }
  const action = button({}, () => void copy(), icon(Copy), word);
  return {
    root: offer(title, purpose, action, area),
    copy,
    show(text) {
      area.value = text;
      setText(word, `Copy ${noun}`);
    },
  };
}
