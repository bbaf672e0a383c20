import { dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';

const INLINE = '?worker&inline';
const PREFIX = '\0shared-worker:';

/**
 * An inline worker carries its own copy of every method, which the page has too. Where modules load,
 * this makes each worker one more chunk of the page's build, so that they share one copy.
 */
export function sharedWorkers(): Plugin {
  return {
    name: 'shared-workers',
    apply: 'build',
    enforce: 'pre',
    resolveId: (id, importer = '') =>
      id.endsWith(INLINE)
        ? PREFIX + resolve(dirname(importer), id.slice(0, -INLINE.length))
        : undefined,
    load(id) {
      if (!id.startsWith(PREFIX)) return undefined;
      const chunk = this.emitFile({ type: 'chunk', id: id.slice(PREFIX.length) });
      return `export default function () {
        return new Worker(import.meta.ROLLUP_FILE_URL_${chunk}, { type: 'module' });
      }`;
    },
  };
}
