import { isDeepStrictEqual } from 'node:util';
import { describe, expect, test } from 'vitest';
import { parsePath, valueAt, withChanges } from '../../src/core/paths.ts';
import { optimize, parseProblem, presets } from '../../src/index.ts';
import { loadEngine, methods } from '../../src/methods/registry.ts';
import { controlsOf } from '../../src/problem/controls.ts';
import { isOffered } from '../../src/views/suggestions.ts';
import { Run } from '../../src/run/run.ts';

/** Each thing to try, on each preset where it is offered. */
const offers = [];
for (const method of methods)
  for (const suggestion of (await method.loadLesson()).lesson.tries)
    for (const name of Object.keys(method.presets))
      if (isOffered(suggestion, presets[name])) offers.push({ method, suggestion, name });

const tried = (suggestion, problem) =>
  parseProblem(withChanges(problem, suggestion.changes(problem)));

/** Keys with no control, which a thing to try may change only if its text names them. */
const NAMED = {
  output: /motion/,
  springs: /springs|workpiece/,
  phases: /material/,
  symmetry: /symmetry|mirror/,
  'capillary.plugSpeed': /plug/,
  'initial.gap': /gap/,
  'stop.maxIterations': /Allow \d+ iterations/,
  'wing.incidence': /softer wing/,
  'wing.reflex': /reflex/,
  domain: /round/,
};

test(
  'each changes the problem, and leaves nothing behind that is neither shown nor named',
  { tags: ['slow'] },
  () => {
    const faults = offers.flatMap(({ method, suggestion, name }) => {
      const [before, after] = [presets[name], tried(suggestion, presets[name])];
      const shown = controlsOf(method.schema)
        .filter(({ applies }) => applies?.(after) !== false)
        .map(({ path }) => path.join('.'));
      const changed = Object.keys(suggestion.changes(before)).filter(
        (key) =>
          !isDeepStrictEqual(...[before, after].map((each) => valueAt(each, parsePath(key)))),
      );
      const isHidden = (key) =>
        !shown.some((path) => `${path}.`.startsWith(`${key}.`)) &&
        !(NAMED[key] ?? NAMED[key.split('.')[0]])?.test(suggestion.text);
      const wrong = changed.length === 0 ? ['nothing'] : changed.filter(isHidden);
      return wrong.map((key) => `${name}: "${suggestion.text}" changes ${key}`);
    });
    expect(faults).toEqual([]);
  },
);

/** The same problem on at most so many cells, with a filter that still reaches the neighbours. */
function coarse(problem, most, maxIterations) {
  const { cells, size } = problem.domain;
  const factor = Math.max(
    1,
    Math.round((cells.reduce((a, b) => a * b) / most) ** (1 / cells.length)),
  );
  const fewer = cells.map((count) => Math.ceil(count / factor));
  const radius = Math.max(problem.filter.radius, (1.5 * size[0]) / fewer[0]);
  return parseProblem(
    withChanges(problem, {
      'domain.cells': fewer,
      'filter.radius': radius,
      'stop.maxIterations': maxIterations,
    }),
  );
}

/** The blocks of 2 × 2 cells, in the x-y plane, that are solid on one diagonal and void on the other. */
function checkers({ shape, data }) {
  const [rows, columns] = shape.slice(-2);
  const isChecker = (k) => {
    if (k % columns === columns - 1 || Math.floor(k / columns) % rows === rows - 1) return false;
    const [a, b, c, d] = [k, k + 1, k + columns, k + columns + 1].map((cell) => data[cell] > 0.5);
    return a === d && b === c && a !== b;
  };
  return [...data.keys()].filter(isChecker).length;
}

const once = (problem) => optimize(withChanges(problem, { 'stop.maxIterations': 1 }));

/** The drawn displacement is that of the nonlinear theory, and so differs from the linear one. */
async function showsTrueMotion(before, change) {
  const problem = { ...change(coarse(before, 100, 1)), loadFactor: 0.05 };
  await loadEngine(problem.method);
  const run = new Run(problem);
  const { fields } = run.step();
  // The plot's last row has the ends of the true load path and of the linear one.
  const [truly, , linearly] = fields.plot().data.slice(-4);
  run.close();
  expect(Math.abs(truly / linearly - 1)).toBeGreaterThan(1e-6);
}

/** By the start of a text: the test of what it promises. */
const CLAIMS = {
  async 'Turn the filter off and watch it checkerboard'(before, change) {
    const problem = withChanges(before, { 'stop.maxIterations': 25 });
    const [filtered, bare] = [await optimize(problem), await optimize(change(problem))];
    expect(checkers(bare.fields.density)).toBeGreaterThan(
      10 + 3 * checkers(filtered.fields.density),
    );
  },
  async 'Sharpen the edges with a projection'(before, change) {
    const problem = withChanges(coarse(before, 1200, 90), { 'continuation.every': 12 });
    const [blurred, sharp] = [await optimize(problem), await optimize(change(problem))];
    expect(sharp.metrics.greyness).toBeLessThan(0.8 * blurred.metrics.greyness);
  },
  async 'Let the fluid in at once, and see it leak'(before, change) {
    const leaks = [];
    const problem = withChanges(change(before), { 'stop.maxIterations': 3 });
    await optimize(problem, { onFrame: ({ metrics }) => void leaks.push(metrics.leak) });
    expect(leaks).toEqual([1, 1, 1]);
  },
  async 'Give the glass the opposite charge'(before, change) {
    const [{ metrics: first }, { metrics: second }] = [
      await once(before),
      await once(change(before)),
    ];
    for (const name of ['centreVelocity', 'wallPotential'])
      expect(second[name] / first[name]).toBeCloseTo(-1, 3);
  },
  async 'Make it a circle'(before, change) {
    const [trefoil, circle] = [await once(before), await once(change(before))];
    expect(circle.metrics.flowRate).toBeLessThan(0.02 * trefoil.metrics.flowRate);
    expect(circle.metrics.peakSpeed).toBeGreaterThan(0.2 * trefoil.metrics.peakSpeed);
  },
  async 'Raise the voltage until the salt runs out'(before, change) {
    expect((await once(change(before))).metrics.leastSalt).toBeLessThan(0.05);
  },
  async 'Use the paper’s objective, and watch the electrode'(before, change) {
    const problem = coarse(before, 600, 30);
    const [stored, paper] = [await optimize(problem), await optimize(change(problem))];
    // Material leaves the electrode, so the same charge takes far more work.
    expect(paper.metrics.electricalWork).toBeGreaterThan(10 * stored.metrics.electricalWork);
  },
  'Design it by linear theory': showsTrueMotion,
};

const claimOf = (text) => Object.entries(CLAIMS).find(([start]) => text.startsWith(start))?.[1];

test('each text that promises a sight has a test of it', () => {
  const promises = /\b(see|watch|until)\b|: [^?]*$/;
  const texts = new Set(offers.map(({ suggestion }) => suggestion.text));
  expect([...texts].filter((text) => promises.test(text) && !claimOf(text))).toEqual([]);
});

describe('the promise holds', { tags: ['full'] }, () => {
  for (const { suggestion, name } of offers.filter((offer) => claimOf(offer.suggestion.text)))
    test(`${name}: ${suggestion.text}`, () =>
      claimOf(suggestion.text)(presets[name], (problem) => tried(suggestion, problem)));
});
