// What an instructor pastes into a course page, or hands out as a file.
import { InputError } from '../core/errors.ts';
import { formatLink, keysOfLink, type Link } from './link.ts';
import { escapeMarkup, formatAttributes } from './markup.ts';
import type { Setting } from './settings.ts';

export const EMBED_SCRIPT = 'topoplay-embed.js';

/** The folder of a site, from its address as people type it or copy it from the address bar. */
export function parseSiteAddress(text: string): string {
  const typed = text.trim();
  const full = /^[a-z][a-z+.-]*:(?!\d)/i.test(typed) ? typed : `https://${typed}`;
  if (!/^https?:\/\/[^\s/]+(\/|$)/i.test(full) || !URL.canParse(full))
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
  ]);
  return `<iframe${attributes}></iframe>`;
}

export function elementCode(link: Link, site: string): string {
  const script = `<script${formatAttributes([['src', site + EMBED_SCRIPT]])} defer></script>`;
  return `${script}\n<topo-play${formatAttributes(keysOfLink(link))}></topo-play>`;
}

/** A page that needs nothing else. With a site, it links to the full playground there. */
export function singleFile(link: Link, script: string, site?: string): string {
  const keys: Setting[] = [...keysOfLink(link), ...(site ? [['site', site] as Setting] : [])];
  // Either of these would end or derail the script. They occur only in its strings.
  const inert = script.replace(/<(?=\/script|!--)/gi, '\\x3C');
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<link rel="icon" href="data:,">',
    `<title>${escapeMarkup(link.problem.title)}</title>`,
    `<topo-play standalone${formatAttributes(keys)}></topo-play>`,
    '<noscript>This figure computes in your browser, and needs JavaScript to do so.</noscript>',
    `<script>${inert}</script>`,
    '</html>\n',
  ].join('\n');
}
