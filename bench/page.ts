import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { median, untilEnded, withBrowser } from './common.ts';

/** The scripts that the opening scene fetches, in the page or in its worker. */
async function scriptKilobytes(page: Page): Promise<number> {
  const names: string[] = [];
  page.on('request', (request) => names.push(request.url()));
  await page.reload();
  await untilEnded(page);
  let bytes = 0;
  for (const name of new Set(names.filter((each) => each.endsWith('.js')))) {
    bytes += gzipSync(await (await fetch(name)).arrayBuffer()).length;
  }
  return bytes / 1000;
}

/**
 * From a slider's event to the first draw call after the run's numbers have answered it. With
 * `rasterize` off, draw calls are dropped, which leaves out what a GPU would do.
 */
async function editMilliseconds(page: Page, rasterize: boolean): Promise<number> {
  // As text, because the TypeScript loader adds helpers of its own to functions.
  const times = await page.evaluate<number[]>(`(async () => {
    const slider = document.querySelector('.panel [type=range]');
    const compliance = document.querySelector('dd');
    const gl = WebGL2RenderingContext.prototype;
    const real = { drawArrays: gl.drawArrays, drawElements: gl.drawElements };
    let onDraw = () => {};
    for (const name in real) {
      gl[name] = function (...inputs) {
        if (${rasterize}) real[name].apply(this, inputs);
        onDraw();
      };
    }
    const times = [];
    for (let edit = 0; edit < 21; edit++) {
      await new Promise((done) => setTimeout(done, 300 + 7 * edit));
      const before = compliance.textContent;
      const began = performance.now();
      slider.value = slider.valueAsNumber < 0.5 ? 0.5 : 0.48;
      slider.dispatchEvent(new Event('input'));
      await new Promise((done) => (onDraw = () => compliance.textContent !== before && done()));
      times.push(performance.now() - began);
    }
    Object.assign(gl, real);
    return times;
  })()`);
  return median(times);
}

export async function benchPage(): Promise<void> {
  console.log('\nThe page, at 1440x860 with WebGL in software:');
  await withBrowser(async (open) => {
    if (!open) return;
    const times = [];
    for (let visit = 0; visit < 5; visit++) {
      const page = await open('');
      times.push(await untilEnded(page));
      await page.close();
    }
    console.log(
      `  From request to convergence, median of 5: ${(median(times) / 1000).toFixed(1)} s`,
    );

    const page = await open('');
    await untilEnded(page);
    console.log(
      `  Script for the first picture: ${(await scriptKilobytes(page)).toFixed(0)} kB gzipped`,
    );
    // Paused, the run takes exactly one step for each edit, so no other frame can pass for the answer.
    await page.getByRole('button', { name: 'Step' }).click();
    const [drawn, bare] = [await editMilliseconds(page, true), await editMilliseconds(page, false)];
    console.log(
      `  From an edit to its picture, median of 21: ${bare.toFixed(0)} ms (${drawn.toFixed(0)} ms with software rendering)`,
    );
  });
}
