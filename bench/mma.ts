import { beam, library, median } from './common.ts';

/** The same run with each optimizer. All but the update is alike, so the difference is MMA's extra cost. */
export async function benchMma(): Promise<void> {
  const best = { oc: Infinity, mma: Infinity };
  for (let round = 0; round < 5; round++) {
    for (const type of ['oc', 'mma'] as const) {
      const { history } = await library.optimize({ ...beam(50, 60), optimizer: { type } });
      best[type] = Math.min(best[type], median(history.map(({ seconds }) => seconds)));
    }
  }
  const [oc, mma] = [best.oc, best.mma].map((seconds) => (1000 * seconds).toFixed(1));
  console.log(
    `\nA whole iteration at 150x50: ${oc} ms with OC, ${mma} ms with MMA (${(best.mma / best.oc).toFixed(2)}x).`,
  );
}
