// The example of docs/adding-a-method.md.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { engine, membrane, membranePhysics } from '../../docs/examples/membrane.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { expectTrueGradient, randomArray } from '../support/numbers.ts';
import { objectiveOf } from '../support/models.ts';

const { drum } = membrane.presets;
const framesOf = (problem) => [
  ...engine.run(membrane.schema.parse(problem), { workspace: new Workspace() }),
];

test('the guide quotes the example as it is', () => {
  const squeezed = (path) => readFileSync(path, 'utf8').replace(/\s/g, '');
  const excerpts = [...squeezed('docs/adding-a-method.md').matchAll(/```ts(.*?)```/g)];
  expect(excerpts).toHaveLength(5);
  for (const [, code] of excerpts) expect(squeezed('docs/examples/membrane.ts')).toContain(code);
});

test('it meets its closed form', async () => {
  const [{ compute, expected, tolerance }] = engine.checks;
  const ours = await compute((problem) => {
    const history = framesOf(problem);
    return { ...history.at(-1), history };
  });
  expect(Math.abs(ours - expected)).toBeLessThan(tolerance);
});

test('its gradient is true', () => {
  const problem = membrane.schema.parse({ ...drum, domain: { cells: [4, 3] } });
  const objective = objectiveOf(membranePhysics(problem, { workspace: new Workspace() }));
  expectTrueGradient(objective, randomArray(12, 1, 0.1, 1));
});

test(
  'it designs a drum that sags less than half as much as an even one',
  { tags: ['slow'] },
  () => {
    const frames = framesOf({ ...drum, stop: { maxIterations: 30 } });
    expect(frames.at(-1).objective).toBeLessThan(frames[0].objective / 2);
    expect(frames.at(-1).metrics.volume).toBeCloseTo(0.4, 3);
  },
);
