import { beforeAll, describe, expect, test } from 'vitest';
import { presets } from '../../src/io/presets.ts';
import { parseProblem } from '../../src/io/problem-file.ts';
import { cellCount, cellShape } from '../../src/mesh/grid.ts';
import { selectCells } from '../../src/mesh/regions.ts';
import { loadEngine } from '../../src/methods/registry.ts';
import { box, point } from '../../src/problem/shapes.ts';
import { Attachment } from '../../src/run/evaluation/attachment.ts';
import { brushFor, budgetOf } from '../../src/run/evaluation/drawing.ts';
import { evaluateDesign } from '../../src/run/evaluation/evaluate.ts';
import { findRival, solveAndCheck, thresholdDesign } from '../../src/run/evaluation/solutions.ts';
import { challengeVerdict, scoreOf, thresholdVerdict } from '../../src/run/evaluation/verdict.ts';

beforeAll(() => Promise.all(['compliance', 'heat', 'mechanism'].map(loadEngine)));

/** Evaluates a drawing of rectangles. */
function evaluate(written, ...boxes) {
  const problem = parseProblem(written);
  const data = new Float32Array(cellCount(problem.domain));
  for (const corners of boxes)
    for (const cell of selectCells(problem.domain, box(...corners))) data[cell] = 1;
  return evaluateDesign(problem, { shape: cellShape(problem.domain), data });
}

const broken = ({ constraints }) => constraints.filter(({ met }) => !met).map(({ name }) => name);

/** A bar of section 2 and length 12 under this pull has the stress 3 / 2, and stretches by 18. */
const tie = {
  domain: { cells: [12, 6] },
  material: { poisson: 0 },
  supports: [{ at: box(0, 0, 0, 6), fix: ['x', 'y'] }],
  loads: [{ at: box(12, 2, 12, 4), force: [3, 0] }],
};
const BAR = [0, 2, 12, 4];
const lightest = (max, stress) => ({
  ...tie,
  minimize: 'volume',
  limits: { stress, displacement: [{ at: box(12, 2, 12, 4), direction: [1, 0], max }] },
});

describe('a drawing must carry its loads', () => {
  test('a bar does, with the compliance F² L / E A', () => {
    const { valid, sample } = evaluate(tie, BAR);
    expect(valid).toBe(true);
    expect(sample.objective).toBeCloseTo(54, 5);
  });

  test.for([
    ['a dot', [[5, 2, 6, 3]], 'Load 1 touches no material.'],
    ['half the load', [[0, 2, 12, 3]], 'Load 1 is not wholly on material.'],
    [
      'a gap',
      [
        [0, 2, 5, 4],
        [6, 2, 12, 4],
      ],
      'Load 1 is not joined to a support.',
    ],
    [
      'a hinge',
      [
        [0, 4, 6, 6],
        [6, 2, 12, 4],
      ],
      'Only the void holds it together. Close its gaps, or brace it.',
    ],
  ])('%s does not, whatever the aim', ([, boxes, fault]) => {
    for (const problem of [tie, lightest(1e30)]) {
      const { valid, faults } = evaluate(problem, ...boxes);
      expect([valid, faults[0]]).toEqual([false, fault]);
    }
  });

  test('a part on rollers alone can slide', () => {
    const supports = [
      { at: box(0, 0, 0, 6), fix: ['x'] },
      { at: point(3, 0), fix: ['y'] },
    ];
    expect(evaluate({ ...tie, supports }, BAR).faults[0]).toMatch(/load 1 sliding up and down/);
    expect(evaluate({ ...tie, supports }, BAR, [2, 0, 4, 2]).valid).toBe(true);
  });

  test('a speck is harmless, unless it has weight or vibrates', () => {
    const speck = [7, 5, 8, 6];
    expect(evaluate(tie, BAR, speck).valid).toBe(true);
    for (const aim of [{ gravity: 0.01 }, { minimize: 'period' }])
      expect(evaluate({ ...tie, ...aim }, BAR, speck).faults).toEqual([
        'No support holds the piece at (7, 5).',
      ]);
  });

  test('a conductor must reach its sink', () => {
    const plate = {
      method: 'heat',
      domain: { cells: [12, 6] },
      sinks: [{ at: box(0, 2, 0, 4) }],
      sources: [{ at: box(0, 0, 12, 6), power: 1 }],
    };
    expect(evaluate(plate, [5, 2, 7, 4]).faults).toEqual(['Source 1 is not joined to a sink.']);
    expect(evaluate(plate, BAR).valid).toBe(true);
  });

  test('a mechanism must move its output the right way', () => {
    const pushed = (direction) => ({
      ...tie,
      method: 'mechanism',
      output: { at: point(6, 3), direction },
      springs: [{ at: point(6, 3), stiffness: [0.1, 0] }],
    });
    expect(evaluate(pushed([1, 0]), BAR).valid).toBe(true);
    expect(evaluate(pushed([-1, 0]), BAR).faults[0]).toMatch(/^It works the wrong way/);
  });
});

