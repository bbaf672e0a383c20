import { median, untilEnded, withBrowser } from './common.ts';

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
  });
}
