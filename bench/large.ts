import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { withBrowser } from './common.ts';

const SCENES = {
  '160x80x80': '#preset=cantilever-3d&domain.cells=[160,80,80]&filter.radius=0.6',
  '1600x800': '#preset=cantilever&domain.cells=[1600,800]&filter.radius=0.6',
};
const ITERATIONS = 25;

/** The sum of the peaks of the tab's processes and the GPU's, which only Linux tells. */
async function peakMegabytes(page: Page): Promise<number> {
  const session = await page.context().browser()?.newBrowserCDPSession();
  const { processInfo = [] } = (await session?.send('SystemInfo.getProcessInfo')) ?? {};
  const peaks = processInfo
    .filter(({ type }) => /renderer|gpu/i.test(type))
    .map(
      async ({ id }) =>
        Number(
          /VmHWM:\s*(\d+)/.exec(await readFile(`/proc/${id}/status`, 'utf8').catch(() => ''))?.[1],
        ) / 1000,
    );
  return (await Promise.all(peaks)).reduce((sum, peak) => sum + peak, 0);
}

export async function benchLarge(): Promise<void> {
  console.log(`\nA million cells in Chromium, for ${ITERATIONS} iterations:`);
  for (const [name, hash] of Object.entries(SCENES)) {
    await withBrowser(async (open) => {
      if (!open) return;
      const page = await open(hash);
      const status = page.getByRole('status');
      const reach = async (iteration: number): Promise<number> => {
        await page.waitForFunction(
          `Number(/\\d+/.exec(document.querySelector('[role=status]')?.textContent)) >= ${iteration}`,
          undefined,
          { polling: 50, timeout: 600_000 },
        );
        return performance.now();
      };
      const [began, ended] = [await reach(2), await reach(ITERATIONS)];
      const megabytes = await peakMegabytes(page);

      await status.filter({ hasText: '%' }).waitFor();
      const gone = page.workers()[0].waitForEvent('close');
      const asked = performance.now();
      await page.getByRole('button', { name: 'Pause' }).dispatchEvent('click');
      await status.filter({ hasText: 'Paused' }).waitFor();
      const shown = performance.now() - asked;
      await gone;
      console.log(
        `  ${name}: ${((ended - began) / 1000 / (ITERATIONS - 2)).toFixed(1)} s an iteration, ${megabytes.toFixed(0)} MB at the peak. ` +
          `Pause shows in ${shown.toFixed(0)} ms, and the worker is gone in ${(performance.now() - asked).toFixed(0)} ms.`,
      );
    });
  }
}
