// The production build's gpu.js kernels, on whatever WebGL the browser has: SwiftShader, where there is no GPU.
import { optimize } from '../../dist/lib/index.js';
import { elasticStiffness } from '../../src/physics/elasticity.ts';
import {
  cellCount,
  cornerOffsets,
  forEachCell,
  nodeCount,
  nodePosition,
} from '../../src/mesh/grid.ts';
import { expect, test } from './playground.ts';

/** Counts the draws of the run's worker, and keeps their context. */
const SPY = `{
  const { prototype } = WebGL2RenderingContext;
  const draw = prototype.drawArrays;
  self.draws = 0;
  prototype.drawArrays = function (...inputs) { self.draws++; self.context = this; draw.apply(this, inputs); };
}`;

async function switchTo(app, backend) {
  await app.unfold('Solver');
  await app.page.getByRole('combobox', { name: 'Back end' }).selectOption(backend);
}

test(
  'the sensitivity kernel matches float64, under a rigid motion a thousand times the strain',
  { tag: '@full' },
  async ({ app, page }) => {
    await app.open('embed.html#preset=mbb-classic');
    await app.converged();
    const [worker] = page.workers();
    await worker.evaluate(
      (address) => self.importScripts(address),
      `${process.env.TOPOPLAY_SITE}topoplay-gpu.js`,
    );
    for (const cells of [
      [300, 120],
      [9, 5, 4],
    ]) {
      const grid = { cells, size: cells.map((count, axis) => count * (1 + axis / 2)) };
      const dimensions = cells.length;
      const matrix = [
        ...elasticStiffness([1, 1.5, 2].slice(0, dimensions), 1, {
          young: 2e11,
          poisson: 0.3,
          plane: 'stress',
        }),
      ];
      const strained = Array.from(
        { length: dimensions * nodeCount(grid) },
        (_, k) => 1e-9 * Math.sin(k * k),
      );
      const state = strained.map((value, k) => {
        const [x, y] = nodePosition(grid, Math.floor(k / dimensions));
        return value + 1e-6 * [1 - y, x, 2][k % dimensions];
      });
      const found = await worker
        .evaluate(
          (inputs) => {
            const [grid, matrix, state] = JSON.parse(inputs);
            const [cellMatrix, left] = [matrix, state].map((values) => Float64Array.from(values));
            return JSON.stringify([
              ...new self.GpuAccelerator().products(grid, cellMatrix, left, left.slice()),
            ]);
          },
          JSON.stringify([grid, matrix, state]),
        )
        .then(JSON.parse);

      const offsets = cornerOffsets(grid);
      let [largest, worst] = [0, 0];
      forEachCell(grid, (cell, first) => {
        const local = offsets.flatMap((offset) =>
          strained.slice(dimensions * (first + offset), dimensions * (first + offset + 1)),
        );
        const energy = matrix.reduce(
          (sum, entry, k) =>
            sum + entry * local[Math.floor(k / local.length)] * local[k % local.length],
          0,
        );
        [largest, worst] = [
          Math.max(largest, energy),
          Math.max(worst, Math.abs(found[cell] - energy)),
        ];
      });
      expect(found).toHaveLength(cellCount(grid));
      expect(worst / largest).toBeLessThan(1e-5);
    }
  },
);

for (const [name, hash] of [
  [
    '3D',
    '#preset=cantilever-3d&domain.cells=[6,4,3]&filter.radius=8&volumeFraction=0.5&stop.change=0.03',
  ],
  [
    '2D',
    '#preset=heat-classic&domain.cells=[20,20]&filter.radius=3&interpolation=ramp&stop.change=0.03',
  ],
]) {
  test(
    `a whole ${name} run on the GPU agrees with the CPU’s`,
    { tag: '@full' },
    async ({ app, page }) => {
      await app.open(hash);
      await app.converged();
      const [worker] = page.workers();
      await worker.evaluate(SPY);
      await switchTo(app, 'gpu');
      // Run again in the middle of a slow iteration would replace the worker, and the spy with it.
      await expect(page.locator('summary', { hasText: 'Solver' })).toContainText('GPU · multigrid');
      await app.converged();
      await worker.evaluate('draws = 0');
      await app.button('Run again').first().click();
      await expect(page.getByText('Steered design')).toBeHidden();
      await expect(app.status).toContainText('Converged', { timeout: 90_000 });
      await expect(page.locator('summary', { hasText: 'Solver' })).toContainText('GPU · multigrid');

      const gpu = await app.result();
      const cpu = await optimize({ ...gpu.problem, backend: 'cpu' });
      expect(gpu).toMatchObject({ backend: 'gpu', steered: false, warnings: [] });
      // Each cycle takes a dozen draws, and the sensitivities only one.
      expect(await worker.evaluate('draws')).toBeGreaterThan(24 * gpu.iterations);
      expect(gpu.objective).not.toBe(cpu.objective);
      expect(Math.abs(gpu.objective / cpu.objective - 1)).toBeLessThan(1e-3);
    },
  );
}

test(
  'the page compares the two, auto refuses software, and a lost context falls back',
  { tag: '@full' },
  async ({ app, page }) => {
    await app.open(
      '#preset=inverter-classic&domain.cells=[12,6]&filter.radius=5&stop.maxIterations=2',
    );
    const solver = page.locator('details', { hasText: 'Back end' });
    await expect(app.status).toContainText('limit');
    const [worker] = page.workers();
    await worker.evaluate(SPY);
    await switchTo(app, 'auto');
    await app.button('Compare the CPU and the GPU').click();
    await expect(solver).toContainText('on the GPU', { timeout: 60_000 });
    const words = await solver.textContent();
    expect(Number(/differ by (\S+)/.exec(words)[1])).toBeLessThan(1e-5);
    if (words.includes('which runs in software'))
      await expect(solver).toContainText('The CPU is in use');

    await page.getByRole('combobox', { name: 'Back end' }).selectOption('gpu');
    await expect(solver).toContainText('GPU · multigrid');
    await expect(app.status).toContainText('limit');
    await worker.evaluate('context.getExtension("WEBGL_lose_context").loseContext()');
    await app.button('Run again').first().click();
    await expect(app.notice).toContainText('The CPU is used in place of the GPU');
    await expect(solver).toContainText('CPU · multigrid');
    expect(await app.result()).toMatchObject({ backend: 'cpu', iterations: 2 });
  },
);
