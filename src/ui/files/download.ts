import { element } from '../dom.ts';
import { warnOfSandbox } from '../share/sandbox.ts';

const TYPES: Record<string, string> = {
  png: 'image/png',
  gif: 'image/gif',
  svg: 'image/svg+xml',
  json: 'application/json',
  csv: 'text/csv',
  html: 'text/html',
};

/** Saves a file whose name is made of the words of a title. */
export function download(title: string, ending: string, contents: Uint8Array | string): void {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['design'];
  const type = TYPES[ending.slice(ending.lastIndexOf('.') + 1)] ?? 'application/octet-stream';
  const href = URL.createObjectURL(new Blob([contents as BlobPart], { type }));
  element('a', { href, download: [...words.join('-')].slice(0, 60).join('') + ending }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  warnOfSandbox();
}
