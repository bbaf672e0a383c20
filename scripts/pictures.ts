// `npm run pictures`: the gallery's thumbnails and the README's screenshot, from real runs.
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { library, untilEnded, withBrowser } from '../bench/common.ts';

await rm('public/thumbnails', { recursive: true, force: true });
await mkdir('public/thumbnails');
for (const [name, preset] of Object.entries(library.presets)) {
  const result = await library.optimize(preset);
  // Coarse teaching meshes and fine twigs are shown cell by cell, and mechanisms whole.
  const plane = preset.domain.cells.length === 2;
  const view =
    name.endsWith('-classic') || (plane && preset.method === 'heat') ? 'density' : 'outline';
  const options = { width: 440, view, mirror: preset.method === 'mechanism' } as const;
  await writeFile(`public/thumbnails/${name}.png`, await library.encode(result, 'png', options));
  console.log(`${name}: ${result.status} after ${result.iterations} iterations`);
}

await withBrowser(async (open) => {
  const page = await open?.('');
  if (!page) return;
  await untilEnded(page);
  await page.screenshot({ path: 'docs/screenshot.png' });
});
