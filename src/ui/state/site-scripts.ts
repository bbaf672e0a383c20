import { cached } from '../../core/memo.ts';
import { element } from '../dom.ts';

export const GPU_SCRIPT = 'topoplay-gpu.js';

/** The site's folder: beside the page, or for an embed beside its script. A single file has none. */
export const scriptFolder: { address?: string } = { address: './' };

const texts = new Map<string, Promise<string>>();

/**
 * Runs one of the site's scripts, and gives its text. A page at file:// or on another origin may run
 * a script but not fetch one, so the build makes each a function that hands over its own source.
 */
export function loadScript(name: string): Promise<string> {
  const { address } = scriptFolder;
  if (address === undefined) return Promise.reject(new Error('a single file does not carry it'));
  return cached(texts, name, () => runScript(address, name));
}

function runScript(address: string, name: string): Promise<string> {
  const script = Object.assign(element('script', { src: address + name }), { ownText: '' });
  return new Promise((resolve, reject) => {
    script.onload = () => resolve(script.ownText);
    script.onerror = () => {
      texts.delete(name);
      const mend = 'Check the connection, and that the whole site was copied';
      reject(new Error(`${name} did not load. ${mend}`));
    };
    document.head.append(script);
  });
}
