import { InputError, messageOf } from '../core/errors.ts';

export const COMMA_HINT =
  'PowerShell turns bare commas into spaces, so put the setting in double quotes, such as "penalty=2,3,4".';

/** The command was right, but a disk or a folder would not take a file. */
export class DiskError extends Error {
  override name = 'DiskError';
}

export function warn(warning?: string): void {
  if (warning) console.error(`Warning: ${warning}`);
}

/** Says what went wrong, and gives the exit code for it. */
export function reportFault(error: unknown): number {
  if (error instanceof InputError || error instanceof DiskError) console.error(error.message);
  else console.error(`topoplay met a fault of its own: ${messageOf(error)}`, error);
  return error instanceof InputError ? 2 : 1;
}
