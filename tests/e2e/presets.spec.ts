import { presets } from '../../dist/lib/index.js';
import { expect, test } from './playground.ts';

const PARTS = 4;

test.describe.configure({ mode: 'parallel' });
test.use({ viewport: { width: 420, height: 520 }, reducedMotion: 'reduce' });

for (let part = 0; part < PARTS; part++)
  test(
    `every preset opens, solves and is drawn: part ${part + 1}`,
    { tag: '@full' },
    async ({ app, page }) => {
      const all = Object.entries(presets);
      const share = Math.ceil(all.length / PARTS);
      for (const [name, { title }] of all.slice(part * share, (part + 1) * share)) {
        await app.open(`#preset=${name}&stop.maxIterations=1`);
        const seen = await page.waitForFunction(
          (title) => {
            const status = document.querySelector('[role=status]')?.textContent ?? '';
            const shown = document.title === `${title} · topoplay` && /^(?!Running)./.test(status);
            return shown && [status, document.body.innerText];
          },
          title,
          { polling: 25, timeout: 60_000 },
        );
        const [status, words] = await seen.jsonValue();
        expect(status, name).toMatch(/^(Reached the limit|Converged|Infeasible|Stopped)/);
        expect(words, name).not.toMatch(/NaN|Infinity|undefined/);
        const { width, height } = await app.canvas.boundingBox();
        const [ground] = await app.pixels(0xf6f5f1);
        expect(ground / (width * height), name).toBeLessThan(0.97);
      }
    },
  );
