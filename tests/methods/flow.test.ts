import { expect, test } from 'vitest';
import { chain } from '../../src/core/operation.ts';
import { withChanges } from '../../src/core/paths.ts';
import { brinkman } from '../../src/design/interpolation.ts';
import { optimize, parseProblem, presets } from '../../src/index.ts';
import { Workspace } from '../../src/linalg/workspace.ts';
import { flowPhysics } from '../../src/methods/flow/physics.ts';
import { box, point } from '../../src/problem/shapes.ts';
import { itemAt } from '../../src/methods/items.ts';
import { moveItem } from '../../src/ui/editor/edits.ts';
import { expectRelative, expectTrueGradient, randomArray } from '../support/numbers.ts';

const small = parseProblem({
  method: 'flow',
  domain: { cells: [5, 4], size: [1.5, 1] },
  inlets: [{ at: box(0, 0.25, 0, 0.75), speed: 1, lead: 0.4 }],
  outlets: [{ at: box(1.5, 0.5, 1.5, 1) }, { at: box(0.6, 0, 1.2, 0), lead: 0.3 }],
  output: { at: point(0.7, 0.4), direction: [1, 2] },
  stop: { maxIterations: 3 },
});

test.each([
  ['dissipation', 0],
  ['dissipation', 100],
  ['velocity', 100],
  ['outflow', 100],
])('the gradient of %s at Re = %d is true', { tags: ['slow'] }, (objective, reynolds) => {
  const physics = flowPhysics({ ...small, objective, reynolds }, new Workspace());
  const gamma = randomArray(20, 5, 0.2, 0.9);
  expectTrueGradient(chain(brinkman(20, 0.1, 1000), physics.objective), gamma, 1e-5);
});

test(
  'a device twice the size, at the same Reynolds and Darcy numbers, loses the same power',
  { tags: ['slow'] },
  async () => {
    const [own, doubled] = await Promise.all(
      [1, 2].map((length) =>
        optimize({
          method: 'flow',
          domain: { cells: [6, 4], size: [1.5 * length, length] },
          inlets: [{ at: box(0, 0, 0, length / 2) }],
          outlets: [{ at: box(length, length, 1.5 * length, length) }],
          ...{ referenceLength: length, reynolds: 50, darcy: 0.01, stop: { maxIterations: 1 } },
        }),
      ),
    );
    expectRelative(doubled.objective, own.objective, 1e-6);
  },
);

test('as much leaves as enters, wherever the inlet lies between grid lines', async () => {
  for (const from of [0, 0.1, 0.37]) {
    const { metrics } = await optimize({
      ...small,
      reynolds: 20,
      inlets: [{ at: box(0, from, 0, from + 0.4), speed: 3 }],
      outlets: small.outlets.slice(0, 1),
    });
    expectRelative(metrics.outflow, (2 / 3) * 3 * 0.4, 1e-8);
  }
});

test(
  'a diffuser forms: it keeps to its fluid, and is open along its axis',
  { tags: ['slow'] },
  async () => {
    const { status, metrics, fields, history } = await optimize(
      withChanges(presets['flow-diffuser'], { 'domain.cells': [12, 12] }),
    );
    expect(status).toBe('converged');
    expect(metrics.fluid).toBeCloseTo(0.5, 2);
    expect(history.at(-1).objective).toBeLessThan(history[0].objective / 2);
    expect(Math.max(...fields.density.data.slice(72, 84))).toBeLessThan(0.01);
    expect(fields.density.data[11]).toBeGreaterThan(0.99);
  },
);

test.each([
  [{ inlets: [] }, /no inlet.*Add/],
  [{ outlets: [] }, /no outlet.*Add/],
  [{ 'inlets.0.at': box(0.3, 0, 0.3, 1) }, /Inlet 1 is not on an edge/],
  [{ 'outlets.0.at': box(0, 0.5, 0, 1) }, /Inlet 1 overlaps outlet 1/],
  [{ 'inlets.0.pressure': 2 }, /both a speed and a pressure/],
  [{ inlets: [{ at: box(0, 0, 0, 1), pressure: 0 }] }, /same pressure/],
  [{ 'output.at': point(9, 9) }, /inside the domain/],
  [{ objective: 'outflow', outlets: small.outlets.slice(0, 1) }, /no design can raise it/],
  [{ keep: [{ at: box(0, 0, 1.5, 1), as: 'void' }] }, /Kept fluid fills 100.0 %/],
  [{ 'domain.cells': [4, 4, 4] }, /in the plane/],
  [{ backend: 'gpu' }, /no other back end/],
])('%j is refused with its cause', async (changes, message) => {
  await expect(optimize(withChanges(small, changes))).rejects.toThrow(message);
});

test('a dragged port keeps its width, and goes round a corner to the nearest edge', () => {
  const bend = presets['flow-bend'];
  const moved = (shift) => moveItem(bend, itemAt(bend, ['inlets', 0]), shift).inlets[0].at;
  expect(moved([0.02, -0.4])).toEqual(box(0, 0.3, 0, 0.5));
  expect(moved([0.5, 0.19])).toEqual(box(0.4, 1, 0.6, 1));
});

test.each([
  [{ referenceLength: 1000 }, 'Set referenceLength'],
  [{ 'inlets.0': { at: box(0, 0, 0, 1), pressure: 5 } }, 'no flow at all'],
  [{ keep: [{ at: box(0.2, 0, 0.5, 1), as: 'solid' }] }, 'No open channel'],
])('%j gives a warning', async (changes, message) => {
  expect((await optimize(withChanges(small, changes))).warnings.join()).toContain(message);
});
