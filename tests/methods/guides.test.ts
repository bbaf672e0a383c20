// The numbers and shapes that the guided lessons' texts speak of.
import { describe, expect, test } from 'vitest';
import { optimize } from '../../src/index.ts';
import { formatPlace, guideAfter, GUIDES, parsePlace, problemAt } from '../../src/io/guides.ts';
import { presetNamed } from '../../src/io/presets.ts';
import { viewsOf } from '../../src/methods/registry.ts';

test('every step has its view, and a place that a link can hold', { tags: ['slow'] }, () => {
  for (const [name, guide] of Object.entries(GUIDES))
    guide.steps.forEach(({ view, compare }, index) => {
      const problem = problemAt(guide, index);
      if (view) expect(viewsOf(problem).map(({ id }) => id)).toContain(view);
      if (compare) expect(problem).not.toEqual(problemAt(guide, index - 1));
      expect(parsePlace(formatPlace({ name, index }), problem)).toEqual({ name, index });
    });
});

test('a link to a step that does not exist, or on another problem, opens no lesson', () => {
  for (const key of ['filter:0', 'filter:9', 'filter:x', 'toString:1', 'volume:1', undefined])
    expect(parsePlace(key, presetNamed('mbb'))).toBeUndefined();
});

test('each lesson leads to the next, through all of them', { tags: ['slow'] }, () => {
  const visited = [];
  for (let name = 'volume'; name; name = guideAfter(name)) visited.push(name);
  expect(visited.toSorted()).toEqual(Object.keys(GUIDES).toSorted());
});

async function runsOf(name, ...indices) {
  const results = [];
  for (const index of indices) results.push(await optimize(problemAt(GUIDES[name], index)));
  return results;
}

/** Blocks of 2 × 2 cells in which two solid cells touch only at a corner. */
function checkers({ fields: { density } }) {
  const columns = density.shape[1];
  const solid = (cell) => density.data[cell] > 0.5;
  return density.data.slice(0, -columns).filter((_, cell) => {
    const [a, b, c, d] = [cell, cell + 1, cell + columns, cell + columns + 1].map(solid);
    return (cell + 1) % columns > 0 && a === d && b === c && a !== b;
  }).length;
}

describe('the stage bears out the text', { tags: ['full'] }, () => {
  test('filter: the checkerboard scores a few per cent better, and a cell and a half removes it', async () => {
    const [none, narrow] = await runsOf('filter', 0, 1);
    expect(checkers(none)).toBeGreaterThan(100);
    expect(checkers(narrow)).toBeLessThan(5);
    expect(narrow.objective / none.objective).toBeGreaterThan(1.015);
    expect(narrow.objective / none.objective).toBeLessThan(1.08);
  });

  test('worst: the cases become equal, the worst falls and the sum rises', async () => {
    const [summed, levelled] = await runsOf('worst', 0, 1);
    const [a, b] = [summed, levelled].map(({ metrics }) => [
      metrics.compliance1,
      metrics.compliance2,
    ]);
    expect(a[0] + a[1]).toBeCloseTo(summed.objective, 8);
    expect(Math.max(...b)).toBeCloseTo(levelled.objective, 8);
    expect(a[0] / a[1]).toBeGreaterThan(1.2);
    expect(b[0] / b[1]).toBeCloseTo(1, 2);
    expect(Math.max(...b)).toBeLessThan(Math.max(...a));
    expect(b[0] + b[1]).toBeGreaterThan(a[0] + a[1]);
  });

  test('optima: another start ends elsewhere at almost the same compliance, and continuation forgets it', async () => {
    const [even, patchy, continued] = await runsOf('optima', 0, 1, 2);
    const apart = (a, b) =>
      a.fields.density.data.reduce(
        (sum, value, cell) => sum + Math.abs(value - b.fields.density.data[cell]),
        0,
      ) / a.fields.density.data.length;
    expect(apart(even, patchy)).toBeGreaterThan(0.1);
    expect(patchy.objective / even.objective).toBeCloseTo(1, 1);
    const evenContinued = await optimize({ ...continued.problem, initial: even.problem.initial });
    expect(apart(continued, evenContinued)).toBeLessThan(0.02);
  });

  test('lightest: 41 % and 250 answer each other, and 100 cannot be met', async () => {
    const [lightest, stiffest, impossible] = await runsOf('lightest', 0, 1, 2);
    expect(lightest.objective).toBeCloseTo(0.41, 2);
    expect(Math.abs(stiffest.objective - 250)).toBeLessThan(5);
    expect(impossible.status).toBe('infeasible');
    expect(impossible.warnings.join()).toContain('% over the limit');
  });

  test('symmetry: equal bays are less stiff', async () => {
    const [free, repeated] = await runsOf('symmetry', 0, 1);
    expect(repeated.objective).toBeGreaterThan(1.1 * free.objective);
  });

  test('weight: all the material would weigh ten loads, and most is left unspent', async () => {
    const [{ problem, metrics }] = await runsOf('weight', 1);
    const [width, height] = problem.domain.size;
    expect(problem.volumeFraction * width * height * problem.gravity).toBeGreaterThan(10);
    expect(metrics.volume).toBeLessThan(problem.volumeFraction / 2);
  });

  test('homogenization: the resolved ceramics give the same energy to a per cent', async () => {
    const [homogenized, resolved] = await runsOf('homogenization', 0, 1);
    expect(Math.abs(resolved.objective / homogenized.objective - 1)).toBeLessThan(0.01);
  });

  test('local limits: the p-norm is stiffer, and lets discs fill to three quarters', async () => {
    const [each, norm] = await runsOf('local-limits', 0, 1);
    expect(each.metrics.largestLocalVolume).toBeLessThan(0.605);
    expect(norm.metrics.largestLocalVolume).toBeCloseTo(0.75, 1);
    expect(norm.objective).toBeLessThan(each.objective);
  });
});
