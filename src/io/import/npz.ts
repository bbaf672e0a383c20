// NumPy's archive: a ZIP of NPY files.
import { unzipSync, type UnzipFileInfo } from 'fflate';
import { InputError } from '../../core/errors.ts';
import { requireFileSize } from '../file-kind.ts';
import type { NamedArray } from './named-arrays.ts';
import { parseNpy } from './npy.ts';

function unzip(
  bytes: Uint8Array,
  filter: (entry: UnzipFileInfo) => boolean,
): Record<string, Uint8Array> {
  try {
    return unzipSync(bytes, { filter });
  } catch {
    throw new InputError('The NPZ file is cut short or damaged. Save or copy it again.');
  }
}

export function arraysOfNpz(bytes: Uint8Array): NamedArray[] {
  const entries: UnzipFileInfo[] = [];
  unzip(bytes, (entry) => {
    if (entry.name.endsWith('.npy')) entries.push(entry);
    return false;
  });
  requireFileSize(entries.reduce((sum, { originalSize }) => sum + originalSize, 0));
  return entries.map(({ name }) => ({
    name: name.slice(0, -'.npy'.length),
    read: () => parseNpy(unzip(bytes, (entry) => entry.name === name)[name]),
  }));
}
