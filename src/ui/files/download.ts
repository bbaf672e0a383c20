import { messageOf } from '../../core/errors.ts';
import { element } from '../dom.ts';
import { toast } from '../toast.ts';

/** A sandboxed frame, or a tab that one has opened. */
function isSandboxed(): boolean {
  if (origin === 'null') return location.protocol !== 'file:';
  try {
    // This is no domain, so it is always refused. With allow-same-origin, only the reason tells a sandbox.
    Reflect.set(document, 'domain', '');
    return false;
  } catch (error) {
    return /sandbox/i.test(messageOf(error));
  }
}

/** A sandbox without allow-downloads drops a download, and no script can find out whether it did. */
function warnOfSandbox(): void {
  if (!isSandboxed()) return;
  const warning =
    'This page runs in a sandbox, which may block downloads. If no file was saved, ' +
    'press Copy link, paste the link into a new tab, and save from there.';
  // By then the dialog that asked for the file has closed.
  setTimeout(() => toast(warning, 'fault'));
}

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
