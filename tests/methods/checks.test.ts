import { expect, test } from 'vitest';
import { loadEngine, methods } from '../../src/methods/registry.ts';
import { runChecks } from '../../src/run/verify.ts';

async function reportsOf(checks) {
  const reports = [];
  for await (const report of runChecks(checks)) reports.push(report);
  return reports;
}

for (const { id } of methods) {
  const tags = [['compliance', 'mechanism', 'heat'].includes(id) ? 'slow' : 'full'];
  test(`${id} passes its quick checks, but for known misses`, { tags }, async () => {
    const { checks } = await loadEngine(id);
    const reports = await reportsOf(checks.filter(({ slow }) => !slow));
    expect(reports.length).toBeGreaterThan(0);
    expect(reports.filter(({ passed, known }) => !passed && !known)).toEqual([]);
  });
}

test('a check misses when ours is off, or absent', async () => {
  const checks = [1.05, 1.2, NaN, null].map((ours) => ({
    expected: 1,
    tolerance: 0.1,
    compute: async () => ours,
  }));
  expect((await reportsOf(checks)).map(({ passed }) => passed)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
