import { messageOf } from '../../core/errors.ts';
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
export function warnOfSandbox(): void {
  if (!isSandboxed()) return;
  const warning =
    'This page runs in a sandbox, which may block downloads. If no file was saved, ' +
    'press Copy link, paste the link into a new tab, and save from there.';
  // By then the dialog that asked for the file has closed.
  setTimeout(() => toast(warning, 'fault'));
}
