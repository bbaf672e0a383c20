import { EMBED_SCRIPT, singleFile } from '../../io/embed-code.ts';
import type { Link } from '../../io/link.ts';
import { element } from '../dom.ts';
import { download } from '../files/download.ts';
import { publicSite } from './site-address.ts';

let loading: Promise<string> | undefined;

/**
 * Defines `<topo-play>` on this page, and gives the script's text. A page at file:// may run a script
 * but not fetch one, so the build makes the script a function that hands over its own source.
 */
export function loadEmbedScript(): Promise<string> {
  return (loading ??= new Promise((resolve, reject) => {
    const script = element('script', { src: EMBED_SCRIPT });
    script.onload = () => resolve((script as HTMLScriptElement & { ownText: string }).ownText);
    script.onerror = () => {
      loading = undefined;
      reject(
        new Error(
          `${EMBED_SCRIPT} did not load. Check the connection, and that the whole site was copied.`,
        ),
      );
    };
    document.head.append(script);
  }));
}

export async function downloadSingleFile(link: Link): Promise<void> {
  download(
    link.problem.title,
    '.html',
    singleFile(link, await loadEmbedScript(), publicSite.value),
  );
}
