import type { Link } from '../../io/link.ts';
import type { Result } from '../../io/result-file.ts';
import { onFileWorker } from '../files/file-worker.ts';
import type { App } from '../state/app.ts';

/** The page's design, unless the Embed dialog's preview has got further with it. */
async function designOf({ playground }: App): Promise<Result | undefined> {
  const own = await playground.engine.latestResult();
  if (own && own.status !== 'stopped') return own;
  const preview = document.querySelector<Element & { result?(): Promise<Result | null> }>(
    'topo-play',
  );
  const other = await preview?.result?.();
  return other && other.iterations > (own?.iterations ?? 0) ? other : own;
}

/** A PNG of the design, in the link's view. */
export async function stillPicture(app: App, link: Link): Promise<Uint8Array | undefined> {
  const { display } = app;
  const result = await designOf(app);
  if (!result) return undefined;
  const options = { ...display.encodeOptions, width: 1080, view: link.view ?? display.openingView };
  return onFileWorker(({ encode }) => encode(result, 'png', options));
}