describe('a drawing must meet the limits', () => {
  test('each is reported with its value', () => {
    const { valid, constraints } = evaluate(lightest(20, 1.2), BAR);
    expect(valid).toBe(false);
    expect(constraints).toEqual([
      { name: 'deflection', value: expect.closeTo(18, 5), limit: 20, met: true },
      { name: 'peak stress', value: expect.closeTo(1.5, 5), limit: 1.2, met: false },
    ]);
    expect(evaluate(lightest(20, 1.6), BAR).valid).toBe(true);
  });

  test('the budget holds, unless the aim is the least material', () => {
    expect(broken(evaluate({ ...tie, volumeFraction: 0.3 }, BAR))).toEqual(['volume']);
    expect(budgetOf(parseProblem(lightest(20)))).toBeUndefined();
  });

  test('under its own weight alone, the material must be spent', () => {
    const heavy = { ...tie, loads: [], gravity: 1 };
    expect(broken(evaluate(heavy, [0, 0, 1, 1]))).toEqual(['mass']);
    expect(evaluate(heavy, [0, 0, 6, 6]).valid).toBe(true);
  });

  test.for([
    [{ overhang: 'up' }, 'overhanging cells', { overhang: 'right' }],
    [{ draw: 'up' }, 'undercut cells', { draw: 'y' }],
    [{ symmetry: ['y'], keep: [] }, 'cells unlike their image', { symmetry: ['x'] }],
    [
      { robust: true, filter: { radius: 5 } },
      'material thinner than the filter radius',
      { robust: true, filter: { radius: 2 } },
    ],
  ])('%j is checked', ([asked, name, easier]) => {
    const drawn = asked.symmetry ? [0, 2, 12, 5] : BAR;
    expect(broken(evaluate({ ...tie, ...asked }, drawn))).toEqual([name]);
    expect(evaluate({ ...tie, ...easier }, drawn).valid).toBe(true);
  });

  test('kept cells are enforced', () => {
    const cut = { ...tie, keep: [{ at: box(5, 2, 6, 4), as: 'void' }] };
    expect(evaluate(cut, BAR).faults).toEqual(['Load 1 is not joined to a support.']);
  });

  test('the brush paints images together, and runs dry', () => {
    const problem = parseProblem({ ...tie, symmetry: ['x'], volumeFraction: 5 / 72 });
    const drawing = new Float32Array(72);
    brushFor(problem)(drawing, [0, 1, 2], 1);
    expect([...drawing.keys()].filter((cell) => drawing[cell])).toEqual([0, 1, 10, 11]);
  });
});

describe('verdicts', () => {
  const rival = { objective: 0.5, thresholded: true };

  test('only a valid drawing is scored, or can win', () => {
    const [dot, thin, good] = [
      evaluate(lightest(20), [5, 2, 6, 3]),
      evaluate(lightest(10), BAR),
      evaluate(lightest(20), BAR),
    ];
    expect([dot, thin, good].map((each) => scoreOf(each, rival))).toEqual([
      undefined,
      undefined,
      expect.closeTo(150, 9),
    ]);
    expect(challengeVerdict(dot, rival)).toBe('It does not work yet. Load 1 touches no material.');
    expect(challengeVerdict(thin, rival)).toBe(
      'It does not count yet. Deflection 18, over its limit of 10.',
    );
    expect(challengeVerdict(good, rival)).toMatch(/^You beat the optimizer/);
    expect(challengeVerdict(good, { objective: 0.2 })).toBe('It works. Now make it better.');
  });

  test('a negative objective scores higher the larger it is', () => {
    const scored = (objective) =>
      scoreOf({ valid: true, sample: { objective } }, { objective: -2 });
    expect([-3, -1, 1].map(scored)).toEqual([150, 50, 0]);
  });

  test('thresholding says which limit it breaks', () => {
    const problem = parseProblem(lightest(20, 1.2));
    const data = new Float32Array(72).map((_, cell) => (cell >= 24 && cell < 48 ? 0.9 : 0.05));
    const crisp = thresholdDesign({ problem, fields: { density: { shape: [6, 12], data } } });
    expect(thresholdVerdict(crisp)).toBe(
      'it breaks a limit: deflection 18, within its limit of 20; peak stress 1.5, over its limit of 1.2',
    );
  });

  test('thresholding says where it cuts the design', () => {
    const data = new Float32Array(72).map((_, cell) => (cell % 12 === 5 ? 0.1 : 0.9));
    const density = { shape: [6, 12], data };
    const keep = [{ at: box(11, 2, 12, 4), as: 'solid' }];
    const crisp = thresholdDesign({ problem: parseProblem({ ...tie, keep }), fields: { density } });
    expect(thresholdVerdict(crisp)).toBe('it fails: load 1 is not joined to a support');
  });

  test('a run that ends over its limit is no answer, and no rival', { tags: ['slow'] }, () => {
    // Even the solid block stretches by more than 6.
    const impossible = parseProblem({ ...lightest(4), stop: { maxIterations: 8 } });
    expect(solveAndCheck(impossible).miss).toMatch(/^deflection .* over its limit of 4$/);
    expect(findRival(impossible).miss).toBeDefined();
    expect(
      solveAndCheck(parseProblem({ ...lightest(20), filter: { type: 'density' } })).miss,
    ).toBeUndefined();
  });
});

test(
  'a deflection limit on a positioner needs no support, since its guides hold it',
  { tags: ['slow'] },
  () => {
    const stage = Object.values(presets).find(({ method }) => method === 'positioner');
    const displacement = [{ at: stage.output.at, direction: [0, 1], max: 1 }];
    const problem = parseProblem({ ...stage, limits: { displacement } });
    const solid = new Uint8Array(cellCount(problem.domain)).fill(1);
    expect(new Attachment(problem, solid).itemFaults()).toEqual([]);
    expect(new Attachment(problem, solid.fill(0)).itemFaults()).toContain(
      'Deflection limit 1 touches no material.',
    );
  },
);
