// What an instructor pastes into a course page, or hands out as a file.
import { strFromU8 } from 'fflate';
import { InputError } from '../core/errors.ts';
import { attributesOfLink } from './attributes.ts';
import { formatLink, type Link } from './link.ts';
import { escapeMarkup, formatAttributes } from './markup.ts';
import type { Setting } from './settings.ts';

export const EMBED_SCRIPT = 'topoplay-embed.js';

/** Asks Pandoc and Quarto, when they embed resources, to leave an address as it is. */
const EXTERNAL: Setting = ['data-external', '1'];

/** `URL.canParse` would need Safari 17. */
function isAddress(text: string): boolean {
  try {
    return Boolean(new URL(text));
  } catch {
    return false;
  }
}

/** The folder of a site, from its address as people type it or copy it from the address bar. */
export function parseSiteAddress(text: string): string {
  const typed = text.trim();
  const full = /^[a-z][a-z+.-]*:(?!\d)/i.test(typed) ? typed : `https://${typed}`;
  if (!/^https?:\/\/[^\s/]+(\/|$)/i.test(full) || !isAddress(full))
    throw new InputError(
      'That is not a web address. Give one such as https://example.edu/topoplay/.',
    );
  const { origin, pathname } = new URL(full);
  return `${origin}${pathname.replace(/\/[^/]*\.(html?|js)$|\/*$/i, '')}/`;
}

export function iframeCode(link: Link, site: string, height: number): string {
  const attributes = formatAttributes([
    ['src', `${site}embed.html${formatLink(link)}`],
    ['title', link.problem.title],
    ['width', 720],
    ['height', height],
    ['style', 'max-width: 100%; border: 0'],
    ['loading', 'lazy'],
    EXTERNAL,
  ]);
  return `<iframe${attributes}></iframe>`;
}

export function elementCode(link: Link, site: string): string {
  const script = `<script${formatAttributes([['src', site + EMBED_SCRIPT], EXTERNAL])} defer></script>`;
  return `${script}\n<topo-play${formatAttributes(attributesOfLink(link))}></topo-play>`;
}

export interface FileExtras {
  /** Where the full playground is. */
  site?: string;
  /** The design as a PNG. */
  picture?: Uint8Array;
}

/** The element's content, which shows only where its script does not run, as in a file's preview. */
function stillMarkup(link: Link, { site, picture }: FileExtras): string {
  const { title } = link.problem;
  const base64 = picture && btoa(strFromU8(picture, true));
  const image: Setting[] = [
    ['src', `data:image/png;base64,${base64}`],
    ['alt', title],
    ['style', 'width: 100%'],
  ];
  const online = formatAttributes([['href', `${site}embed.html${formatLink(link)}`]]);
  return [
    '<figure style="max-width: 720px; margin: 1em auto; font: 16px/1.45 system-ui, sans-serif">',
    base64 && `<img${formatAttributes(image)}>`,
    `<figcaption><p>${escapeMarkup(link.caption || title)}</p>`,
    '<p>To play with this figure, open the file in a web browser that runs JavaScript.',
    site && `Or <a${online}>open it online</a>.`,
    '</p></figcaption></figure>',
  ]
    .filter(Boolean)
    .join('\n');
}

/** A page that needs nothing else. With a site, it links to the full playground there. */
export function singleFile(link: Link, script: string, extras: FileExtras = {}): string {
  const keys = attributesOfLink(link);
  if (extras.site) keys.push(['site', extras.site]);
  // Either of these would end or derail the script. They occur only in its strings.
  const inert = script.replace(/<(?=\/script|!--)/gi, '\\x3C');
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<link rel="icon" href="data:,">',
    `<title>${escapeMarkup(link.problem.title)}</title>`,
    `<topo-play standalone${formatAttributes(keys)}>${stillMarkup(link, extras)}</topo-play>`,
    `<script>${inert}</script>`,
    '</html>\n',
  ].join('\n');
}
