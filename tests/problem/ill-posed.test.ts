import { expect, test } from 'vitest';
import { withChanges } from '../../src/core/paths.ts';
import { optimize, presets } from '../../src/index.ts';
import { cantilever } from '../../src/methods/compliance/presets.ts';
import { box, circle, point } from '../../src/problem/shapes.ts';

const base = { ...cantilever(20, 10, 5), stop: { maxIterations: 3 } };
const pin = (x, y) => ({ at: point(x, y), fix: ['x', 'y'] });
const load = (at, force = [0, -1]) => ({ loads: [{ at, force }] });
const keep = (as, at) => ({ keep: [{ at, as }] });

test.each([
  [{ supports: [] }, /no supports.*Add/],
  [{ supports: [{ at: box(0, 0, 20, 0), fix: ['y'] }] }, /sliding left and right.*holds x/],
  [{ supports: [{ at: box(0, 0, 0, 10), fix: ['x'] }] }, /sliding up and down.*holds y/],
  [{ supports: [pin(3, 2)] }, /turning about \(3, 2\)/],
  [{ supports: [pin(0, 0), { at: point(20, 0), fix: ['x'] }] }, /turning about \(0, 0\)/],
  [{ supports: [pin(0, 0), pin(0, 30)] }, /Support 2 lies outside the domain/],
  [{ loads: [] }, /no load.*Add a load/],
  [load(point(20, 5), [0, 0]), /Load 1 is zero/],
  [load(point(25, 5)), /Load 1 lies outside the domain.*\(20, 10\)/],
  [load(box(0, 2, 0, 6)), /Load 1 lies wholly on a support/],
  [load(circle(5.5, 5.5, 0.2)), /Load 1 selects nothing.*larger/],
  [{ loads: [1, -1].map((y) => ({ at: point(20, 5), force: [0, y] })) }, /cancelled/],
  [keep('void', box(9, 0, 11, 10)), /Kept void cuts load 1 off/],
  [keep('void', circle(20, 5, 3)), /Load 1 acts in kept void/],
  [
    { ...keep('void', box(9, 0, 11, 10)), supports: [pin(0, 0), pin(15, 0)] },
    /cuts load 1 off.*turning about \(15, 0\)/,
  ],
  [keep('solid', box(0, 0, 10, 10)), /Kept solid fills 50 %.*allows 40 %/],
  [keep('void', circle(3, 3, 0.1)), /Kept region 1 selects nothing/],
])('%j is refused', async (change, message) => {
  await expect(optimize({ ...base, ...change })).rejects.toThrow(message);
});

test.each([
  [{ filter: { radius: 0.8 } }, /filter radius does not reach past one cell/],
  [{ ...keep('void', box(0, 0, 15, 4)), volumeFraction: 0.9 }, /not binding/],
])('%j runs, with a warning', async (change, message) => {
  const { warnings, objective } = await optimize({ ...base, ...change });
  expect(warnings.join()).toMatch(message);
  expect(objective).toBeGreaterThan(0);
});

test('an island that carries no load is allowed', async () => {
  const result = await optimize({
    ...base,
    ...load(point(8, 5)),
    ...keep('void', box(10, 0, 12, 10)),
  });
  expect(result.status).toBe('max-iterations');
  expect(result.objective).toBeLessThan(1000);
});

test.each([
  ['heat-classic', { sinks: [] }, /no sink/],
  ['heat-classic', { sources: [1, -1].map((power) => ({ at: point(9, 9), power })) }, /cancel/],
  [
    'mbb-classic',
    { ...keep('solid', box(0, 0, 30, 20)), 'filter.type': 'density' },
    /filter’s blur/,
  ],
  ['heat-classic', { sources: [] }, /no source/],
  ['heat-classic', { 'sources.0.power': 0 }, /Source 1 is zero/],
  ['heat-classic', { 'sources.0.at': point(0, 20) }, /Source 1 lies wholly on a sink/],
  ['inverter-classic', { 'output.direction': [0, 0] }, /output port has no direction/],
  ['inverter-classic', { 'output.direction': [0, 1] }, /output port lies wholly on a support/],
  ['inverter-classic', { 'springs.0.at': point(-9, 0) }, /Spring 1 lies outside/],
])('%s with %j is refused', async (name, changes, message) => {
  await expect(optimize(withChanges(presets[name], changes))).rejects.toThrow(message);
});
